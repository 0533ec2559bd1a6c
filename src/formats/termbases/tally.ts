import type { Match } from "../../compounds/match/analyser.ts";
import type { TermRecord } from "./write.ts";

/** Counts the forms in which each term occurs. */
export class TermTally {
  private readonly forms = new Map<string, Map<string, TermRecord["variants"][number]>>();

  constructor(terms: Iterable<string>) {
    for (const term of terms) this.forms.set(term, new Map());
  }

  add({ term, start, end, via }: Match, source: string): void {
    // Joining makes a string of its own, where a slice would keep the whole source in memory.
    const text = source.slice(start, end).split(/\s+/).join(" ");
    const forms = this.forms.get(term)!;
    // A capital at the start of a sentence makes no new form.
    const key = text.toLowerCase();
    const known = forms.get(key);
    if (!known) forms.set(key, { text, via, count: 1 });
    else {
      known.count++;
      if (text === key) known.text = text;
    }
  }

  /** Every term, with its forms by falling count. */
  *records(): Iterable<TermRecord> {
    for (const [term, forms] of this.forms) {
      const all = [...forms.values()].sort((a, b) => b.count - a.count);
      const occurrences = all.reduce((sum, { count }) => sum + count, 0);
      yield {
        term,
        occurrences,
        variants: all.filter(({ text }) => text.toLowerCase() !== term.toLowerCase()),
      };
    }
  }
}
