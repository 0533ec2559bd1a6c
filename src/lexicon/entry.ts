import { APOSTROPHE, CAPITAL, HYPHEN, PLAIN } from "../features/values.ts";
import { isCapitalised } from "../text/fold.ts";
import type { ContextMasks } from "./context.ts";
import type { Homographs } from "./homographs.ts";

/** A word inside a token, with offsets from the token's start. */
export interface InnerWord {
  word: Homographs;
  from: number;
  to: number;
  shape: number;
}

/** All that is known of a token's form, whatever is around it. */
export interface Entry {
  /** The token as one word. */
  word: Homographs;
  length: number;
  shape: number;
  /** The token as several words, if it can be: `de` `le`, or `porte` `fenêtre`. */
  inner: readonly InnerWord[];
  /** A listed compound: its inner words may be read, but no match starts or ends among them. */
  sealed: boolean;
  /** A bullet or an opening mark, after which a sentence has still not begun. */
  opening: boolean;
  /** A mark after which a capital is to be expected. */
  stop: boolean;
  context: ContextMasks;
  /** `word` under each set of context rules met so far. */
  inContext?: Map<number, Homographs>;
}

/** What a lattice needs of each form is copied to a row of integers, with these columns. */
export const WORD = 0;
export const LENGTH = 1;
export const SHAPE = 2;
export const FLAGS = 3;
export const OWN = 4;
export const NEXT = 5;
export const PREVIOUS = 6;
export const ROW = 8;
/** In `FLAGS`. */
export const OPENING = 1;
export const STOP = 2;
export const HAS_INNER = 4;

export function writeRow(rows: Int32Array, form: number, entry: Entry): void {
  const at = form * ROW;
  rows[at + WORD] = entry.word.id;
  rows[at + LENGTH] = entry.length;
  rows[at + SHAPE] = entry.shape;
  rows[at + FLAGS] =
    (entry.opening ? OPENING : 0) |
    (entry.stop ? STOP : 0) |
    (entry.inner.length > 0 ? HAS_INNER : 0);
  rows[at + OWN] = entry.context.own;
  rows[at + NEXT] = entry.context.next;
  rows[at + PREVIOUS] = entry.context.previous;
}

/** The value of the form slot for a word whose capital, if any, position does not explain. */
export function shapeOf(key: string): number {
  const mark = key.length < 2 ? 0 : key.endsWith("'") ? APOSTROPHE : key.endsWith("-") ? HYPHEN : 0;
  return isCapitalised(key) ? CAPITAL | mark : mark || PLAIN;
}
