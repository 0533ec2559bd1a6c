import { withRoom } from "./columns.ts";
import type { TextConventions } from "./conventions.ts";
import { Endings } from "./endings.ts";
import { fold } from "./fold.ts";
import { RunScanner } from "./runs.ts";
import { Spellings } from "./spellings.ts";
import { JOINED, keyOf, type Part, WordSplitter } from "./word-splitter.ts";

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
export const CODE = /^[A-Z]{0,3}\d+(?:-\d+)+$/;
const WORDLIKE = /^[\p{L}\p{N}]/u;

/** Cuts text into tokens. Rules and corpora go through the same one, and share its forms. */
export class Tokeniser {
  readonly forms: Form[] = [];
  private readonly spellings = new Spellings();
  private readonly scanner: RunScanner;
  /**
   * By spelling: a form's id plus one for a run that is that one token, `~n` for one whose tokens are at `n`
   * in `several`, and 0 for what has not been met as a run.
   */
  private runs = new Int32Array(0);
  /** For each run of several tokens, their number, then pairs of an offset and a form. */
  private readonly several: number[] = [];
  /** By spelling, the id of the form written so plus one, or 0. */
  private formIds = new Int32Array(0);
  private buffers = { starts: new Int32Array(0), forms: new Int32Array(0) };
  private readonly splitter: WordSplitter;

  constructor(conventions: TextConventions, isWord: (key: string) => boolean) {
    this.scanner = new RunScanner(this.spellings, new Endings(conventions));
    this.splitter = new WordSplitter(conventions, isWord);
  }

  tokenise(text: string): Tokens {
    const { count, starts, forms } = this.scan(text);
    if (count > KEPT_TOKENS) {
      this.buffers = { starts: new Int32Array(0), forms: new Int32Array(0) };
      this.scanner.release();
    }
    return { starts: starts.slice(0, count), forms: forms.slice(0, count) };
  }

  /** Like `tokenise`, but the tokens are the first `count` of buffers that the next call overwrites. */
  scan(text: string): Tokens & { count: number } {
    const { scanner, buffers, several } = this;
    const runCount = scanner.scan(text);
    const { starts: runStarts, numbers } = scanner;
    const runs = (this.runs = withRoom(this.runs, this.spellings.size));
    let count = 0;
    for (let i = 0; i < runCount; i++) {
      const tokens = (runs[numbers[i]!] ||= this.cut(numbers[i]!));
      count += tokens > 0 ? 1 : several[~tokens]!;
    }
    const starts = (buffers.starts = withRoom(buffers.starts, count));
    const forms = (buffers.forms = withRoom(buffers.forms, count));
    for (let i = 0, token = 0; i < runCount; i++) {
      const tokens = runs[numbers[i]!]!;
      if (tokens > 0) {
        starts[token] = runStarts[i]!;
        forms[token++] = tokens - 1;
        continue;
      }
      for (let at = ~tokens + 1, end = token + several[~tokens]!; token < end; at += 2) {
        starts[token] = runStarts[i]! + several[at]!;
        forms[token++] = several[at + 1]!;
      }
    }
    return { starts, forms, count };
  }

  /** Whether any text so far had a token written so. */
  hasSeen(written: string): boolean {
    return (this.formIds[this.spellings.find(written)] ?? 0) > 0;
  }

  /** What `runs` is to hold for a new run. */
  private cut(spelling: number): number {
    const run = this.spellings.text(spelling);
    if (JOINED.test(run) && !CODE.test(run) && WORDLIKE.test(run)) return this.split(run);
    return (this.formOf(spelling) ?? this.add(spelling, fold(run), run.length, NO_PARTS)) + 1;
  }

  private split(run: string): number {
    const { several } = this;
    const words = this.splitter.split(run);
    const place = several.push(words.length) - 1;
    for (const parts of words) several.push(parts[0]!.from, this.intern(run, parts));
    return ~place;
  }

  private intern(run: string, parts: Part[]): number {
    const offset = parts[0]!.from;
    const end = parts.at(-1)!.to;
    const spelling = this.spellings.number(run, offset, end);
    const known = this.formOf(spelling);
    if (known !== undefined) return known;
    const key = keyOf(parts);
    const inner =
      parts.length > 1 && !CODE.test(key)
        ? parts.map(({ key, from, to }) => ({ key, from: from - offset, to: to - offset }))
        : NO_PARTS;
    return this.add(spelling, key, end - offset, inner);
  }

  private formOf(spelling: number): number | undefined {
    this.formIds = withRoom(this.formIds, spelling + 1);
    return this.formIds[spelling] === 0 ? undefined : this.formIds[spelling]! - 1;
  }

  private add(spelling: number, key: string, length: number, parts: readonly Part[]): number {
    const id = this.forms.length;
    this.formIds[spelling] = this.forms.push({ id, key, length, parts });
    return id;
  }
}
