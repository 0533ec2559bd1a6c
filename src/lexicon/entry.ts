import { APOSTROPHE, CAPITAL, HYPHEN, PLAIN } from "../features/values.ts";
import { isCapitalised } from "../text/fold.ts";
import type { Homographs } from "./homographs.ts";

/** A word inside a token, with offsets from the token's start. */
export interface InnerWord {
  word: Homographs;
  from: number;
  to: number;
  shape: number;
}

// What is known of a form, whatever is around it, is a row of integers with these columns.
/** The token as one word. */
export const WORD = 0;
export const LENGTH = 1;
/** Its shape, under the flags below. */
export const FLAGS = 2;
/** Its cell in `Phrases`. */
export const PHRASE = 3;
/** Its class for the tagger. */
export const CLASS = 4;
/** The number of its list of inner words, or 0: `de` `le`, or `porte` `fenêtre`. */
export const INNER = 5;
/** The categories that the tagger last discarded from it, and the word that this left. */
export const DISCARDED = 6;
export const IN_CONTEXT = 7;
export const ROW = 8;

// In `FLAGS`.
export const SHAPE_BITS = 15;
/** A bullet or an opening mark, after which a sentence has still not begun. */
export const OPENING = 16;
/** A mark after which a capital is to be expected. */
export const STOP = 32;
/** A compound that is a word of its own: its inner words may be read, but no match starts or ends among them. */
export const SEALED = 64;

/** The flags that follow from a key alone. */
export function marksOf(key: string): number {
  const opening = key.length === 1 && `-–—•·*«“"'([`.includes(key);
  const stop = key.endsWith(".") || (key.length === 1 && ":«“".includes(key));
  return (opening ? OPENING : 0) | (stop ? STOP : 0);
}

/** The value of the form slot for a word whose capital, if any, position does not explain. */
export function shapeOf(key: string): number {
  const mark = key.length < 2 ? 0 : key.endsWith("'") ? APOSTROPHE : key.endsWith("-") ? HYPHEN : 0;
  return isCapitalised(key) ? CAPITAL | mark : mark || PLAIN;
}
