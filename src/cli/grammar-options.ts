import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Command } from "commander";
import { DEFAULT_LANGUAGE, type SourceFile } from "../compounds/compile/sources.ts";
import { isTermList, writeTermList } from "../compounds/notation/term-list.ts";
import { chooseColumns, readTermbase, TermbaseError, termsOf } from "../formats/termbases/read.ts";
import { kindOf } from "../formats/documents/kinds.ts";
import { decodeDeclared } from "../text/decode-declared.ts";
import { reading, sayDoubt, toText, touching } from "./files.ts";
import { language } from "./languages.ts";
import {
  GRAMMAR_HELP,
  type GrammarFiles,
  loadGrammar,
  type LoadedGrammar,
  readGrammar,
  statedLanguage,
  withSources,
} from "./load-grammar.ts";
import { EXIT_USAGE, InputError, say } from "./messages.ts";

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
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  return command
    .option("-g, --grammar <GRAMMAR>", GRAMMAR_HELP)
    .option("--terms <FILE>", "a term list: text, CSV, TSV, xlsx, TBX or SKOS")
    .option("--column <NAME>", "the column that holds the terms, by name or number")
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
  const { grammar: path, terms, lang, on = [], off = [] } = options;
  if (lang !== undefined && !language(lang))
    throw new InputError(`error: there is no language pack "${lang}"`);
  const files = readGrammar(path);
  const added: SourceFile[] = [];
  const switches = [
    ...on.map((name) => `@on ${JSON.stringify(name)};\n`),
    ...off.map((name) => `@off ${JSON.stringify(name)};\n`),
  ];
  if (switches.length > 0) added.push({ path: "command-line.rules", text: switches.join("") });
  if (terms !== undefined)
    added.push(
      await termList(terms, path === undefined ? lang : statedLanguage(files), options.column),
    );

  return withSources(files, added);
}

/** A termbase that is text, in UTF-8 behind a mark, so that `--encoding` applies to it. */
function asUnicode(path: string, bytes: Uint8Array): Uint8Array {
  if (["zip", "office"].includes(kindOf(path, bytes))) return bytes;
  const { text, doubt } = decodeDeclared(bytes, "xml", reading.encoding);
  if (doubt) sayDoubt(path, doubt);
  return Buffer.from(`\ufeff${text}`);
}

async function termList(
  path: string,
  code: string | undefined,
  column?: string,
): Promise<SourceFile> {
  const bytes = touching(path, () => readFileSync(path));
  if (isTermList(path)) {
    const text = touching(path, () => toText(path, bytes));
    const unstated = code !== undefined && !/^@language\s/m.test(text);
    return { path: basename(path), text: unstated ? `${text}\n@language ${code};\n` : text };
  }
  try {
    const termbase = await readTermbase(
      path,
      touching(path, () => asUnicode(path, bytes)),
    );
    for (const warning of termbase.warnings) say(`${path}: warning: ${warning}`);
    const { columns, sure } = chooseColumns(termbase, {
      language: code ?? DEFAULT_LANGUAGE,
      column,
    });
    const names = columns.map(({ name }) => `"${name}"`).join(", ");
    if (!sure) say(`${path}: warning: took the terms from ${names}; choose another with --column`);
    return { path: `${basename(path)}.terms`, text: writeTermList(termsOf(columns), code) };
  } catch (error) {
    throw error instanceof TermbaseError
      ? new InputError(`${path}: error: ${error.message}`)
      : error;
  }
}
