import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Command } from "commander";
import type { SourceFile } from "../compounds/compile/sources.ts";
import {
  isDecisionsFile,
  isKeptTermbase,
  isTermList,
  DEFAULT_LANGUAGE,
  statedLanguage,
} from "../compounds/notation/files.ts";
import { TermbaseError } from "../formats/termbases/termbase.ts";
import { kindOf } from "../formats/documents/kinds.ts";
import { languageIn } from "../formats/termbases/languages.ts";
import { homeOf } from "../graphs/unitex/folder.ts";
import { kindOf as grammarKindOf } from "../project/kinds/registry.ts";
import { readAsFiles } from "../project/termbase-in.ts";
import { decodeDeclared } from "../text/decode-declared.ts";
import { readBytes, reading, readText, sayDoubt, toText, touching } from "./files.ts";
import { language } from "./languages.ts";
import {
  GRAMMAR_HELP,
  type GrammarFiles,
  loadGrammar,
  type LoadedGrammar,
  readGrammar,
  withSources,
} from "./load-grammar.ts";
import { EXIT_USAGE, InputError, say } from "./messages.ts";
import { collect } from "./options.ts";

/** What the commands that take a grammar, a term list or both have in common. */
export interface GrammarOptions {
  grammar?: string;
  terms?: string;
  column?: string;
  lang?: string;
  on?: string[];
  off?: string[];
}

export function withGrammarOptions(command: Command): Command {
  return command
    .option("-g, --grammar <GRAMMAR>", GRAMMAR_HELP)
    .option(
      "--terms <FILE>",
      "a termbase or a list: text, CSV, TSV, xlsx, ods, TBX, MultiTerm or SKOS",
    )
    .option("--column <NAME>", "take the terms of this column alone, by name or number")
    .option("--lang <CODE>", `the language (default: the grammar's, or ${DEFAULT_LANGUAGE})`)
    .option("--on <FAMILY>", "switch on a family of variants; may be repeated", collect)
    .option("--off <FAMILY>", "switch off a family of variants; may be repeated", collect)
    .hook("preAction", () => {
      const { grammar, terms, column } = command.opts<GrammarOptions>();
      const refuse = (message: string): never =>
        command.error(`error: ${message}`, { exitCode: EXIT_USAGE });
      if (grammar === undefined && terms === undefined)
        refuse("give a grammar with -g, a term list with --terms, or both");
      if (column !== undefined && terms === undefined) refuse("--column goes with --terms");
    });
}

/** The same for a command whose one argument is the grammar. */
export function withGrammarArgument(command: Command): Command {
  // This hook comes first, so that the shared options see the argument as `--grammar`.
  return withGrammarOptions(command.hook("preAction", adoptArgument)).argument(
    "[GRAMMAR]",
    GRAMMAR_HELP,
  );
}

function adoptArgument(command: Command): void {
  const [path] = command.args;
  if (path === undefined) return;
  if (command.opts<GrammarOptions>().grammar !== undefined)
    command.error("error: give the grammar once, with or without -g", { exitCode: EXIT_USAGE });
  command.setOptionValue("grammar", path);
}

/** `kinds` are the other kinds of grammar to compile; by default, all. */
export async function loadFromOptions(
  options: GrammarOptions,
  kinds?: readonly string[],
  files?: GrammarFiles,
): Promise<LoadedGrammar> {
  const { grammar: path, terms, lang } = options;
  const loaded = await loadGrammar(files ?? (await filesFromOptions(options)), kinds);
  const { code } = loaded.grammar.vocabulary.language.description;
  if (lang !== undefined && lang !== code)
    throw new InputError(`${path ?? terms}: error: the grammar's language is ${code}, not ${lang}`);
  return loaded;
}

export async function filesFromOptions(options: GrammarOptions): Promise<GrammarFiles> {
  const { grammar: path, terms, on = [], off = [] } = options;
  if (options.lang !== undefined && !language(options.lang))
    throw new InputError(`error: there is no language pack "${options.lang}"`);
  const files = readGrammar(path);
  const lang = options.lang ?? languageOfFolder(files.files);
  const added: SourceFile[] = [];
  const switches = [
    ...on.map((name) => `@on ${JSON.stringify(name)};\n`),
    ...off.map((name) => `@off ${JSON.stringify(name)};\n`),
  ];
  if (switches.length > 0) added.push({ path: "command-line.rules", text: switches.join("") });
  // Decisions and the other kinds of grammar take the language that is asked for.
  const hasOwnLanguage = files.files.some(
    (file) => !isDecisionsFile(file.path) && !grammarKindOf(file.path),
  );
  if (terms !== undefined)
    added.push(
      ...(await listFiles(
        terms,
        hasOwnLanguage ? statedLanguage(files.files) : lang,
        options.column,
        files.files,
      )),
    );
  else if (lang !== undefined && !hasOwnLanguage)
    added.unshift({ path: "language.rules", text: `@language ${lang};\n` });
  return { ...withSources(files, added, terms), takesTerms: true };
}

/** Unitex names a language folder by its language. */
function languageOfFolder(files: readonly SourceFile[]): string | undefined {
  const home = homeOf(files.map(({ path }) => path));
  const code = home === undefined ? undefined : languageIn(basename(resolve(home)));
  return code !== undefined && language(code) ? code : undefined;
}

/** A termbase that is text, in UTF-8 behind a mark, so that `--encoding` applies to it. */
function asUnicode(path: string, bytes: Uint8Array): Uint8Array {
  if (["zip", "office", "pdf", "rtf"].includes(kindOf(path, bytes))) return bytes;
  const { text, doubt } = decodeDeclared(bytes, "xml", reading.encoding);
  if (doubt) sayDoubt(path, doubt);
  return Buffer.from(`\ufeff${text}`);
}

/** What `--terms` adds to a grammar's files. The list comes last. */
async function listFiles(
  path: string,
  code: string | undefined,
  column: string | undefined,
  others: readonly SourceFile[],
): Promise<SourceFile[]> {
  const bytes = readBytes(path);
  if (isTermList(path)) {
    const text = touching(path, () => toText(path, bytes));
    const unstated = code !== undefined && !/^@language\s/m.test(text);
    const source = /^@source\s+"([^"]+)"/m.exec(text)?.[1] ?? "";
    const kept = join(dirname(path), source);
    return [
      ...(isKeptTermbase(source) && existsSync(kept)
        ? [{ path: source, text: readText(kept) }]
        : []),
      { path: basename(path), text: unstated ? `${text}\n@language ${code};\n` : text },
    ];
  }
  try {
    const given = { name: path, bytes: touching(path, () => asUnicode(path, bytes)), column };
    const { files, warnings } = await readAsFiles(given, code, others, {
      option: "--column",
      packs: language,
    });
    for (const warning of warnings) say(`${path}: warning: ${warning}`);
    return files.reverse();
  } catch (error) {
    throw error instanceof TermbaseError
      ? new InputError(`${path}: error: ${error.message}`)
      : error;
  }
}
