import { createRequire } from "node:module";
import type { WordClass } from "./wordnet.ts";

function readTable<T>(name: string): Map<string, T> {
  const table = createRequire(import.meta.url)(`wink-lexicon/src/${name}.js`) as Record<string, T>;
  return new Map(Object.entries(table));
}

/** The Penn Treebank tags of common forms, likeliest first. */
export function readTags(): Map<string, string[]> {
  return readTable("lexicon");
}

/** The irregular forms of each lemma of a class. */
export function readIrregulars(wordClass: Exclude<WordClass, "adv">): Map<string, string[]> {
  const name = wordClass === "adj" ? "adjective" : wordClass;
  const forms = new Map<string, string[]>();
  for (const [form, lemma] of readTable<string>(`wn-${name}-exceptions`)) {
    if (form !== lemma && /^[a-z-]+$/.test(form))
      forms.set(lemma, [...(forms.get(lemma) ?? []), form]);
  }
  return forms;
}
