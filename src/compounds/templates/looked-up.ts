import { lookUp } from "../compile/lookups.ts";
import type { RuleSet, Term } from "../model.ts";

/** The words that have been looked up from those of listed terms. They depend on no metarule. */
export class LookedUp {
  /** By look-up, then by word. Null where it finds nothing. */
  private readonly found = new Map<string, Map<Term, Term | null>>();

  constructor(private readonly notation: RuleSet) {}

  /** What `~name(word)` stands for. */
  get(name: string, word: Term): Term | undefined {
    if (!this.found.has(name)) this.found.set(name, new Map());
    const known = this.found.get(name)!;
    if (!known.has(word)) known.set(word, lookUp(name, word, this.notation) ?? null);
    return known.get(word) ?? undefined;
  }
}
