import type { TokenisedText } from "../../../lexicon/language.ts";
import type { Point } from "../../../lexicon/lattice.ts";
import type { Grammar, Rule } from "../../model.ts";
import { FastRule, Verdicts } from "./fast-rule.ts";
import { type Anchor, Anchors } from "./keys.ts";
import { SentenceIndex } from "./sentence-index.ts";

/** With no more rules than this, it pays to look for their words before reading each sentence. */
const FEW_RULES = 30;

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
  readonly sentence: SentenceIndex;
  readonly verdicts = new Verdicts();
  private readonly rules: FastRule[];
  private attached?: (FastRule[] | undefined)[];
  /** Rules with no word of their own, to be tried everywhere. */
  private readonly unattached: FastRule[];
  /** For each form, bit `i` says that it has a key of rule `i`'s first anchor, or of its last. */
  private readonly firstBits: number[] = [];
  private readonly lastBits: number[] = [];

  constructor(
    private readonly grammar: Grammar,
    rules: readonly Rule[],
    private readonly attach: Attach = toRarestWord,
  ) {
    const anchors = new Anchors(grammar);
    this.sentence = new SentenceIndex(grammar.vocabulary.numberer);
    this.rules = rules.map((rule, id) => new FastRule(rule, anchors.of(rule), id, grammar));
    this.unattached = this.rules.filter((rule) => rule.anchors.length === 0);
  }

  /** False if a glance at a sentence's tokens shows that no rule can match there. */
  mayMatch(text: TokenisedText, sentence: number): boolean {
    if (this.rules.length > FEW_RULES || this.unattached.length > 0) return true;
    const { firstBits, lastBits } = this;
    let first = 0;
    let last = 0;
    for (let i = text.sentences[sentence]!, end = text.sentences[sentence + 1]!; i < end; i++) {
      const form = text.forms[i]!;
      if (form >= firstBits.length || firstBits[form] === -1) this.markForm(form);
      first |= firstBits[form]!;
      last |= lastBits[form]!;
    }
    return (first & last) !== 0;
  }

  /** Indexes a sentence of `text`, and calls `visit` for each rule worth trying on it. */
  eachCandidate(
    text: TokenisedText,
    points: readonly Point[],
    visit: (rule: FastRule) => void,
  ): void {
    const attached = (this.attached ??= this.attachRules(text));
    const { sentence } = this;
    sentence.index(points);
    for (const rule of this.unattached) visit(rule);
    for (const key of sentence.keys) {
      const rules = key < attached.length ? attached[key] : undefined;
      if (!rules) continue;
      for (const rule of rules) {
        if (rule.stamp === sentence.stamp) continue;
        rule.stamp = sentence.stamp;
        const { anchors } = rule;
        let i = 0;
        while (i < anchors.length && sentence.hasAny(anchors[i]!.keys)) i++;
        if (i === anchors.length) visit(rule);
      }
    }
  }

  private markForm(form: number): void {
    while (this.firstBits.length <= form) this.lastBits[this.firstBits.push(-1) - 1] = 0;
    const keys = this.grammar.vocabulary.keysOf(form);
    const bits = (pick: number): number =>
      this.rules.reduce(
        (mask, { anchors }, i) =>
          anchors.at(pick)!.keys.some((key) => keys.includes(key)) ? mask | (1 << i) : mask,
        0,
      );
    this.firstBits[form] = bits(0);
    this.lastBits[form] = bits(-1);
  }

  private attachRules(text: TokenisedText): (FastRule[] | undefined)[] {
    const { vocabulary } = this.grammar;
    const frequency = this.rules.length > FEW_RULES ? keyFrequencies(text, vocabulary) : () => 0;
    const chosen = this.attach(
      this.rules.map(({ anchors }) => anchors),
      frequency,
    );
    const attached = Array.from<FastRule[] | undefined>({ length: vocabulary.numberer.size });
    for (const [i, rule] of this.rules.entries())
      for (const key of chosen[i]?.keys ?? []) (attached[key] ??= []).push(rule);
    return attached;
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
    for (const key of count > 0 ? vocabulary.entry(form).word.keys : [])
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
