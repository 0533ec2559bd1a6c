/** How often each outcome was met in each context. */
export class Tally {
  private readonly contexts = new Map<string, { total: number; counts: Map<string, number> }>();

  add(context: string, outcome: string, weight = 1): void {
    const own =
      this.contexts.get(context) ??
      this.contexts.set(context, { total: 0, counts: new Map() }).get(context)!;
    own.total += weight;
    own.counts.set(outcome, (own.counts.get(outcome) ?? 0) + weight);
  }

  outcomes(context: string): string[] {
    return [...(this.contexts.get(context)?.counts.keys() ?? [])];
  }

  /** Its share there, drawn towards `otherwise` as if that had been met `pull` times. */
  chance(context: string, outcome: string, otherwise: number, pull: number): number {
    const { total = 0, counts } = this.contexts.get(context) ?? {};
    return ((counts?.get(outcome) ?? 0) + pull * otherwise) / (total + pull);
  }
}
