// Most sentences hold no variant of a candidate, and that shows without the matcher.
import { withRoom } from "../text/columns.ts";
import { append } from "../text/multimap.ts";
import type { Word } from "./corpus-word.ts";

/** A derived word keeps so many letters of its base, and a variant spreads over so many words. */
const ROOT_LETTERS = 4;
const WIDEST_VARIANT = 10;

/** Keeps the words of a corpus, to tell the sentences where a term's first and last words are near but not as in the term. */
export class VariantSieve {
  private ids = new Int32Array(0);
  /** Where each sentence begins in `ids`, then where the last ends. */
  private readonly bounds = [0];

  add(sentence: readonly { id: number }[]): void {
    let at = this.bounds.at(-1)!;
    const ids = (this.ids = withRoom(this.ids, at + sentence.length));
    for (const { id } of sentence) ids[at++] = id;
    this.bounds.push(at);
  }

  /** Gives a test of a sentence, by its number in the whole corpus. `words` is by id. */
  for(
    terms: readonly (readonly Word[])[],
    words: readonly (Word | undefined)[],
  ): (sentence: number) => boolean {
    const { ids, bounds } = this;
    const numbers = new Map<string, number>();
    const rootOf = ({ key }: Word): string => key.slice(0, ROOT_LETTERS);
    for (const word of terms.flatMap((term) => [term[0]!, term.at(-1)!]))
      if (!numbers.has(rootOf(word))) numbers.set(rootOf(word), numbers.size + 1);
    const roots = Int32Array.from(words, (word) => (word && numbers.get(rootOf(word))) || 0);
    const pairOf = (first: number, last: number): number => first * (numbers.size + 1) + last;
    const pairs = new Map<number, (readonly Word[])[]>();
    for (const term of terms) {
      const [first, last] = [roots[term[0]!.id]!, roots[term.at(-1)!.id]!];
      for (const pair of [pairOf(first, last), pairOf(last, first)]) append(pairs, pair, term);
    }
    const isAt = (term: readonly Word[], from: number, to: number): boolean =>
      term.length === to + 1 - from &&
      term.every(({ key }, i) => words[ids[from + i]!]!.key === key);
    return (sentence) => {
      for (let from = bounds[sentence]!, end = bounds[sentence + 1]!; from < end; from++) {
        const first = roots[ids[from]!]!;
        for (let to = from + 1; first > 0 && to < Math.min(end, from + WIDEST_VARIANT); to++) {
          const alike = roots[ids[to]!]! > 0 && pairs.get(pairOf(first, roots[ids[to]!]!));
          if (!alike) continue;
          // One term may be a variant of another.
          const isPlain = alike.some((term) => isAt(term, from, to));
          if (!isPlain || alike.some(({ length }) => length <= to - from)) return true;
        }
      }
      return false;
    };
  }
}
