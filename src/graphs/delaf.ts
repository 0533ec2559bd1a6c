import type { Span } from "../compounds/diagnostic.ts";
import { slotOf } from "../text/columns.ts";
import { countLineEnds } from "../text/decode.ts";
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
const ENTRY_START = /(?:[^,\\\n]|\\.)+,(?:[^.\\\n]|\\.)*\.[^\r\n/]/y;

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
    const [codes, ...inflections] = splitAt(rest!.trimEnd(), ":");
    if (CODES.size >= MOST_CODES) CODES.clear();
    CODES.set(rest!, (read = { codes: splitAt(codes!, "+").map(unescaped), inflections }));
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
  private readonly lines: Int32Array;

  constructor(file: string, source: string) {
    const composed = /[^\n-\u02ff\u2010-\u20cf]/.test(source) ? source.normalize("NFC") : source;
    const text = (this.text = composed.replace(/\r(?!\n)/g, "\n"));
    this.rank = rankOf(file);
    this.heads = new Int32Array(
      2 ** Math.ceil(Math.log2(text.length / CHARACTERS_A_HEAD + 2)),
    ).fill(-1);
    const lines = (this.lines = new Int32Array(LINE_COLUMNS * (countLineEnds(text) + 1)));
    for (let from = 0, to: number, line = 0; from < text.length; from = to + 1) {
      to = text.indexOf("\n", from);
      if (to < 0) to = text.length;
      if (text[from] === "/") continue;
      ENTRY_START.lastIndex = from;
      if (ENTRY_START.test(text)) {
        const hash = hashAt(text, from);
        const slot = slotOf(hash) & (this.heads.length - 1);
        lines[line + START] = from;
        lines[line + HASH] = hash;
        lines[line + EARLIER] = this.heads[slot]!;
        this.heads[slot] = line;
        line += LINE_COLUMNS;
      } else if (this.faults.length < MOST_FAULTS && text.slice(from, to).trim())
        this.faults.push({ file, from, to });
    }
  }

  /** An `=` in a form stands for a space or a hyphen. */
  beginning(token: string): Entry[] {
    const hash = hashAt(token === "\\" ? "\\\\" : token, 0);
    const entries: Entry[] = [];
    for (
      let line = this.heads[slotOf(hash) & (this.heads.length - 1)]!;
      line >= 0;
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

  private lineAt(start: number): string {
    const end = this.text.indexOf("\n", start);
    return this.text.slice(start, end < 0 ? undefined : end);
  }
}
