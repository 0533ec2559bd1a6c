import type { TextConventions } from "./conventions.ts";
import { fold } from "./fold.ts";
import { runEnd, runStart, RunTable } from "./runs.ts";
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

const WORDLIKE = /^[\p{L}\p{N}]/u;

/** Cuts text into tokens. Rules and corpora go through the same one, and share its forms. */
export class Tokeniser {
  readonly forms: Form[] = [];
  private readonly table = new RunTable();
  /** The tokens of run `n` are pairs of an offset and a form, from `firstPiece[n]` to `firstPiece[n + 1]`. */
  private readonly pieces: number[] = [];
  private readonly firstPiece = [0];
  private readonly interned = new Map<string, Form>();
  private readonly splitter: WordSplitter;

  constructor(conventions: TextConventions, isWord: (key: string) => boolean) {
    this.splitter = new WordSplitter(conventions, isWord);
  }

  tokenise(text: string): Tokens {
    let starts: Int32Array = new Int32Array((text.length >> 2) + 8);
    let forms: Int32Array = new Int32Array(starts.length);
    let count = 0;
    const { table, pieces, firstPiece } = this;
    for (let start = runStart(text, 0); start < text.length;) {
      const end = runEnd(text, start);
      const run = table.numberOf(text, start, end);
      if (run === firstPiece.length - 1) this.cut(table.runs[run]!);
      for (let piece = firstPiece[run]!; piece < firstPiece[run + 1]!; piece += 2) {
        if (count === starts.length) {
          starts = grown(starts);
          forms = grown(forms);
        }
        starts[count] = start + pieces[piece]!;
        forms[count++] = pieces[piece + 1]!;
      }
      start = runStart(text, end);
    }
    return { starts: starts.slice(0, count), forms: forms.slice(0, count) };
  }

  /** Whether any text so far had a token written so. */
  hasSeen(written: string): boolean {
    return this.interned.has(written);
  }

  private cut(run: string): void {
    const words = WORDLIKE.test(run)
      ? this.splitter.split(run)
      : [[{ key: fold(run), from: 0, to: run.length }]];
    for (const parts of words) this.pieces.push(parts[0]!.from, this.intern(run, parts).id);
    this.firstPiece.push(this.pieces.length);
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
