import type { TokenisedText } from "../../../lexicon/language.ts";
import type { Grammar, Rule } from "../../model.ts";
import { type Attach, Attachment } from "./attachment.ts";
import { FastRule } from "./fast-rule.ts";
import { FEW_RULES, Glance } from "./glance.ts";
import { Judge } from "./judge.ts";
import { Anchors } from "./anchors.ts";
import { Proposers } from "./proposer.ts";
import { SentenceIndex } from "./sentence-index.ts";
import { Verdicts } from "./verdicts.ts";
import type { Proposals } from "./walker.ts";

/** So short a text, such as an example, is read sooner than a glance is prepared. */
const FEW_SENTENCES = 3;
const NO_PROPOSALS: readonly Proposals[] = [];

/** Tells, for a sentence, the rules whose words are all in it. */
export class FastMatcher {
  private readonly sentence: SentenceIndex;
  private readonly verdicts: Verdicts;
  private readonly judge: Judge;
  private readonly prepared: (FastRule | undefined)[];
  private readonly proposers: Proposers;
  /** By rule, its row in the walker if that finds all its matches; else 0. */
  private readonly rows: Int32Array;
  private readonly attachment: Attachment;
  /** The rules whose abbreviations are attached apart, and numbered on from the last rule. */
  private readonly abbreviated: number[] = [];
  /** Present if it pays to look for the rules' words before reading a sentence. */
  private readonly glance?: Glance;

  constructor(
    grammar: Grammar,
    private readonly rules: readonly Rule[],
    attach?: Attach,
  ) {
    const finder = new Anchors(grammar);
    const anchors = rules.map((rule) =>
      rule.listed ? finder.ofFullForm(rule.listed) : finder.of(rule),
    );
    for (let id = 0; id < rules.length; id++) {
      const { listed } = rules[id]!;
      const short = listed && finder.ofAbbreviation(listed);
      if (!short) continue;
      anchors.push(short);
      this.abbreviated.push(id);
    }
    this.attachment = new Attachment(anchors, attach);
    this.sentence = new SentenceIndex(grammar.vocabulary, this.attachment);
    this.judge = new Judge(grammar, this.sentence.lattice);
    this.proposers = new Proposers(grammar);
    this.verdicts = new Verdicts(this.proposers.walker, grammar.vocabulary.numberer);
    this.rows = new Int32Array(rules.length);
    this.prepared = rules.map(() => undefined);
    if (anchors.length <= FEW_RULES && anchors.every((own) => own.length > 0))
      this.glance = new Glance(anchors, grammar.vocabulary);
  }

  /** The first sentence from `first` on that is worth reading, or `last` if none is before it. */
  next(text: TokenisedText, first: number, last: number): number {
    return this.glance && text.sentences.length > FEW_SENTENCES
      ? this.glance.next(text, first, last)
      : first;
  }

  /** Calls `visit` for each rule worth trying on a sentence of `text`. */
  eachCandidate(
    text: TokenisedText,
    number: number,
    visit: (rule: FastRule, sentence: SentenceIndex, proposed: readonly Proposals[]) => void,
  ): void {
    const { sentence, prepared, rows, attachment } = this;
    const { walker } = this.proposers;
    sentence.read(text, number);
    for (let i = 0, count = attachment.select(sentence); i < count; i++) {
      const id = attachment.selected[i]!;
      const row = id < rows.length ? rows[id]! : 0;
      const limit = attachment.limits[i]!;
      if (row === 0) this.visitSlowly(id, limit, visit);
      else {
        const proposed = walker.propose(row, sentence, limit);
        if (proposed) visit(prepared[id]!, sentence, proposed);
      }
    }
  }

  private visitSlowly(
    entry: number,
    limit: number,
    visit: Parameters<FastMatcher["eachCandidate"]>[2],
  ): void {
    const { proposers, sentence, rules } = this;
    const id = entry < rules.length ? entry : this.abbreviated[entry - rules.length]!;
    const rule = (this.prepared[id] ??= new FastRule(
      rules[id]!,
      proposers,
      this.verdicts,
      this.judge,
    ));
    // Its full form and its abbreviation may both wake it, each with a limit of its own.
    if (rule.lastSentence === sentence.stamp) return;
    rule.lastSentence = sentence.stamp;
    const { proposer, unproposed } = rule;
    if (proposer && !unproposed) this.rows[id] = proposer.row;
    const before = unproposed ? sentence.lattice.pointCount : limit;
    visit(
      rule,
      sentence,
      (proposer && proposers.walker.propose(proposer.row, sentence, before)) ?? NO_PROPOSALS,
    );
  }
}
