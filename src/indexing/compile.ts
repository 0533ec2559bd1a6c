import type { SourceFile } from "../compounds/compile/sources.ts";
import { type Diagnostic, Report } from "../compounds/diagnostic.ts";
import type { Schema } from "../features/schema.ts";
import type { Language } from "../lexicon/language.ts";
import { readExamples, readStatements } from "../statements/read.ts";
import { t } from "../text/messages/messages.ts";
import { type PhraseGrammar, WORD_LISTS } from "./model.ts";
import { ruleReaders } from "./read-rules.ts";
import { wordReaders } from "./read-words.ts";

/** The files of a language pack that these do not replace by having the same name. */
export function packFiles(language: Language, own: readonly SourceFile[]): SourceFile[] {
  const nameOf = ({ path }: SourceFile): string => path.slice(path.lastIndexOf("/") + 1);
  const replaced = new Set(own.map(nameOf));
  return language.description.sources.filter(
    (file) => file.path.endsWith(".phrases") && !replaced.has(nameOf(file)),
  );
}

/** The statements of some files, which need not make a grammar of noun phrases. */
export function readPhrases(
  files: readonly SourceFile[],
  schema: Schema,
  report: Report,
): PhraseGrammar {
  const grammar: PhraseGrammar = {
    start: "",
    variables: [],
    variableOf: new Map(),
    rules: [],
    frames: new Map(),
    derivations: [],
    tags: [],
    features: [],
    context: [],
    model: { follows: new Map(), words: new Map(), classes: new Map() },
    discounts: new Map(),
    negatives: new Map(),
    auxiliaries: new Map(),
    lists: Object.fromEntries(
      WORD_LISTS.map((name) => [name, new Set()]),
    ) as PhraseGrammar["lists"],
    examples: [],
  };
  const rules = ruleReaders(grammar, report);
  readStatements(
    files,
    {
      ...rules.readers,
      ...wordReaders(grammar, schema),
      "@accept": (cursor) =>
        grammar.examples.push(...readExamples(cursor, true, grammar.start, report)),
      "@reject": (cursor) =>
        grammar.examples.push(...readExamples(cursor, false, grammar.start, report)),
    },
    report,
  );
  if (report.errors === 0) rules.check();
  return grammar;
}

export function compilePhrases(
  files: readonly SourceFile[],
  { schema, description }: Language,
): { grammar?: PhraseGrammar; diagnostics: Diagnostic[] } {
  const report = new Report();
  const grammar = readPhrases(files, schema, report);
  if (report.errors === 0 && grammar.start === "") {
    const span = { file: files[0]?.path ?? "", from: 0, to: 0 };
    report.error(
      "declaration",
      span,
      t`there is no noun-phrase grammar for ${description.name}: no .phrases file has a @start`,
    );
  }
  return { grammar: report.errors === 0 ? grammar : undefined, diagnostics: report.diagnostics };
}
