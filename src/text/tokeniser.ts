import { withRoom } from "./columns.ts";
import type { TextConventions } from "./conventions.ts";
import { fold } from "./fold.ts";
import { RunScanner } from "./runs.ts";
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

const NO_PARTS: readonly Part[] = [];
/** The buffers are given up after a text of more tokens than this. */
const KEPT_TOKENS = 1 << 17;
/** A reference or a date is one word: `R4412-1` does not hold the number 1. */
const CODE = /^[A-Z]{0,3}\d+(?:-\d+)+$/;
const WORDLIKE = /^[\p{L}\p{N}]/u;

/** Cuts text into tokens. Rules and corpora go through the same one, and share its forms. */
export class Tokeniser {
  readonly forms: Form[] = [];
  /** The numbers of a run are its tokens, as pairs of an offset and a form. */
  private readonly scanner = new RunScanner((run) => this.cut(run));
  private buffers = { starts: new Int32Array(0), forms: new Int32Array(0) };
  private readonly interned = new Map<string, Form>();
  private readonly splitter: WordSplitter;

  constructor(conventions: TextConventions, isWord: (key: string) => boolean) {
    this.splitter = new WordSplitter(conventions, isWord);
  }

  tokenise(text: string): Tokens {
    const { count, starts, forms } = this.scan(text);
    if (count > KEPT_TOKENS) this.buffers = { starts: new Int32Array(0), forms: new Int32Array(0) };
    return { starts: starts.slice(0, count), forms: forms.slice(0, count) };
  }

  /** Like `tokenise`, but the tokens are the first `count` of buffers that the next call overwrites. */
  scan(text: string): Tokens & { count: number } {
    const { scanner, buffers } = this;
    let { starts, forms } = buffers;
    let count = 0;
    scanner.end = 0;
    for (let at; (at = scanner.next(text)) >= 0;) {
      const { records, start } = scanner;
      for (const end = at + records[at++]!; at < end; at += 2) {
        if (count === starts.length) {
          starts = buffers.starts = withRoom(starts, count + 64);
          forms = buffers.forms = withRoom(forms, count + 64);
        }
        starts[count] = start + records[at]!;
        forms[count++] = records[at + 1]!;
      }
    }
    return { starts, forms, count };
  }

  /** Whether any text so far had a token written so. */
  hasSeen(written: string): boolean {
    return this.interned.has(written);
  }

  private cut(run: string): number[] {
    const words =
      WORDLIKE.test(run) && !CODE.test(run)
        ? this.splitter.split(run)
        : [[{ key: fold(run), from: 0, to: run.length }]];
    const tokens: number[] = [];
    for (const parts of words) tokens.push(parts[0]!.from, this.intern(run, parts).id);
    return tokens;
  }

  private intern(run: string, parts: Part[]): Form {
    const offset = parts[0]!.from;
    const written = run.slice(offset, parts.at(-1)!.to);
    let form = this.interned.get(written);
    if (!form) {
      const key = keyOf(parts);
      form = {
        id: this.forms.length,
        key: key === written ? written : key,
        length: written.length,
        parts:
          parts.length > 1 && !CODE.test(key)
            ? parts.map(({ key, from, to }) => ({ key, from: from - offset, to: to - offset }))
            : NO_PARTS,
      };
      this.forms.push(form);
      this.interned.set(written, form);
    }
    return form;
  }
}
