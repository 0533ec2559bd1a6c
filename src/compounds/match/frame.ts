import type { Values } from "../../features/values.ts";
import type { Reading } from "../../lexicon/reading.ts";
import type { Span } from "../diagnostic.ts";
import type { Block, Term, Variant } from "../model.ts";

/** One homograph of a word, read from the text or generated. `P` is a position among words. */
export interface Leaf<P> {
  kind: "leaf";
  text: string;
  reading: Reading;
  /** The reading's values, with the form that the word has here. */
  values: Values;
  /** Where the word lies in the text; both 0 for a generated one. */
  start: number;
  end: number;
  next: P;
}

/** A repeated term, taken a definite number of times. */
export interface Run {
  kind: "run";
  terms: Term[];
  block: Block;
  span: Span;
}

export type Node<P> = Variant | Term | Run | Leaf<P>;

/** One block of the machine's stack, and one node of the tree that the stack spells in preorder. */
export interface Frame<P> {
  node: Node<P>;
  parent: Frame<P> | undefined;
  /** Its index among its parent's options. */
  place: number;
  depth: number;
  /** The position in the text when it was pushed. */
  at: P;
  /** Its alternatives, or for a concatenation the terms that must all follow. */
  options: readonly Node<P>[];
  /** How many of the options have been pushed. */
  rank: number;
  /** Those of its children that are on the stack. */
  children: Frame<P>[];
  /** Set by unification. */
  values: Values;
}

export function isConcatenation(node: Node<unknown>): boolean {
  return node.kind === "sequence" || node.kind === "run";
}

export function leavesOf<P>(frame: Frame<P>): Leaf<P>[] {
  return frame.node.kind === "leaf" ? [frame.node] : frame.children.flatMap(leavesOf);
}

/** The variant whose body a frame is part of. */
export function variantOf(frame: Frame<unknown>): Variant {
  let current = frame;
  while (current.node.kind !== "variant") current = current.parent!;
  return current.node;
}
