// The words of a project's dictionaries, for the matcher of terms.
import type { ReadSource, SourceFile } from "../compounds/compile/sources.ts";
import { Report } from "../compounds/diagnostic.ts";
import { CATEGORY, type Values } from "../features/values.ts";
import type { Language } from "../lexicon/language.ts";
import { type Lexeme, lexemeOf } from "../lexicon/reading.ts";
import { fold, spells } from "../text/fold.ts";
import type { Entry } from "./delaf.ts";
import { openDictionaries } from "./dictionaries.ts";

const CATEGORIES = new Map(Object.entries({ N: "Nc", A: "A", V: "V", ADV: "Av" }));
const WORD = /\p{L}[\p{L}\p{M}]*/gu;

/** All the forms of each word of the terms that a dictionary has and the lexicon lacks in that category. */
export function lexemesFor(
  files: readonly SourceFile[],
  termFiles: readonly SourceFile[],
  language: Language,
  read?: ReadSource,
): Lexeme[] {
  const words = new Set(
    termFiles.flatMap(
      ({ text }) =>
        text
          .normalize()
          .replace(/^\s*(?:\/\/|@).*/gm, "")
          .match(WORD) ?? [],
    ),
  );
  // Faults are left for `compileGraphs` to report.
  const { sources } =
    words.size > 0 ? openDictionaries(files, new Report(), read) : { sources: [] };
  const lexemes = new Map<string, Lexeme>();
  for (const word of sources.length > 0 ? words : []) {
    const listed = language.lexicon
      .read(fold(word))
      .reduce((all, { values }) => all | values[CATEGORY]!, 0);
    for (const entry of sources.flatMap((source) => source.beginning(word))) {
      const { lemma, form, codes } = entry;
      const key = `${lemma}.${codes[0]}`;
      const [own] = spells(word, form) && !lexemes.has(key) ? valuesOf(entry, language) : [];
      if (!own || own[CATEGORY]! & listed) continue;
      const forms = [entry, ...sources.flatMap((source) => source.withLemma(lemma))].filter(
        (each) => each.codes[0] === codes[0],
      );
      const readings = forms.flatMap((each) =>
        valuesOf(each, language).map((values) => ({ form: fold(each.form), values })),
      );
      const distinct = new Map(readings.map((reading) => [JSON.stringify(reading), reading]));
      lexemes.set(key, lexemeOf(fold(lemma), [...distinct.values()]));
    }
  }
  return [...lexemes.values()];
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
