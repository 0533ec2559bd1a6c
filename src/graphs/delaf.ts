import type { Span } from "../compounds/diagnostic.ts";
import { detached } from "../text/detached.ts";
import { bareCode } from "../text/fold.ts";
import { LineIndex } from "./line-index.ts";

/** A line of a DELAF: `form,lemma.N+Hum:ms:mp`. */
export interface Entry {
  form: string;
  lemma: string;
  /** The category, then the features. */
  codes: string[];
  inflections: string[];
  /** Only a mask that names its lemma takes it. */
  rare?: boolean;
  /** That of its dictionary, once a text has asked for it. The built-in lexicon has none. */
  rank?: number;
}

const LINE = /^((?:\\.|[^,\\])+),((?:\\.|[^.\\])*)\.((?:\\.|[^/\\])+)/;
/** Up to a thousand lines that are entries or comments, so that the matcher's stack stays small. */
const SOUND_LINES =
  /(?:(?:\/|(?:[^,\\\n]|\\.)[^,\\\n]*(?:\\.[^,\\\n]*)*,[^.\\\n]*(?:\\.[^.\\\n]*)*\.[^\r\n/])[^\n]*(?:\n|$)){1,1000}/y;

export function unescaped(text: string): string {
  return text.includes("\\") ? text.replace(/\\(.)/g, "$1") : text;
}

/** The parts of a text between separators that no backslash protects. */
export function splitAt(text: string, separator: ":" | "+"): string[] {
  return text.includes("\\")
    ? text.split(new RegExp(`(?<!\\\\)[${separator}]`))
    : text.split(separator);
}

export type Codes = Pick<Entry, "codes" | "inflections">;

/** Entries that are coded alike share their lists. */
const CODES = new Map<string, Codes>();
const MOST_CODES = 10_000;

export function readEntry(line: string): Entry | undefined {
  const [, form, lemma, rest] = LINE.exec(line) ?? [];
  if (form === undefined) return undefined;
  let read = CODES.get(rest!);
  if (!read) {
    const written = detached(rest!);
    const [codes, ...inflections] = splitAt(written.trimEnd(), ":");
    if (CODES.size >= MOST_CODES) CODES.clear();
    CODES.set(written, (read = { codes: splitAt(codes!, "+").map(unescaped), inflections }));
  }
  return {
    form: unescaped(form),
    lemma: unescaped(lemma || form),
    codes: read.codes,
    inflections: read.inflections,
  };
}

export function codeOf({ codes, inflections }: Entry): string {
  return [codes.join("+"), ...inflections].join(":");
}

export function writeEntry(entry: Entry): string {
  const escaped = (text: string): string => text.replace(/[\\,./=]/g, "\\$&");
  return `${escaped(entry.form)},${entry.lemma === entry.form ? "" : escaped(entry.lemma)}.${codeOf(entry)}`;
}

const MOST_FAULTS = 20;
const SLASH = 0x2f;
/** From the start of a line to its lemma, if that is written. */
const TO_LEMMA = /(?:\\.|[^,\\\n])+,(?!\.)/y;

export interface EntrySource {
  readonly rank: number;
  /** The entries whose first token may be this one. */
  beginning(token: string): Entry[];
  withLemma(lemma: string): Entry[];
  /** Whether some entry whose codes hold `hint` passes a test of its codes. */
  some(hint: string, test: (entry: Entry) => boolean): boolean;
}

/** As in Unitex, a name that ends in `-` comes before the others, and one in `+` after. */
export function rankOf(file: string): number {
  return /-\.\w+$/.test(file) ? -1 : Number(/\+\.\w+$/.test(file));
}

/** A dictionary that is searched where it lies: its lines are indexed, and read on demand. */
export class Dictionary implements EntrySource {
  readonly rank: number;
  /** The first few lines that are not entries. */
  readonly faults: Span[] = [];
  private readonly text: string;
  private readonly byForm: LineIndex;
  /** Made when a lemma is first asked for. */
  private byLemma?: LineIndex;

  constructor(
    file: string,
    source: string,
    private readonly bareCodeOf = bareCode,
  ) {
    const composed = /[^\n-\u02ff\u2010-\u20cf]/.test(source) ? source.normalize("NFC") : source;
    const text = composed.includes("\r") ? composed.replace(/\r(?!\n)/g, "\n") : composed;
    this.text = text;
    this.rank = rankOf(file);
    this.byForm = new LineIndex(text, bareCodeOf);
    for (let from = 0; from < text.length;) {
      SOUND_LINES.lastIndex = from;
      if (SOUND_LINES.test(text)) this.index(from, (from = SOUND_LINES.lastIndex));
      else {
        const to = from + this.lineAt(from).length;
        if (this.faults.length < MOST_FAULTS && text.slice(from, to).trim())
          this.faults.push({ file, from, to });
        from = to + 1;
      }
    }
  }

  beginning(token: string): Entry[] {
    return this.entriesAt(this.byForm.find(token));
  }

  withLemma(lemma: string): Entry[] {
    this.byLemma ??= this.indexLemmas();
    return [
      ...this.beginning(lemma).filter(({ form }) => form === lemma),
      ...this.entriesAt(this.byLemma.find(lemma)).filter(({ form }) => form !== lemma),
    ].filter((entry) => entry.lemma === lemma);
  }

  some(hint: string, test: (entry: Entry) => boolean): boolean {
    const { text } = this;
    for (
      let at = text.indexOf(hint);
      at >= 0;
      at = text.indexOf(hint, text.indexOf("\n", at) + 1 || Infinity)
    ) {
      const entry = readEntry(this.lineAt(text.lastIndexOf("\n", at) + 1));
      if (entry && test(entry)) return true;
      if (at === text.length) break;
    }
    return false;
  }

  private index(start: number, end: number): void {
    const { text, byForm } = this;
    for (let from = start; from < end; from = text.indexOf("\n", from) + 1 || end)
      if (text.charCodeAt(from) !== SLASH) byForm.add(from, from);
  }

  private indexLemmas(): LineIndex {
    const index = new LineIndex(this.text, this.bareCodeOf);
    this.byForm.eachLine((start) => {
      TO_LEMMA.lastIndex = start;
      if (TO_LEMMA.test(this.text)) index.add(start, TO_LEMMA.lastIndex);
    });
    return index;
  }

  /** An `=` in a form stands for a space or a hyphen. */
  private entriesAt(starts: readonly number[]): Entry[] {
    const entries: Entry[] = [];
    for (const start of starts) {
      const written = this.lineAt(start);
      const either = written.includes("=") && /^(?:\\.|[^,\\])*=/.test(written);
      for (const joint of either ? ["-", " "] : [""]) {
        const entry = readEntry(either ? written.replace(/(?<!\\)=(?=.*\.)/g, joint) : written);
        if (entry) entries.push(entry);
      }
    }
    return entries;
  }

  private lineAt(start: number): string {
    const end = this.text.indexOf("\n", start);
    return this.text.slice(start, end < 0 ? undefined : end);
  }
}
