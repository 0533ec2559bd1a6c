import type { Member } from "../../lexicon/families.ts";
import type { TermList } from "./term-list.ts";
import { leavesOf } from "./phrase.ts";
import type { ListedTerm } from "./term.ts";

/** By lemma, the words that are terms of the same concept as that word. */
export function synonymsIn(list: TermList): Map<string, Member[]> {
  const synonyms = new Map<string, Member[]>();
  for (const concept of list.sharedConcepts().sort()) {
    const words = list.ofConcept(concept).flatMap(wordOf);
    for (const { lemma } of words) {
      const others = words.filter((other) => other.lemma !== lemma);
      if (others.length > 0) synonyms.set(lemma, [...(synonyms.get(lemma) ?? []), ...others]);
    }
  }
  return synonyms;
}

function wordOf({ phrase }: ListedTerm): Member | [] {
  const [word, ...others] = leavesOf(phrase);
  return word?.kind === "word" && others.length === 0
    ? { lemma: word.lemma, categories: word.categories }
    : [];
}
