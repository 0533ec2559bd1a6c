import { CATEGORY } from "../../../features/values.ts";
import type { Numberer } from "../../../lexicon/homographs.ts";
import { type RuleSet, type Term, type Variant, variantsOf } from "../../model.ts";
import { keysOf } from "./term-keys.ts";

/**
 * The words that some terms can take. With the anchors, that is every word of every match. Any other,
 * such as `qui` or `;`, is a wall: no match crosses it.
 */
export class Repertoire {
  private categories = 0;
  private readonly keys = new Set<number>();
  private readonly seen = new Set<readonly Variant[]>();
  private readonly numberer: Numberer;

  constructor(private readonly notation: RuleSet) {
    this.numberer = notation.vocabulary.numberer;
  }

  addVariants(variants: readonly Variant[]): void {
    if (this.seen.has(variants)) return;
    this.seen.add(variants);
    for (const { body } of variants) this.add(body);
  }

  add(term: Term): void {
    if ("terms" in term) for (const child of term.terms) this.add(child);
    else if (term.kind === "call") this.addVariants(variantsOf(term, this.notation.rules));
    else if (term.kind === "any") this.categories |= term.block[CATEGORY]?.allow || -1;
    else this.addKeys(keysOf(term, this.numberer));
  }

  addKeys(keys: readonly number[]): void {
    for (const key of keys) this.keys.add(key);
  }

  has(word: number): boolean {
    const { opens, firstKey, allKeys } = this.numberer;
    if (opens[word]! & this.categories) return true;
    for (let i = firstKey[word]!; i < firstKey[word + 1]!; i++)
      if (this.keys.has(allKeys[i]!)) return true;
    return false;
  }
}
