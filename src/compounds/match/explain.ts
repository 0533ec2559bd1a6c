import type { Schema } from "../../features/schema.ts";
import { CATEGORY } from "../../features/values.ts";
import { named, t } from "../../text/messages/messages.ts";
import type { Span } from "../diagnostic.ts";
import type { Term } from "../model.ts";
import { printBlock, printName, printTerm } from "../notation/print.ts";
import { type Frame, leavesOf, variantOf } from "./frame.ts";
import { type Clash, supplier } from "./unify.ts";

/** A feature's value, and the words it came from. */
export interface Witness {
  value: string;
  words: string;
  start: number;
  end: number;
}

/** Why unification failed. */
export interface Cause {
  kind: "constraint" | "agreement";
  feature: string;
  found: Witness;
  /** The constraint's value, or the other side of the agreement. */
  expected: Pick<Witness, "value"> & Partial<Witness>;
  /** The rule whose term sets the condition, and that term's source. */
  rule: string;
  span: Span;
  message: string;
}

export function explain<P>({ frame, slot, other }: Clash<P>, schema: Schema): Cause {
  const term = frame.node as Term;
  const feature = schema.name(slot);
  const found = witness(frame, slot, schema);
  const is = (side: Frame<P>, { words }: Witness): string =>
    t`"${words}" is ${schema.gloss(slot, side.values[slot] ?? 0)}`;
  const common = { feature, found, rule: variantOf(frame).rule, span: term.span };
  if (other) {
    const expected = witness(other, slot, schema);
    const message = term.block[slot]!.differs
      ? t`${named(feature)} must differ: ${is(frame, found)} and ${is(other, expected)}`
      : t`no agreement in ${named(feature)}: ${is(frame, found)} but ${is(other, expected)}`;
    return { kind: "agreement", ...common, expected, message };
  }
  const { allow } = term.block[slot]!;
  const expected = { value: schema.label(slot, allow) };
  const reading = leavesOf(frame).find((leaf) => leaf.reading.discarded)?.reading;
  // The tagger's flag is the last feature of a pack.
  if (reading && slot === reading.values.length - 1) {
    const message = t`"${found.words}" as ${schema.gloss(CATEGORY, reading.values[CATEGORY]!)} was discarded by the tagger, as unlikely among the words around it; a rule without -${feature} takes it`;
    return { kind: "constraint", ...common, expected, message };
  }
  const written =
    "terms" in term
      ? t`the ${named(printName(term))} ${printBlock(term.block, schema)}`
      : printTerm(term, schema);
  const message = t`wrong ${named(feature)}: ${is(frame, found)} but ${written} must be ${schema.gloss(slot, allow)}`;
  return { kind: "constraint", ...common, expected, message };
}

function witness<P>(frame: Frame<P>, slot: number, schema: Schema): Witness {
  let origin = frame;
  for (let next; (next = supplier(origin, slot));) origin = next;
  const leaves = leavesOf(origin);
  return {
    value: schema.label(slot, frame.values[slot] ?? 0),
    words: leaves.map(({ text }) => text).join(" "),
    start: leaves[0]?.start ?? 0,
    end: leaves.at(-1)?.end ?? 0,
  };
}
