import type { TextConventions } from "./conventions.ts";
import { fold } from "./fold.ts";
import { keyOf, type Part, WordSplitter } from "./word-splitter.ts";

/** One distinct way a token is written. Each is analysed once, however often it occurs. */
export interface Form {
  id: number;
  key: string;
  /** Its length in the source, which normalising may have changed in the key. */
  length: number;
  /** What hyphens and apostrophes join inside it, with offsets from its start; else empty. */
  parts: readonly Part[];
}

/** Token `i` begins at `starts[i]` and is written as the form numbered `forms[i]`. */
export interface Tokens {
  starts: Int32Array;
  forms: Int32Array;
}

interface Piece {
  offset: number;
  form: Form;
}

const LETTERS = String.raw`[\p{L}\p{N}][\p{L}\p{M}\p{N}]*`;
const LINE_BREAK = String.raw`[-\u2010\u2011\u00ad][^\S\r\n]*(?:\r\n?|\n)[^\S\r\n]*(?=\p{L})`;
const JOINT = String.raw`(?:${LINE_BREAK}|[-\u2010\u2011\u00ad'’‘]|(?<=\d)[.,](?=\d))`;
const INITIALS = String.raw`(?:\p{Lu}\p{M}?\.){2,32}`;
const SYMBOL = String.raw`\.{3}|[^\s\u00ad\u200b]`;
// Bounding the joints keeps one endless run from overflowing the matcher's stack.
const RUN = new RegExp(`${INITIALS}|${LETTERS}(?:${JOINT}${LETTERS}){0,64}['’]?|${SYMBOL}`, "gu");
const WORDLIKE = /^[\p{L}\p{N}]/u;

/** Cuts text into tokens. Rules and corpora go through the same one, and share its forms. */
export class Tokeniser {
  readonly forms: Form[] = [];
  private readonly runs = new Map<string, Piece[]>();
  private readonly interned = new Map<string, Form>();
  private readonly splitter: WordSplitter;

  constructor(conventions: TextConventions, isWord: (key: string) => boolean) {
    this.splitter = new WordSplitter(conventions, isWord);
  }

  tokenise(text: string): Tokens {
    let starts: Int32Array = new Int32Array((text.length >> 2) + 16);
    let forms: Int32Array = new Int32Array(starts.length);
    let count = 0;
    RUN.lastIndex = 0;
    for (let run; (run = RUN.exec(text));) {
      for (const piece of this.runs.get(run[0]) ?? this.cut(run[0])) {
        if (count === starts.length) [starts, forms] = [grown(starts), grown(forms)];
        starts[count] = run.index + piece.offset;
        forms[count++] = piece.form.id;
      }
    }
    return { starts: starts.slice(0, count), forms: forms.slice(0, count) };
  }

  /** Whether any text so far had a token written so. */
  hasSeen(written: string): boolean {
    return this.interned.has(written);
  }

  private cut(run: string): Piece[] {
    const words = WORDLIKE.test(run)
      ? this.splitter.split(run)
      : [[{ key: fold(run), from: 0, to: run.length }]];
    const pieces = words.map((parts) => ({
      offset: parts[0]!.from,
      form: this.intern(run, parts),
    }));
    this.runs.set(run, pieces);
    return pieces;
  }

  private intern(run: string, parts: Part[]): Form {
    const offset = parts[0]!.from;
    const written = run.slice(offset, parts.at(-1)!.to);
    let form = this.interned.get(written);
    if (!form) {
      const inner = parts.map(({ key, from, to }) => ({
        key,
        from: from - offset,
        to: to - offset,
      }));
      form = {
        id: this.forms.length,
        key: keyOf(parts),
        length: written.length,
        parts: parts.length > 1 ? inner : [],
      };
      this.forms.push(form);
      this.interned.set(written, form);
    }
    return form;
  }
}

function grown(array: Int32Array): Int32Array {
  const larger = new Int32Array(array.length * 2);
  larger.set(array);
  return larger;
}
