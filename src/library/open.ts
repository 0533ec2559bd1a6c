import type { SourceFile } from "../compounds/compile/sources.ts";
import { DEFAULT_LANGUAGE, statedLanguage } from "../compounds/notation/files.ts";
import { describe } from "../compounds/diagnostic.ts";
import { writeTermList } from "../compounds/notation/term-list.ts";
import {
  type CompiledGrammar,
  CompiledGrammarError,
  readCompiledGrammar,
} from "../formats/compiled-grammar.ts";
import { inflateLexicon } from "../lexicon/inflate.ts";
import { Language } from "../lexicon/language.ts";
import { openProject } from "../project/open.ts";
import { GrappeError } from "./error.ts";
import { publish } from "./grammar.ts";
import type * as Api from "./index.d.ts";
import { decisionsText, termbaseFiles } from "./termbase.ts";

/** The package's lexicons. Each address is written out, so that a bundler copies the file. An added pack lies beside them. */
const PACKS = new Map([
  ["fr", new URL("../app/lexicons/fr.lexicon", import.meta.url)],
  ["en", new URL("../app/lexicons/en.lexicon", import.meta.url)],
]);

/** What differs between Node and browsers. */
export interface Platform {
  /** What a relative folder of lexicons is counted from. */
  base(): string;
  read(address: URL): Promise<Uint8Array<ArrayBuffer>>;
}

/** The file is there, and so is not to be reported as missing. */
class DamagedLexicon extends Error {}

async function languageFrom(bytes: Uint8Array<ArrayBuffer>): Promise<Language> {
  try {
    return new Language(await inflateLexicon(bytes));
  } catch (error) {
    throw new DamagedLexicon((error as Error).message);
  }
}

/** `compile` and `load` for a platform. Each lexicon is read once. */
export function openers(platform: Platform): Pick<typeof Api, "compile" | "load"> {
  const loaded = new Map<string, Promise<Language>>();

  async function language(
    code: string,
    folder: string | URL | undefined,
  ): Promise<Language | undefined> {
    if (!/^[a-z]{2,3}$/.test(code)) return undefined;
    const address =
      folder === undefined
        ? (PACKS.get(code) ?? new URL(`${code}.lexicon`, PACKS.get(DEFAULT_LANGUAGE)))
        : new URL(`${String(folder).replace(/\/$/, "")}/${code}.lexicon`, platform.base());
    if (!loaded.has(address.href))
      loaded.set(address.href, platform.read(address).then(languageFrom));
    return loaded.get(address.href)!.catch((error: Error) => {
      loaded.delete(address.href);
      if (!PACKS.has(code) && !(error instanceof DamagedLexicon)) return undefined;
      throw new GrappeError(`the lexicon ${address.href} could not be loaded: ${error.message}`);
    });
  }

  async function open(
    files: SourceFile[],
    { lexicons }: Api.LoadOptions,
    stored?: CompiledGrammar,
    warnings: Api.Diagnostic[] = [],
  ): Promise<Api.Grammar> {
    const project = await openProject(files, {
      language: (code) => language(code, lexicons),
      stored,
    });
    const located = project.diagnostics.map((each): Api.Diagnostic => {
      const { severity, file, line, column } = each;
      return { severity, file, line, column, message: describe(each) };
    });
    if (project.grammar)
      return publish({ ...project, grammar: project.grammar }, [...warnings, ...located]);
    const { file, line, column, message } = located.find(({ severity }) => severity === "error")!;
    throw new GrappeError(`${file}:${line}:${column}: ${message}`, located);
  }

  return {
    async compile(input) {
      const { sources, terms, termbase, decisions, language: code } = input;
      if (sources === undefined && terms === undefined && termbase === undefined)
        throw new TypeError("give `sources`, `terms` or `termbase`");
      const files =
        typeof sources === "string"
          ? [{ path: "grammar.rules", text: sources }]
          : [...(sources ?? [])];
      const add = (name: string, text: string): void => {
        let path = name;
        while (files.some((file) => file.path === path)) path = `+${path}`;
        files.push({ path, text });
      };
      if (terms)
        add(
          "list.terms",
          writeTermList(terms.map((term) => term.replace(/\s*[\r\n]\s*/g, " ").trim())),
        );
      if (code !== undefined && !(await language(code, input.lexicons)))
        throw new GrappeError(`there is no language pack "${code}"`);
      if (code !== undefined) add("language.rules", `@language ${code};\n`);
      if (decisions) add("review.decisions", decisionsText(decisions));
      const read =
        termbase &&
        (await termbaseFiles(termbase, statedLanguage(files), files, (pack) =>
          language(pack, input.lexicons),
        ));
      return open([...files, ...(read?.files ?? [])], input, undefined, read?.warnings);
    },

    async load(bytes, options = {}) {
      try {
        const stored = readCompiledGrammar(new Uint8Array(bytes));
        return await open(stored.sources, options, stored);
      } catch (error) {
        throw error instanceof CompiledGrammarError ? new GrappeError(error.message) : error;
      }
    },
  };
}
