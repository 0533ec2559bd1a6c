import type { TokenisedText } from "../../../lexicon/language.ts";
import type { Grammar, Rule } from "../../model.ts";
import { Attachment } from "./attachment.ts";
import { FastRule } from "./fast-rule.ts";
import { FEW_RULES, Glance } from "./glance.ts";
import { type Anchor, Anchors } from "./keys.ts";
import { Proposers } from "./proposer.ts";
import { SentenceIndex } from "./sentence-index.ts";
import { Verdicts } from "./verdicts.ts";
import type { Proposals } from "./walker.ts";

/** So short a text, such as an example, is read sooner than a glance is prepared. */
const FEW_SENTENCES = 3;

/** Chooses for each rule one of its anchors, given how often each key occurs in the text. */
export type Attach = (
  anchors: readonly (readonly Anchor[])[],
  frequency: (anchor: Anchor) => number,
) => (Anchor | undefined)[];

/** Each rule waits on its rarest word. */
export const toRarestWord: Attach = (anchors, frequency) =>
  anchors.map((own) =>
    own.reduce<Anchor | undefined>(
      (best, anchor) => (best && frequency(best) <= frequency(anchor) ? best : anchor),
      undefined,
    ),
  );

/** Tells, for a sentence, the rules whose words are all in it. */
export class FastMatcher {
  private readonly sentence: SentenceIndex;
  private readonly verdicts = new Verdicts();
  private readonly anchors: Anchor[][];
  private readonly prepared: (FastRule | undefined)[];
  private readonly proposers: Proposers;
  /** By rule, its row in the walker if that finds all its matches; else 0. */
  private readonly rows: Int32Array;
  private attachment?: Attachment;
  /** Present if it pays to look for the rules' words before reading a sentence. */
  private readonly glance?: Glance;

  constructor(
    private readonly grammar: Grammar,
    private readonly rules: readonly Rule[],
    private readonly attach: Attach = toRarestWord,
  ) {
    const anchors = new Anchors(grammar);
    this.sentence = new SentenceIndex(grammar.vocabulary);
    this.anchors = rules.map((rule) => anchors.of(rule));
    this.proposers = new Proposers(grammar);
    this.rows = new Int32Array(rules.length);
    this.prepared = rules.map(() => undefined);
    if (rules.length <= FEW_RULES && this.anchors.every((own) => own.length > 0))
      this.glance = new Glance(this.anchors, grammar.vocabulary);
  }

  /** Calls `visit` for each rule worth trying on a sentence of `text`. */
  eachCandidate(
    text: TokenisedText,
    number: number,
    visit: (rule: FastRule, sentence: SentenceIndex, proposed: readonly Proposals[]) => void,
  ): void {
    if (this.glance && text.sentences.length > FEW_SENTENCES && !this.glance.mayMatch(text, number))
      return;
    const { sentence, prepared, rows } = this;
    const { walker } = this.proposers;
    const attachment = (this.attachment ??= this.attachRules(text));
    sentence.read(text, number);
    for (let i = 0, count = attachment.select(sentence); i < count; i++) {
      const id = attachment.selected[i]!;
      const row = rows[id]!;
      if (row === 0) this.visitSlowly(id, visit);
      else {
        const proposed = walker.propose(row, sentence);
        if (proposed) visit(prepared[id]!, sentence, proposed);
      }
    }
  }

  private visitSlowly(id: number, visit: Parameters<FastMatcher["eachCandidate"]>[2]): void {
    const { proposers, sentence } = this;
    const rule = (this.prepared[id] ??= new FastRule(this.rules[id]!, proposers, this.verdicts));
    const { proposer, unproposed } = rule;
    if (proposer && !unproposed) this.rows[id] = proposer.row;
    visit(rule, sentence, (proposer && proposers.walker.propose(proposer.row, sentence)) ?? []);
  }

  private attachRules(text: TokenisedText): Attachment {
    const frequency =
      this.rules.length > FEW_RULES ? keyFrequencies(text, this.grammar.vocabulary) : () => 0;
    return new Attachment(this.anchors, this.attach(this.anchors, frequency));
  }
}

/** How many tokens of a text have one of an anchor's keys. */
export function keyFrequencies(
  { forms }: Pick<TokenisedText, "forms">,
  vocabulary: Grammar["vocabulary"],
): (anchor: Anchor) => number {
  const byForm = new Int32Array(vocabulary.language.tokeniser.forms.length);
  for (let i = 0; i < forms.length; i++) byForm[forms[i]!]!++;
  const byKey = new Map<number, number>();
  byForm.forEach((count, form) => {
    for (const key of count > 0 ? vocabulary.numberer.keysOf(vocabulary.entry(form).word.id) : [])
      byKey.set(key, (byKey.get(key) ?? 0) + count);
  });
  const known = new Map<Anchor, number>();
  return (anchor) =>
    known.get(anchor) ??
    known
      .set(
        anchor,
        anchor.keys.reduce((sum, key) => sum + (byKey.get(key) ?? 0), 0),
      )
      .get(anchor)!;
}
