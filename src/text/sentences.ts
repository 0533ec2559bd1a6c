import { withRoom } from "./columns.ts";
import type { TextConventions } from "./conventions.ts";
import { isCapitalised } from "./fold.ts";
import type { Form, Tokens } from "./tokeniser.ts";

const FINAL = /^(?:[.!?…]|\.{3})$/;
/** Raised figures are the number of a note. */
const CLOSING = /^(?:[.!?…»”)\]]|\.{3}|[⁰¹²³⁴-⁹]+)$/;
const BULLET = /^[-–—•·*]$/;
const LONGEST_MARK = "...".length;
/** A sentence runs on to a page that begins on the next line. */
const BLANK_LINE = /(?:\r\n|\r(?!\n)|\n)\s*[\r\n]|^[^\r\n]*\f|\u2029/;
const LINE_END = /[\r\n\f\u2029]/g;

/** In characters. A sentence is cut at the first space past it, or anywhere past twice as much. */
export const LONGEST_SENTENCE = 10_000;
/** From here on a comma or a line break ends a sentence, since few terms straddle one. */
export const LONG_SENTENCE = 9_000;

const IS_STOP = 1;
const IS_FINAL = 2;
const ENDS_IN_STOP = 4;
const IS_CLOSING = 8;
const IS_QUOTE = 16;
const IS_BULLET = 32;
const IS_OPENER = 64;
const IS_ABBREVIATION = 128;
const MAY_END = IS_STOP | IS_FINAL | ENDS_IN_STOP;
const LENGTH_SHIFT = 8;

/**
 * A single line break ends a sentence only before a bullet or a capitalised opener, so that wrapped
 * text stays whole.
 */
export class SentenceSplitter {
  private readonly abbreviations: Set<string>;
  private readonly openers: Set<string>;
  /** For each of the first `described` forms, its length above its flags. */
  private traits = new Int32Array(0);
  private described = 0;

  constructor(
    private readonly forms: readonly Form[],
    conventions: TextConventions,
  ) {
    this.abbreviations = new Set(conventions.abbreviations);
    this.openers = new Set(conventions.openers);
  }

  /** The index of each sentence's first token, then the number of tokens. */
  split(text: string, { starts, forms }: Tokens): Int32Array {
    const traits = this.describeForms();
    const bounds = [0];
    let ended = false;
    let begun = starts[0] ?? 0;
    let lineEnd = nextLineEnd(text, begun);
    for (let i = 1; i < starts.length; i++) {
      if (!ended) i = nextDoubt(starts, forms, traits, i, Math.min(lineEnd, begun + LONG_SENTENCE));
      const previous = traits[forms[i - 1]!]!;
      const from = starts[i - 1]! + (previous >> LENGTH_SHIFT);
      const to = starts[i]!;
      const own = traits[forms[i]!]!;
      if (previous & IS_STOP) {
        const before = i > 1 ? traits[forms[i - 2]!]! : 0;
        const abbreviated =
          before & IS_ABBREVIATION && starts[i - 2]! + (before >> LENGTH_SHIFT) === starts[i - 1];
        ended ||= !abbreviated || (own & IS_OPENER) !== 0;
      } else if (previous & IS_FINAL) ended = true;
      else if (previous & ENDS_IN_STOP) ended ||= (own & IS_OPENER) !== 0;

      let breaks = ended && from < to && !(own & IS_CLOSING);
      if (to > lineEnd) {
        breaks ||= isBreak(text.slice(from, to), own);
        lineEnd = nextLineEnd(text, to);
      }
      if (!breaks && to - begun >= LONG_SENTENCE) breaks = isCut(text, from, to, to - begun);
      if (breaks) {
        bounds.push(i);
        begun = to;
      }
      if (breaks || !(own & (IS_CLOSING | IS_QUOTE))) ended = false;
    }
    if (starts.length > 0) bounds.push(starts.length);
    return new Int32Array(bounds);
  }

  private describeForms(): Int32Array {
    const { forms } = this;
    const traits = (this.traits = withRoom(this.traits, forms.length));
    for (; this.described < forms.length; this.described++) {
      const { key, length } = forms[this.described]!;
      traits[this.described] = (length << LENGTH_SHIFT) | this.flagsOf(key);
    }
    return traits;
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

function nextLineEnd(text: string, from: number): number {
  LINE_END.lastIndex = from;
  return LINE_END.test(text) ? LINE_END.lastIndex - 1 : text.length;
}

/** From `first` on, the first token that follows a mark which may end a sentence, or does not begin before `limit`; or the last. */
function nextDoubt(
  starts: Int32Array,
  forms: Int32Array,
  traits: Int32Array,
  first: number,
  limit: number,
): number {
  const last = starts.length - 1;
  let i = first;
  while (i < last && starts[i]! < limit && !(traits[forms[i - 1]!]! & MAY_END)) i++;
  return i;
}

/** Whether the space before a token with these flags ends a sentence. */
function isBreak(gap: string, flags: number): boolean {
  return BLANK_LINE.test(gap) || ((flags & (IS_BULLET | IS_OPENER)) !== 0 && /[\r\n]/.test(gap));
}

/** Whether a long sentence, of `length` characters so far, is cut at the gap between two tokens. */
function isCut(text: string, from: number, to: number, length: number): boolean {
  if (from === to) return length >= 2 * LONGEST_SENTENCE;
  return length >= LONGEST_SENTENCE || /[,;:\r\n]/.test(text.slice(from - 1, to));
}
