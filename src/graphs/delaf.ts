import type { Span } from "../compounds/diagnostic.ts";
import { slotOf, withRoom } from "../text/columns.ts";
import { detached } from "../text/detached.ts";
import { bare } from "../text/fold.ts";
import { LETTER, kindOfCode } from "./characters.ts";

/** A line of a DELAF: `form,lemma.N+Hum:ms:mp`. */
export interface Entry {
  form: string;
  lemma: string;
  /** The category, then the features. */
  codes: string[];
  inflections: string[];
  /** Only a mask that names its lemma takes it. */
  rare?: boolean;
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

/** By character, its bare code above a bit that is set for a letter; 0 until it is met. */
const letterCodes = new Int32Array(0x10000);

function letterCode(code: number): number {
  const isLetter = Number(kindOfCode(code) === LETTER);
  return (letterCodes[code] = (bare(String.fromCharCode(code)).charCodeAt(0) << 1) | isLetter);
}

/** Of the first token from a place, without case or accents. */
function hashAt(text: string, from: number): number {
  const first = text.charCodeAt(from) === 0x5c ? from + 1 : from;
  let hash = 0;
  for (let at = first; at < text.length; at++) {
    const written = text.charCodeAt(at);
    const code = letterCodes[written] || letterCode(written);
    if (!(code & 1)) return at === first ? code : hash;
    hash = (Math.imul(hash, 0x01000193) + code) | 0;
  }
  return hash;
}

const MOST_FAULTS = 20;
/** Few lines are ever looked for, so long chains cost less than a large table does to fill. */
const CHARACTERS_A_HEAD = 200;
/** About the least in a real dictionary. */
const CHARACTERS_A_LINE = 24;
const SLASH = 0x2f;
const [START, HASH, EARLIER, LINE_COLUMNS] = [0, 1, 2, 3];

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

/** A dictionary that is searched where it lies: its lines are chained by their first token, and read on demand. */
export class Dictionary implements EntrySource {
  readonly rank: number;
  /** The first few lines that are not entries. */
  readonly faults: Span[] = [];
  private readonly text: string;
  private readonly heads: Int32Array;
  /** For each entry, where its line begins, its hash, and the entry before it with the same head. */
  private lines: Int32Array<ArrayBuffer>;
  /** None lies at 0, which ends a chain. */
  private lastLine = 0;

  constructor(file: string, source: string) {
    const composed = /[^\n-\u02ff\u2010-\u20cf]/.test(source) ? source.normalize("NFC") : source;
    const text = composed.includes("\r") ? composed.replace(/\r(?!\n)/g, "\n") : composed;
    this.text = text;
    this.rank = rankOf(file);
    this.heads = new Int32Array(2 ** Math.ceil(Math.log2(text.length / CHARACTERS_A_HEAD + 2)));
    this.lines = new Int32Array(LINE_COLUMNS * Math.ceil(text.length / CHARACTERS_A_LINE));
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

  /** An `=` in a form stands for a space or a hyphen. */
  beginning(token: string): Entry[] {
    const hash = hashAt(token === "\\" ? "\\\\" : token, 0);
    const entries: Entry[] = [];
    for (
      let line = this.heads[slotOf(hash) & (this.heads.length - 1)]!;
      line > 0;
      line = this.lines[line + EARLIER]!
    ) {
      if (this.lines[line + HASH] !== hash) continue;
      const written = this.lineAt(this.lines[line + START]!);
      const either = written.includes("=") && /^(?:\\.|[^,\\])*=/.test(written);
      for (const joint of either ? [" ", "-"] : [""]) {
        const entry = readEntry(either ? written.replace(/(?<!\\)=(?=.*\.)/g, joint) : written);
        if (entry) entries.push(entry);
      }
    }
    return entries.reverse();
  }

  withLemma(lemma: string): Entry[] {
    const named: Entry[] = [];
    for (let at = -1; (at = this.text.indexOf(`,${lemma}.`, at + 1)) >= 0;) {
      const entry = readEntry(this.lineAt(this.text.lastIndexOf("\n", at) + 1));
      if (entry && entry.form !== lemma) named.push(entry);
    }
    return [...this.beginning(lemma).filter(({ form }) => form === lemma), ...named].filter(
      (entry) => entry.lemma === lemma,
    );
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
    const { text, heads } = this;
    for (let from = start; from < end; from = text.indexOf("\n", from) + 1 || end) {
      if (text.charCodeAt(from) === SLASH) continue;
      const hash = hashAt(text, from);
      const slot = slotOf(hash) & (heads.length - 1);
      const line = (this.lastLine += LINE_COLUMNS);
      const lines = (this.lines = withRoom(this.lines, line + LINE_COLUMNS));
      lines[line + START] = from;
      lines[line + HASH] = hash;
      lines[line + EARLIER] = heads[slot]!;
      heads[slot] = line;
    }
  }

  private lineAt(start: number): string {
    const end = this.text.indexOf("\n", start);
    return this.text.slice(start, end < 0 ? undefined : end);
  }
}
