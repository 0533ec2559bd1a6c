import { INNER, ROW } from "../../lexicon/entry.ts";
import type { Homographs } from "../../lexicon/homographs.ts";
import type { Vocabulary } from "../../lexicon/vocabulary.ts";
import { detached } from "../../text/detached.ts";
import { oneLine } from "../../text/lines.ts";

/**
 * The same for the inflections of some words, whatever their case and spacing: `contrats saisonniers`
 * and `Contrat saisonnier` are one wording. It looks at no context, so a text and a decision agree.
 */
export function wordingOf(text: string, vocabulary: Vocabulary): string {
  const { forms, count } = vocabulary.language.tokeniser.scan(text);
  const lemmas: string[] = [];
  for (let i = 0; i < count; i++) {
    const word = vocabulary.wordOf(forms[i]!);
    // A contraction has no reading of its own.
    if (word.readings.length > 0) lemmas.push(lemmaOf(word));
    else {
      const inner = vocabulary.innerLists[vocabulary.rows[forms[i]! * ROW + INNER]!]!;
      lemmas.push(inner.map((each) => lemmaOf(each.word)).join(" ") || word.key);
    }
  }
  return lemmas.join(" ");
}

/** Of several lemmas the shortest, which the other forms of the word are the likeliest to have too. */
function lemmaOf({ key, readings }: Homographs): string {
  const isRareOnly = readings.every(({ rare }) => rare);
  let shortest: string | undefined;
  for (const reading of readings) {
    if (reading.rare && !isRareOnly) continue;
    const lemma = reading.lemma.toLowerCase();
    if (
      shortest === undefined ||
      (lemma.length - shortest.length || (lemma < shortest ? -1 : 1)) < 0
    )
      shortest = lemma;
  }
  return shortest ?? key;
}

/** A text as a decision or a report has it: on one line, with single spaces. */
export function tidied(text: string): string {
  return detached(oneLine(text));
}
