import { sentenceAt, type TokenisedText } from "../../lexicon/language.ts";
import type { Groups } from "../../text/groups.ts";
import type { Match } from "./findings.ts";

/** Columns of metarules that have been edited. */
export interface EditedColumns {
  labels: ReadonlySet<string>;
  /** By id, the concept of each target that they can concern. */
  concepts: ReadonlyMap<string, string>;
}

/**
 * What must be judged again in a text after an edit of some columns: a concept in a sentence, if one of
 * its terms used them there, or now may. The terms of a concept go together, since they compete for the
 * same words.
 */
export class Revision {
  readonly labels: EditedColumns["labels"];
  private readonly concepts: EditedColumns["concepts"];
  private readonly bySentence = new Map<number, Set<string>>();

  /** It begins with the old matches that used the columns. Those are given by id. */
  constructor(
    private readonly text: TokenisedText,
    { labels, concepts }: EditedColumns,
    old: readonly Groups<string, Match>[],
  ) {
    this.labels = labels;
    this.concepts = concepts;
    const isEdited = (label: string): boolean => labels.has(label);
    for (const [id, matches] of old.flatMap((byId) => [...byId.entries()]))
      for (const { start, via } of concepts.has(id) ? matches : [])
        if (via.some(isEdited)) this.add(sentenceAt(text, start), id);
  }

  add(sentence: number, id: string): void {
    const { bySentence } = this;
    const concept = this.concepts.get(id)!;
    bySentence.set(sentence, (bySentence.get(sentence) ?? new Set<string>()).add(concept));
  }

  concerns(sentence: number): boolean {
    return this.bySentence.has(sentence);
  }

  has(sentence: number, id: string): boolean {
    return this.bySentence.get(sentence)?.has(this.concepts.get(id)!) ?? false;
  }

  /** The old matches that it replaces. */
  outdated(old: { between(from: number, to: number): readonly Match[] }): Match[] {
    const { text, starts, sentences } = this.text;
    const startOf = (sentence: number): number => starts[sentences[sentence]!] ?? text.length;
    const found: Match[] = [];
    for (const sentence of this.bySentence.keys())
      for (const match of old.between(startOf(sentence), startOf(sentence + 1)))
        if (this.has(sentence, match.id)) found.push(match);
    return found;
  }
}
