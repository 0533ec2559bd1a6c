import type { TextConventions } from "./conventions.ts";
import { isCapitalised } from "./fold.ts";
import type { Form, Tokens } from "./tokeniser.ts";

const FINAL = /^(?:[.!?…]|\.{3})$/;
const CLOSING = /^(?:[.!?…»”)\]]|\.{3})$/;
const BULLET = /^[-–—•·*]$/;
const LONGEST_MARK = "...".length;
const BLANK_LINE = /(?:\r\n|\r(?!\n)|\n)\s*[\r\n]|[\f\u2029]/;

/** In characters. A sentence is cut at the first space past it, or anywhere past twice as much. */
export const LONGEST_SENTENCE = 10_000;
/** From here on a comma or a line break ends a sentence, since few terms straddle one. */
export const LONG_SENTENCE = 9_000;

const [IS_STOP, IS_FINAL, ENDS_IN_STOP, IS_CLOSING, IS_QUOTE] = [1, 2, 4, 8, 16];
const [IS_BULLET, IS_OPENER, IS_ABBREVIATION] = [32, 64, 128];

/**
 * A single line break ends a sentence only before a bullet or a capitalised opener, so that wrapped
 * text stays whole.
 */
export class SentenceSplitter {
  private readonly abbreviations: Set<string>;
  private readonly openers: Set<string>;
  /** By form. */
  private readonly flags: number[] = [];
  private readonly lengths: number[] = [];

  constructor(
    private readonly forms: readonly Form[],
    conventions: TextConventions,
  ) {
    this.abbreviations = new Set(conventions.abbreviations);
    this.openers = new Set(conventions.openers);
  }

  /** The index of each sentence's first token, then the number of tokens. */
  split(text: string, { starts, forms }: Tokens): Int32Array {
    const { flags, lengths } = this;
    for (const { key, length } of this.forms.slice(flags.length)) {
      flags.push(this.flagsOf(key));
      lengths.push(length);
    }
    const bounds = [0];
    let ended = false;
    let begun = starts[0] ?? 0;
    for (let i = 1; i < starts.length; i++) {
      const previous = flags[forms[i - 1]!]!;
      const own = flags[forms[i]!]!;
      const from = starts[i - 1]! + lengths[forms[i - 1]!]!;
      const to = starts[i]!;
      if (previous & IS_STOP) {
        const abbreviated =
          i > 1 &&
          flags[forms[i - 2]!]! & IS_ABBREVIATION &&
          starts[i - 2]! + lengths[forms[i - 2]!]! === starts[i - 1];
        ended ||= !abbreviated || (own & IS_OPENER) !== 0;
      } else if (previous & IS_FINAL) ended = true;
      else if (previous & ENDS_IN_STOP) ended ||= (own & IS_OPENER) !== 0;

      let breaks = ended && from < to && !(own & IS_CLOSING);
      if (!breaks && from < to && (to - from > 1 || text.charCodeAt(from) !== 0x20)) {
        const gap = text.slice(from, to);
        breaks =
          BLANK_LINE.test(gap) || ((own & (IS_BULLET | IS_OPENER)) !== 0 && /[\r\n]/.test(gap));
      }
      if (!breaks && to - begun >= LONG_SENTENCE) breaks = isCut(text, from, to, to - begun);
      if (breaks) {
        bounds.push(i);
        begun = to;
      }
      if (breaks || !(own & (IS_CLOSING | IS_QUOTE))) ended = false;
    }
    if (starts.length > 0) bounds.push(starts.length);
    return Int32Array.from(bounds);
  }

  private flagsOf(key: string): number {
    const lower = key.toLowerCase();
    const opens = this.openers.has(lower) && isCapitalised(key) && !/^.\p{Lu}/u.test(key);
    const flags =
      (key.endsWith(".") ? ENDS_IN_STOP : 0) |
      (opens ? IS_OPENER : 0) |
      (this.abbreviations.has(lower) ? IS_ABBREVIATION : 0);
    if (key.length > LONGEST_MARK) return flags;
    return (
      flags |
      (key === "." ? IS_STOP : 0) |
      (FINAL.test(key) ? IS_FINAL : 0) |
      (CLOSING.test(key) ? IS_CLOSING : 0) |
      (key === '"' ? IS_QUOTE : 0) |
      (BULLET.test(key) ? IS_BULLET : 0) |
      (/^\p{Lu}$/u.test(key) ? IS_ABBREVIATION : 0)
    );
  }
}

/** Whether a long sentence, of `length` characters so far, is cut at the gap between two tokens. */
function isCut(text: string, from: number, to: number, length: number): boolean {
  if (from === to) return length >= 2 * LONGEST_SENTENCE;
  return length >= LONGEST_SENTENCE || /[,;:\r\n]/.test(text.slice(from - 1, to));
}
