import { INNER, ROW } from "../../lexicon/entry.ts";
import type { Homographs } from "../../lexicon/homographs.ts";
import type { Vocabulary } from "../../lexicon/vocabulary.ts";

/**
 * The same for the inflections of some words, whatever their case and spacing: `contrats saisonniers`
 * and `Contrat saisonnier` are one wording. It looks at no context, so a text and a decision agree.
 */
export function wordingOf(text: string, vocabulary: Vocabulary): string {
  const { forms } = vocabulary.language.tokeniser.tokenise(text);
  return Array.from(forms, (form) => {
    const word = vocabulary.wordOf(form);
    // A contraction has no reading of its own.
    if (word.readings.length > 0) return lemmaOf(word);
    const inner = vocabulary.innerLists[vocabulary.rows[form * ROW + INNER]!]!;
    return inner.map((each) => lemmaOf(each.word)).join(" ") || word.key;
  }).join(" ");
}

/** Of several lemmas the shortest, which the other forms of the word are the likeliest to have too. */
function lemmaOf({ key, readings }: Homographs): string {
  const common = readings.filter(({ rare }) => !rare);
  const lemmas = (common.length > 0 ? common : readings).map(({ lemma }) => lemma.toLowerCase());
  return lemmas.sort((a, b) => a.length - b.length || (a < b ? -1 : 1))[0] ?? key;
}

/** A text as a decision or a report has it: on one line, with single spaces. */
export function tidied(text: string): string {
  // Joining makes a string of its own, where a slice would keep the whole source in memory.
  return text.split(/\s+/).join(" ");
}
