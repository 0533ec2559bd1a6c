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
  inner: InnerWord[];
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

/** The value of the form slot for a word whose capital, if any, position does not explain. */
export function shapeOf(key: string): number {
  const mark = key.length < 2 ? 0 : key.endsWith("'") ? APOSTROPHE : key.endsWith("-") ? HYPHEN : 0;
  return isCapitalised(key) ? CAPITAL | mark : mark || PLAIN;
}
