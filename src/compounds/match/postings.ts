import type { TokenisedText } from "../../lexicon/language.ts";
import type { Vocabulary } from "../../lexicon/vocabulary.ts";
import { countUpTo } from "../../text/lines.ts";
import { ListMaker, type Lists } from "../../text/lists.ts";

/** Keys, of which a sentence must have at least one. */
type Need = { readonly keys: readonly number[] };

/** A search of so many steps for each token would find nearly every sentence. */
const MOST_STEPS = 0.1;
/** One this short is always made. */
const FEW_STEPS = 1000;

/**
 * The sentences of a text in which each form occurs. With the vocabulary's forms of each lemma, that
 * leads from a lemma to its sentences. It depends on no grammar, so it outlives every edit.
 */
export class Postings {
  /** The distinct forms of the text, in ascending order. */
  private readonly forms: Int32Array;
  /** For each of those, its sentences in ascending order. */
  private readonly lists: Lists;

  constructor(private readonly text: TokenisedText) {
    const { forms, sentences } = text;
    this.forms = Int32Array.from(new Set(forms)).sort();
    const places = new Int32Array((this.forms.at(-1) ?? -1) + 1);
    this.forms.forEach((form, place) => (places[form] = place));
    const lastSentence = new Int32Array(this.forms.length).fill(-1);
    const maker = new ListMaker();
    for (let sentence = 0; sentence < sentences.length - 1; sentence++) {
      for (let token = sentences[sentence]!; token < sentences[sentence + 1]!; token++) {
        const place = places[forms[token]!]!;
        if (lastSentence[place] !== sentence) maker.add(place, sentence);
        lastSentence[place] = sentence;
      }
    }
    this.lists = maker.lists(this.forms.length);
  }

  /**
   * In order, the sentences that meet all the needs of any one of some entries. It gives up, with
   * undefined, where it is better to read the whole text.
   */
  sentencesFor(
    entries: readonly (readonly Need[])[],
    vocabulary: Vocabulary,
  ): number[] | undefined {
    const known = new Map<Need, Int32Array[]>();
    const listsOf = (need: Need): Int32Array[] =>
      known.get(need) ?? known.set(need, this.listsOf(need, vocabulary)).get(need)!;
    const searches: Int32Array[][][] = [];
    let effort = 0;
    for (const needs of entries) {
      if (needs.length === 0 || effort > FEW_STEPS + MOST_STEPS * this.text.forms.length)
        return undefined;
      searches.push(needs.map(listsOf).sort((a, b) => lengthOf(a) - lengthOf(b)));
      effort += needs.length * (1 + lengthOf(searches.at(-1)![0]!));
    }
    const found = new Set<number>();
    for (const [rarest, ...others] of searches)
      for (const list of rarest!)
        for (const sentence of list)
          if (others.every((lists) => lists.some((each) => has(each, sentence))))
            found.add(sentence);
    return [...Int32Array.from(found).sort()];
  }

  /** The sentences of each form that has one of the keys. */
  private listsOf({ keys }: Need, vocabulary: Vocabulary): Int32Array[] {
    const { from, items } = this.lists;
    return [...new Set(keys.flatMap((key) => vocabulary.formsWith(key)))].flatMap((form) => {
      const place = countUpTo(this.forms, form) - 1;
      return this.forms[place] === form ? [items.subarray(from[place], from[place + 1])] : [];
    });
  }
}

function lengthOf(lists: readonly Int32Array[]): number {
  return lists.reduce((sum, { length }) => sum + length, 0);
}

function has(ascending: Int32Array, number: number): boolean {
  return ascending[countUpTo(ascending, number) - 1] === number;
}
