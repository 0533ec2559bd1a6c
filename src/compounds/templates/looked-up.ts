import type { Families } from "../../lexicon/families.ts";
import { lookUp } from "../compile/lookups.ts";
import type { RuleSet, Term } from "../model.ts";

const byFamilies = new WeakMap<Families, LookedUp>();

/** The words that have been looked up from those of listed terms. They depend on no metarule. */
export class LookedUp {
  /** By look-up, then by word. Null where it finds nothing. */
  private readonly found = new Map<string, Map<Term, Term | null>>();

  private constructor(private readonly notation: RuleSet) {}

  /** The same for all notations with the same families, unless they take synonyms from the lists. */
  static of(notation: RuleSet): LookedUp {
    const { families, synonyms } = notation;
    if (synonyms) return new LookedUp(notation);
    if (!byFamilies.has(families)) byFamilies.set(families, new LookedUp(notation));
    return byFamilies.get(families)!;
  }

  /** What `~name(word)` stands for. */
  get(name: string, word: Term): Term | undefined {
    if (!this.found.has(name)) this.found.set(name, new Map());
    const known = this.found.get(name)!;
    if (!known.has(word)) known.set(word, lookUp(name, word, this.notation) ?? null);
    return known.get(word) ?? undefined;
  }
}
