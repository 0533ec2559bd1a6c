import { append } from "../text/multimap.ts";
import { SuffixTrie } from "./suffix-trie.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** A lemma in some categories; in a suffix rule, the end of one. */
export interface Member {
  lemma: string;
  categories: number;
}

/** What a grammar says of word families. All of it holds in both directions. */
export interface FamilyRules {
  /** Two lemmas are related if they differ only by these endings, and the one sought is listed. */
  suffixes: [Member, Member][];
  related: [Member, Member][];
  /** Pairs that a suffix rule would wrongly relate. */
  unrelated: [Member, Member][];
}

/** A shorter stem relates words by chance. */
const SHORTEST_STEM = 3;
const NO_PAIRS: readonly never[] = [];

/** Finds the words derived from a word, or from which it derives. */
export class Families {
  private readonly suffixes: SuffixTrie<[Member, Member][]>;
  private readonly related: Map<string, [Member, Member][]>;
  private readonly unrelated: Map<string, [Member, Member][]>;

  constructor(
    readonly rules: FamilyRules,
    private readonly vocabulary: Vocabulary,
  ) {
    this.suffixes = new SuffixTrie(bothWays(rules.suffixes));
    this.related = bothWays(rules.related);
    this.unrelated = bothWays(rules.unrelated);
  }

  /** The earlier families if they are the same, so that what was looked up in them still holds. */
  or(earlier: Families | undefined): Families {
    const isSame =
      earlier?.vocabulary === this.vocabulary &&
      JSON.stringify(earlier.rules) === JSON.stringify(this.rules);
    return isSame ? earlier : this;
  }

  /** The lemmas of the `wanted` categories in the family of a word. */
  relatives({ lemma, categories }: Member, wanted: number): string[] {
    const found: string[] = [];
    for (const pair of this.related.get(lemma) ?? NO_PAIRS)
      if (applies(pair, categories, wanted)) found.push(pair[1].lemma);
    for (const { at, value: pairs } of this.suffixes.suffixesOf(lemma)) {
      if (at < SHORTEST_STEM) continue;
      for (let i = 0; i < pairs.length; i++) {
        if (!applies(pairs[i]!, categories, wanted)) continue;
        const other = pairs[i]![1];
        const candidate = lemma.slice(0, at) + other.lemma;
        if (!this.vocabulary.categoriesOf(candidate, other.categories & wanted)) continue;
        const refused = this.unrelated
          .get(lemma)
          ?.some((pair) => applies(pair, categories, wanted) && pair[1].lemma === candidate);
        if (!refused && !found.includes(candidate)) found.push(candidate);
      }
    }
    return found;
  }
}

function applies(pair: [Member, Member], own: number, wanted: number): boolean {
  return (pair[0].categories & own) !== 0 && (pair[1].categories & wanted) !== 0;
}

function bothWays(pairs: readonly [Member, Member][]): Map<string, [Member, Member][]> {
  const index = new Map<string, [Member, Member][]>();
  for (const [a, b] of pairs) {
    for (const pair of [
      [a, b],
      [b, a],
    ] as [Member, Member][])
      append(index, pair[0].lemma, pair);
  }
  return index;
}
