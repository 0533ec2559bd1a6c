// The words of a project's dictionaries, for the matcher of terms.
import type { ReadSource, SourceFile } from "../compounds/compile/sources.ts";
import { Report } from "../compounds/diagnostic.ts";
import { CATEGORY, type Values } from "../features/values.ts";
import type { Language } from "../lexicon/language.ts";
import { type Lexeme, lexemeOf } from "../lexicon/reading.ts";
import { reporting } from "../statements/read.ts";
import { fold, spells } from "../text/fold.ts";
import { isSameList } from "../text/same-list.ts";
import type { Entry, EntrySource } from "./delaf.ts";
import { openDictionaries } from "./dictionaries.ts";

const CATEGORIES = new Map(Object.entries({ N: "Nc", A: "A", V: "V", ADV: "Av" }));
const WORD = /\p{L}[\p{L}\p{M}]*/gu;

/** What a word takes from the dictionaries, each under its lemma and category. */
type Borrowed = Map<string, Lexeme>;

/** The words of the last call, so that an edit looks up only its new ones. */
let last: { language: Language; sources: EntrySource[]; byWord: Map<string, Borrowed> } | undefined;

/** All the forms of each word of the terms that a dictionary has and the lexicon lacks in that category. */
export function lexemesFor(
  files: readonly SourceFile[],
  termFiles: readonly SourceFile[],
  language: Language,
  report: Report,
  read?: ReadSource,
): Lexeme[] {
  // Faults in opening them are left for `compileGraphs` to report.
  const sources = termFiles.length > 0 ? openDictionaries(files, new Report(), read).sources : [];
  const known =
    last?.language === language && isSameList(last.sources, sources) ? last.byWord : undefined;
  const byWord = new Map<string, Borrowed>();
  const lexemes = new Map<string, Lexeme>();
  for (const word of sources.length > 0 ? new Set(termFiles.flatMap(wordsOf)) : []) {
    const own = known?.get(word) ?? reporting(report, () => borrow(word, sources, language));
    if (!own) break;
    byWord.set(word, own);
    for (const [key, lexeme] of own) if (!lexemes.has(key)) lexemes.set(key, lexeme);
  }
  last = { language, sources, byWord };
  return [...lexemes.values()];
}

function wordsOf({ text }: SourceFile): string[] {
  return (
    text
      .normalize()
      .replace(/^\s*(?:\/\/|@).*/gm, "")
      .match(WORD) ?? []
  );
}

function borrow(word: string, sources: readonly EntrySource[], language: Language): Borrowed {
  const listed = language.lexicon
    .read(fold(word))
    .reduce((all, { values }) => all | values[CATEGORY]!, 0);
  const borrowed: Borrowed = new Map();
  for (const entry of sources.flatMap((source) => source.beginning(word))) {
    const { lemma, form, codes } = entry;
    const key = `${lemma}.${codes[0]}`;
    const [own] = spells(word, form) && !borrowed.has(key) ? valuesOf(entry, language) : [];
    if (!own || own[CATEGORY]! & listed) continue;
    const forms = [entry, ...sources.flatMap((source) => source.withLemma(lemma))].filter(
      (each) => each.codes[0] === codes[0],
    );
    const readings = forms.flatMap((each) =>
      valuesOf(each, language).map((values) => ({ form: fold(each.form), values })),
    );
    const distinct = new Map(readings.map((reading) => [JSON.stringify(reading), reading]));
    borrowed.set(key, lexemeOf(fold(lemma), [...distinct.values()]));
  }
  return borrowed;
}

/** One for each inflection. A letter that the language has no feature for is ignored. */
function valuesOf({ codes, inflections }: Entry, { schema }: Language): Values[] {
  const category = codes[0] === "N" && codes.includes("PR") ? "Np" : CATEGORIES.get(codes[0]!);
  const featureOf = (letter: string): string[] => {
    const name = "mf".includes(letter)
      ? "gender"
      : "sp".includes(letter)
        ? "number"
        : /\d/.test(letter)
          ? "person"
          : "tense";
    const isKnown = schema.features
      .find((feature) => feature.name === name)
      ?.values.includes(letter);
    return isKnown ? [`${name}=${letter}`] : [];
  };
  if (!category) return [];
  return (inflections.length > 0 ? inflections : [""]).map((letters) =>
    schema.parse([category, ...[...letters].flatMap(featureOf)].join(" ")),
  );
}
