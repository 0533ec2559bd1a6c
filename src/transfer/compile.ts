import { compile } from "../compounds/compile/compile.ts";
import type { SourceFile } from "../compounds/compile/sources.ts";
import { type Diagnostic, Report } from "../compounds/diagnostic.ts";
import type { Grammar } from "../compounds/grammar.ts";
import type { Example } from "../compounds/model.ts";
import { CATEGORY as CATEGORY_SLOT } from "../features/values.ts";
import type { Language } from "../lexicon/language.ts";
import { Vocabulary } from "../lexicon/vocabulary.ts";
import { type Cursor, known, Misread, type Token } from "../statements/cursor.ts";
import { readStatements, reporting } from "../statements/read.ts";
import { fold } from "../text/fold.ts";
import { t } from "../text/messages/messages.ts";
import { type PhraseGrammar, phraseGrammar } from "./analysis/parse.ts";
import { type Priority, ROOT } from "./analysis/priorities.ts";
import {
  AXIOM,
  CATEGORY,
  type PhraseRule,
  readHays,
  readPhraseRule,
  WORD,
} from "./analysis/rules.ts";
import {
  type Family,
  Paradigms,
  type Periphrasis,
  readFamily,
  readPeriphrasis,
} from "./families.ts";
import { readConstants } from "./features.ts";
import type { Target } from "./generate.ts";
import { type Glossary, readGlossary } from "./glossary.ts";
import { readStage, type Stage } from "./rewriting/rules.ts";
import type { Features } from "./tree.ts";
import { RELATIONS } from "./universal.ts";

export const GLOSSARY = "glossary";
export type Step = Stage | typeof GLOSSARY;

export interface TransferExample extends Example {
  /** What is compared: the first target, the key, or the tree after a stage. Without it, only that there is a parse. */
  expected?: { of: "target" | "key" | Stage; text: string };
}

export interface Translator {
  source: Vocabulary;
  /** The grammar's own words by form, which hide the lexicon's. */
  words: ReadonlyMap<string, Features[]>;
  phrases: PhraseGrammar;
  priorities: Priority[];
  paradigms: Paradigms;
  glossary: Glossary;
  /** Each is a way from a parse to a target, the best first. */
  routes: Step[][];
  /** The stages that give a parse its key. */
  key: Stage[];
  target: Target;
  examples: TransferExample[];
  /** By rule, the name of its link in Universal Dependencies. */
  relations: Map<string, string>;
}

/** The files of each folder make one translator. Those of the top folder come first. */
export type TransferGrammar = Translator[];

export type Languages = (code: string) => Language | undefined;

export function targetLanguages(files: readonly SourceFile[]): string[] {
  return files.flatMap(({ text }) => /^\s*@target\s+(\w+)/m.exec(text)?.[1] ?? []);
}

export function compileTransfer(
  files: readonly SourceFile[],
  terms: Grammar,
  languages: Languages,
): { grammar?: TransferGrammar; diagnostics: Diagnostic[] } {
  const report = new Report();
  const folderOf = ({ path }: SourceFile): string => path.replace(/[^/]*$/, "");
  const grammar = [...new Set(files.map(folderOf))].sort().map((folder) =>
    compileTranslator(
      files.filter((file) => folderOf(file) === folder),
      terms,
      languages,
      report,
    ),
  );
  return { grammar: report.errors > 0 ? undefined : grammar, diagnostics: report.diagnostics };
}

function compileTranslator(
  files: readonly SourceFile[],
  terms: Grammar,
  languages: Languages,
  report: Report,
): Translator {
  const source = terms.vocabulary;
  const { errors } = report;
  const words = new Map<string, Features[]>();
  const rules: PhraseRule[] = [];
  const stages = new Map<string, Stage>();
  const families: Family[] = [];
  const periphrases: Periphrasis[] = [];
  const own = {
    priorities: [],
    routes: [],
    key: [],
    examples: [],
    relations: new Map(),
    target: { vocabulary: source, inflects: "first" },
  } as Pick<Translator, "priorities" | "routes" | "key" | "examples" | "relations" | "target">;
  const stage = (cursor: Cursor): Stage => known(stages, cursor.name(t`a stage`), t`stage`);
  const label = (cursor: Cursor): string =>
    known(
      new Map([ROOT, ...rules.map(({ name }) => name)].map((each) => [each, each])),
      cursor.name(t`a rule`),
      t`rule`,
    );
  const examples = (accept: boolean) => (cursor: Cursor) =>
    cursor.list(() => {
      const { text, span } = cursor.string(t`a text`);
      const of = !accept
        ? undefined
        : cursor.take("->")
          ? "target"
          : cursor.take("=")
            ? "key"
            : cursor.take("after") && [stage(cursor), cursor.expect("=")][0];
      own.examples.push({
        accept,
        rule: "transfer",
        text,
        span,
        expected: of && {
          of: of as "target" | "key" | Stage,
          text: cursor.string(t`what it gives`).text,
        },
      });
    });
  const isGlossary = ({ path }: SourceFile): boolean => /\.glossary$/i.test(path);

  readStatements(
    files.filter((file) => !isGlossary(file)),
    {
      "@target"(cursor) {
        const { text, span } = cursor.name(t`the code of a language`);
        const language = languages(text);
        if (!language) throw new Misread("language", span, t`there is no language ${text}`);
        own.target = {
          vocabulary: language === source.language ? source : new Vocabulary(language),
          inflects: cursor.take("last") ? "last" : "first",
        };
      },
      "@word"(cursor) {
        const pos = [cursor.name(t`a category`).text];
        cursor.list(() => {
          const form = fold(cursor.string(t`a word`).text).toLowerCase();
          words.set(form, [
            ...(words.get(form) ?? []),
            { pos, form: [form], lemma: [form], ...readConstants(cursor) },
          ]);
        });
      },
      "": (cursor) => rules.push(readPhraseRule(cursor)),
      "@depends": (cursor) => rules.push(...cursor.list(() => readHays(cursor)).flat()),
      "@start": (cursor) =>
        rules.push(...cursor.list(() => cursor.name(t`a symbol`)).map(startRule)),
      "@prefer": (cursor) =>
        own.priorities.push({
          preferred: label(cursor),
          other: (cursor.expect("over"), label(cursor)),
          weight: cursor.number(t`a weight`),
        }),
      "@universal": (cursor) =>
        cursor.list(() => {
          const rule = label(cursor);
          const relation = known(
            new Map([...RELATIONS].map((each) => [each, each])),
            cursor.name(t`a relation`),
            t`universal relation`,
          );
          own.relations.set(rule, relation);
        }),
      "@family": (cursor) => families.push(readFamily(cursor)),
      "@periphrasis": (cursor) => periphrases.push(...cursor.list(() => readPeriphrasis(cursor))),
      "@stage"(cursor) {
        const span = cursor.peek()?.span;
        const read = readStage(cursor);
        if (stages.has(read.name) || read.name === GLOSSARY)
          throw new Misread("duplicate", span!, t`a step is already named ${read.name}`);
        stages.set(read.name, read);
      },
      "@steps": (cursor) =>
        own.routes.push(
          cursor.list((): Step => (cursor.take(GLOSSARY) ? GLOSSARY : stage(cursor))),
        ),
      "@key": (cursor) => (own.key = cursor.list(() => stage(cursor))),
      "@accept": examples(true),
      "@reject": examples(false),
    },
    report,
  );

  const categories = new Set([
    ...source.language.schema.features[CATEGORY_SLOT]!.values,
    ...[...words.values()].flat().flatMap(({ pos }) => pos!),
  ]);
  if (report.errors === errors) checkSymbols(rules, categories, report);
  if (rules.length > 0 && !rules.some(({ left }) => left === AXIOM))
    rules.push(startRule({ ...rules[0]!.tokens[0]!, text: rules[0]!.left }));
  const glossary = readGlossary(files.filter(isGlossary), categories, report);
  if (own.routes.length === 0) own.routes.push([...stages.values(), GLOSSARY]);
  return {
    ...own,
    source,
    words,
    glossary,
    phrases: phraseGrammar(AXIOM, rules),
    paradigms: new Paradigms(families, periphrases, {
      families: suffixRules(terms),
      vocabulary: source,
    }),
  };
}

const packFamilies = new WeakMap<Language, Grammar["families"] | undefined>();

/** The project's, or if it has none those of its language. */
function suffixRules({ families, vocabulary: { language } }: Grammar): Grammar["families"] {
  if (families.rules.suffixes.length > 0) return families;
  const { code } = language.description;
  const text = `@language ${code}; @import "${code}/families.rules";`;
  if (!packFamilies.has(language))
    packFamilies.set(
      language,
      compile([{ path: "a.rules", text }], { language: () => language }).grammar?.families,
    );
  return packFamilies.get(language) ?? families;
}

function startRule(token: Token): PhraseRule {
  return {
    name: ROOT,
    left: AXIOM,
    right: [token.text],
    tokens: [token],
    tests: [],
    head: 0,
    agree: [],
  };
}

function checkSymbols(
  rules: readonly PhraseRule[],
  categories: ReadonlySet<string>,
  report: Report,
): void {
  const symbols = new Map(
    [...categories, ...rules.map(({ left }) => left)].map((each) => [each, each]),
  );
  const written = new Map(
    rules.flatMap(({ right, tokens }) => right.map((symbol, i) => [tokens[i]!, symbol] as const)),
  );
  for (const [{ span }, symbol] of written)
    if (symbol.startsWith(CATEGORY) && !categories.has(symbol.slice(1)))
      report.error("unknown-value", span, t`no word has the category ${symbol.slice(1)}`);
    else if (!symbol.startsWith(WORD) && !symbol.startsWith(CATEGORY))
      reporting(report, () => known(symbols, { text: symbol, span }, t`symbol or category`));
}
