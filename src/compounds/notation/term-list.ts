// A term list has one term a line. `//` starts a comment line, `@language en;` names the language,
// and a backslash before a term keeps it from being read as either.
import { difference, spliced } from "../../text/difference.ts";
import { countUpTo } from "../../text/lines.ts";
import type { Span } from "../diagnostic.ts";
import {
  emptyFile,
  type FileSyntax,
  type ListEntry,
  type ListSyntax,
  type Name,
} from "./syntax.ts";

const LINE = /[^\r\n]*/y;
const LANGUAGE = /^(@language\s+)([^\s;]+)\s*;?$/;
const NO_LIST: ListSyntax = { entries: [], starts: new Int32Array(0) };

export function isTermList(path: string): boolean {
  return /\.terms$/i.test(path);
}

/** Given the file as it was, reads only the lines that differ. The others keep their entries. */
export function parseTermList(
  path: string,
  text: string,
  before = { text: "", file: emptyFile(path) },
): FileSyntax {
  // The lines touched lie from `from` to `to` in the new text, and end at `oldTo` in the old one.
  const change = difference(before.text, text);
  const shift = text.length - before.text.length;
  const from = lineStart(text, change.from);
  const to = lineEnd(text, change.to + shift);
  const oldTo = to - shift;
  const fresh = readLines(path, text, from, to);

  const old = before.file.list ?? NO_LIST;
  const [first, last] = [countUpTo(old.starts, from - 1), countUpTo(old.starts, oldTo)];
  const entries = spliced(old.entries, first, last, fresh.entries);
  const starts = new Int32Array(entries.length);
  starts.set(old.starts.subarray(0, first));
  starts.set(fresh.starts, first);
  starts.set(old.starts.subarray(last), first + fresh.starts.length);
  shiftFrom(starts, first + fresh.starts.length, shift);

  const moved = ({ text, span }: Name): Name => ({
    text,
    span: { file: path, from: span.from + shift, to: span.to + shift },
  });
  const languages = [
    ...before.file.languages.filter(({ span }) => span.from < from),
    ...fresh.languages,
    ...before.file.languages.filter(({ span }) => span.from > oldTo).map(moved),
  ];
  return { ...emptyFile(path), list: { entries, starts }, languages };
}

/** The place of a list's entry with this index. */
export function entrySpan({ path, list }: FileSyntax, index: number): Span {
  const from = list!.starts[index]!;
  return { file: path, from, to: from + list!.entries[index]!.length };
}

function shiftFrom(starts: Int32Array, first: number, shift: number): void {
  for (let i = first; i < starts.length; i++) starts[i]! += shift;
}

function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !"\r\n".includes(text[start - 1]!)) start--;
  return start;
}

function lineEnd(text: string, offset: number): number {
  LINE.lastIndex = offset;
  LINE.test(text);
  return LINE.lastIndex;
}

function readLines(
  path: string,
  text: string,
  from: number,
  to: number,
): { entries: ListEntry[]; starts: number[]; languages: Name[] } {
  const entries: ListEntry[] = [];
  const starts: number[] = [];
  const languages: Name[] = [];
  for (let at = from, end; at < to; at = end + 1) {
    end = lineEnd(text, at);
    const indented = text.slice(at, end).trimStart();
    const line = indented.trimEnd();
    const start = end - indented.length;
    if (line === "" || line.startsWith("//")) continue;
    const language = line.startsWith("@") ? LANGUAGE.exec(line) : null;
    if (language) {
      const [code, place] = [language[2]!, start + language[1]!.length];
      languages.push({ text: code, span: { file: path, from: place, to: place + code.length } });
    } else {
      const name = line.startsWith("\\") && line.length > 1 ? line.slice(1) : line;
      entries.push({ name, length: line.length });
      starts.push(start);
    }
  }
  return { entries, starts, languages };
}

export function writeTermList(terms: readonly string[], language?: string): string {
  const lines = terms.map((term) => (/^(?:\/\/|@language|\\)/.test(term) ? `\\${term}` : term));
  return `${[...(language ? [`@language ${language};`] : []), ...lines].join("\n")}\n`;
}
