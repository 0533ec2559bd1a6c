import type { TokenisedText } from "../../lexicon/language.ts";
import { buildLattice, type Point } from "../../lexicon/lattice.ts";
import { named, t } from "../../text/messages/messages.ts";
import type { Span } from "../diagnostic.ts";
import { LIMITS } from "../limits.ts";
import type { RuleSet, Rule, Term, Variant } from "../model.ts";
import { printBlock, printName, printTerm } from "../notation/print.ts";
import { explain } from "./explain.ts";
import { type Frame, isConcatenation, variantOf } from "./frame.ts";
import { Machine, type Status } from "./machine.ts";
import { readWords } from "./read-words.ts";
import { solutionOf } from "./solutions.ts";
import type { Trace, TraceStep, UnificationStep } from "./trace-data.ts";
import { eachAgreement, unify } from "./unify.ts";

/**
 * Records the reference machine at work on a text. Like the thesis, it shows only the attempts
 * from points where the rule reads a word; if there is none, it shows the first.
 */
export function trace(
  grammar: RuleSet,
  rule: Rule,
  text: TokenisedText,
  limit: number = LIMITS.traceSteps,
): Trace {
  const recorder = new Recorder(grammar, limit);
  let first: Point | undefined;
  for (let sentence = 0; sentence < text.sentences.length - 1 && !recorder.truncated; sentence++) {
    for (const point of buildLattice(text, sentence, grammar.vocabulary)) {
      if (point.sealed || point.arcs.length === 0 || recorder.truncated) continue;
      first ??= point;
      const before = recorder.steps.length;
      const readAWord = rule.variants.map((variant) => recorder.run(variant, point)).includes(true);
      if (!readAWord && !recorder.truncated) recorder.steps.length = before;
    }
  }
  if (first && recorder.steps.length === 0)
    for (const variant of rule.variants) recorder.run(variant, first);
  return { steps: recorder.steps, truncated: recorder.truncated };
}

class Recorder {
  readonly steps: TraceStep[] = [];
  truncated = false;
  /** The steps of unification, of which each finished tree has one a block. */
  private unified = 0;
  /** The step that pushed each frame. */
  private readonly pushedAt = new WeakMap<Frame<Point>, number>();
  private readonly labels = new WeakMap<object, string>();

  constructor(
    private readonly grammar: RuleSet,
    private readonly limit: number,
  ) {}

  /** Returns whether any word was read. */
  run(variant: Variant, point: Point): boolean {
    const machine = new Machine(this.grammar.rules, readWords, variant, point, false);
    const start = point.arcs[0]!.start;
    let readAWord = false;
    for (let status; (status = machine.step()) !== "exhausted";) {
      if (this.steps.length === this.limit || this.unified > LIMITS.traceSteps) {
        this.truncated = true;
        break;
      }
      const { stack } = machine;
      const frame = stack.at(-1)!;
      const { node } = frame;
      readAWord ||= node.kind === "leaf";
      this.pushedAt.set(frame, this.steps.length);
      this.steps.push({
        height: stack.length,
        below: this.stepOf(stack.at(-2)),
        parent: this.stepOf(frame.parent),
        place: frame.place,
        options: frame.options.length,
        kind: node.kind,
        choice: node.kind !== "leaf" && !isConcatenation(node),
        label: this.label(frame),
        rule: variantOf(frame).rule,
        span: spanOf(frame),
        start,
        end: machine.at === point ? start : machine.at.offset,
        ...(node.kind === "leaf" && { word: { start: node.start, end: node.end } }),
        ...this.outcome(status, machine, point),
      });
    }
    return readAWord;
  }

  private stepOf(frame: Frame<Point> | undefined): number {
    return frame ? this.pushedAt.get(frame)! : -1;
  }

  private label({ node }: Frame<Point>): string {
    const { schema } = this.grammar;
    if (node.kind === "leaf") return `${node.text} ${schema.show(node.values)}`;
    let label = this.labels.get(node);
    if (label === undefined) {
      if (node.kind === "variant") label = `<${node.rule}> ${node.label}`.trim();
      else if (node.kind === "run") label = `${node.terms.length} ×`;
      else
        label =
          "terms" in node
            ? `${named(printName(node))} ${printBlock(node.block, schema)}`.trim()
            : printTerm(node, schema);
      this.labels.set(node, label);
    }
    return label;
  }

  private outcome(status: Status, { stack, at }: Machine<Point>, from: Point): Partial<TraceStep> {
    if (status === "too-deep")
      return {
        outcome: "refused",
        message: t`calls nest deeper than the limit of ${LIMITS.nesting}`,
      };
    if (status === "missing") {
      const wanted = printTerm(stack.at(-1)!.node as Term, this.grammar.schema);
      const found = at.arcs[0] ? `"${at.arcs[0].word.key}"` : t`the end of the sentence`;
      return { outcome: "missing", message: t`missing word: expected ${wanted}, found ${found}` };
    }
    if (status !== "complete") return {};
    if (at === from) return { outcome: "refused", message: t`no word was read` };
    if (at.sealed)
      return { outcome: "refused", message: t`the match would end inside a compound word` };

    const unification: UnificationStep[] = [];
    const { schema } = this.grammar;
    const clashes = unify(stack[0]!, (frame, found) => {
      if (unification.at(-1)?.causes.length) return;
      const causes = found.map((clash) => explain(clash, schema));
      const agreements: UnificationStep["agreements"] = [];
      eachAgreement(frame, (term, slot, other) => {
        const holds = !found.some(
          (clash) => clash.frame === term && clash.slot === slot && clash.other,
        );
        agreements.push({
          from: this.stepOf(term),
          to: this.stepOf(other),
          feature: schema.name(slot),
          holds,
        });
      });
      unification.push({
        step: this.stepOf(frame),
        values: schema.show(frame.values),
        causes,
        agreements,
      });
    });
    this.unified += unification.length;
    if (clashes.length > 0) {
      const message = unification
        .at(-1)!
        .causes.map((cause) => cause.message)
        .join("; ");
      return { outcome: "clash", message, unification };
    }
    const { via } = solutionOf(stack, clashes);
    return {
      outcome: "match",
      message: via.length > 0 ? t`match by ${via.join(", ")}` : t`match`,
      unification,
    };
  }
}

function spanOf({ node, parent }: Frame<Point>): Span {
  return node.kind === "leaf" ? spanOf(parent!) : node.span;
}
