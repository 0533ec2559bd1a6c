// How often some texts have each of many labels, whatever their case.
const WORD = /[\p{L}\p{M}\p{N}]+/gu;

function wordsIn(text: string): string[] {
  return text.normalize().toLowerCase().match(WORD) ?? [];
}

export class Attestations {
  /** Also has the first words of each label. */
  private readonly counts = new Map<string, number>();
  /** The beginnings that the text read so far ends with. */
  private begun: string[] = [];

  constructor(labels: Iterable<string>) {
    for (const label of labels)
      wordsIn(label).forEach((_, i, words) => this.counts.set(words.slice(0, i + 1).join(" "), 0));
  }

  read(text: string, isFirst: boolean): void {
    if (isFirst) this.begun = [];
    for (const word of wordsIn(text)) {
      this.begun = [word, ...this.begun.map((words) => `${words} ${word}`)].filter((words) =>
        this.counts.has(words),
      );
      for (const words of this.begun) this.counts.set(words, this.counts.get(words)! + 1);
    }
  }

  /** Those that were met come first, and otherwise the order stays. */
  ranked<T extends { text: string }>(proposals: readonly T[]): (T & { attested: number })[] {
    return proposals
      .map((each) => ({ ...each, attested: this.counts.get(wordsIn(each.text).join(" ")) ?? 0 }))
      .sort((a, b) => Math.sign(b.attested) - Math.sign(a.attested));
  }
}
