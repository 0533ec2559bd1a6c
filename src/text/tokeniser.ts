import { ChunkScanner, isSpace } from "./chunks.ts";
import { withRoom } from "./columns.ts";
import type { TextConventions } from "./conventions.ts";
import { Endings } from "./endings.ts";
import { fold } from "./fold.ts";
import { RUN } from "./runs.ts";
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
  private readonly scanner: ChunkScanner;
  /**
   * By spelling: a form's id plus one for a run that is that one token, `~n` for one whose tokens are at `n`
   * in `several`, and 0 for what has not been met as a run.
   */
  private runs = new Int32Array(0);
  /** For each run of several tokens, their number, then pairs of an offset and a form. */
  private readonly several: number[] = [];
  /** By spelling, the id of the form written so plus one, or 0. */
  private formIds = new Int32Array(0);
  private readonly endings: Endings;
  private readonly splitter: WordSplitter;

  constructor(conventions: TextConventions, isWord: (key: string) => boolean) {
    this.scanner = new ChunkScanner({
      cut: (text, from, to, isPlain) =>
        isPlain ? this.addRun(text, from, to) : this.addRuns(text, from),
      // A hyphen may join it to the next line.
      isOpen: (text, _, to) => text[to - 1] === "-" || text[to - 1] === "\u00ad",
    });
    this.endings = new Endings(conventions);
    this.splitter = new WordSplitter(conventions, isWord);
  }

  tokenise(text: string): Tokens {
    const { count, starts, forms } = this.scan(text);
    if (count > KEPT_TOKENS) this.scanner.release();
    return { starts: starts.slice(0, count), forms: forms.slice(0, count) };
  }

  /** Like `tokenise`, but the tokens are the first `count` of buffers that the next call overwrites. */
  scan(text: string): Tokens & { count: number } {
    return this.scanner.scan(text);
  }

  /** Whether any text so far had a token written so. */
  hasSeen(written: string): boolean {
    return (this.formIds[this.spellings.find(written)] ?? 0) > 0;
  }

  /** Adds the runs up to the next space that is not in one, and gives that place. */
  private addRuns(text: string, from: number): number {
    let at = from;
    while (at < text.length && !isSpace(text.charCodeAt(at))) {
      RUN.lastIndex = at;
      // A soft hyphen or a space of no width begins no run.
      at = RUN.test(text) ? this.addRun(text, at, this.endings.after(text, RUN.lastIndex)) : at + 1;
    }
    return at;
  }

  /** Gives the scanner the tokens of a run, and gives back its end. */
  private addRun(text: string, from: number, to: number): number {
    const { scanner, several } = this;
    const spelling = this.spellings.number(text, from, to);
    const runs = (this.runs = withRoom(this.runs, spelling + 1));
    const tokens = (runs[spelling] ||= this.cut(spelling));
    if (tokens > 0) scanner.add(from, tokens - 1);
    else
      for (let at = ~tokens + 1, left = several[~tokens]!; left > 0; at += 2, left--)
        scanner.add(from + several[at]!, several[at + 1]!);
    return to;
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
