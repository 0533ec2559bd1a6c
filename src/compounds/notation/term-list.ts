// A term list has one term a line or, after `@terms 2;`, one concept a line. `//` starts a comment line,
// `@language en;` names the language, and a backslash before a term keeps it from being read as either.
import { detached } from "../../text/detached.ts";
import { difference, spliced } from "../../text/difference.ts";
import { countUpTo, lineStart } from "../../text/lines.ts";
import { t } from "../../text/messages/messages.ts";
import type { Diagnostic, Span } from "../diagnostic.ts";
import type { Concept } from "../terms/concept.ts";
import { readConceptLine, writeConceptLine } from "./concept-line.ts";
import { type Directive, emptyFile, type FileSyntax, type ListEntry } from "./syntax.ts";

export const LIST_VERSION = 2;

const LINE = /[^\r\n]*/y;
/** The first two are known in any version. */
const DIRECTIVES = [
  /^@(language)\s+([^\s;]+)\s*;?$/d,
  /^@(terms)\s+(\d+)\s*;?$/d,
  /^@(source|scope)\s+"([^"]+)"\s*;?$/d,
];

/** What a list's directives say of how its lines are read. */
export interface ListSettings {
  version: number;
  /** Sets its ids apart from those of the project's other lists. */
  scope?: string;
  /** The file, beside it, that keeps the termbase that it was made from. */
  source?: string;
}

export function settingsOf({ list }: FileSyntax): ListSettings {
  const value = (name: string): string | undefined =>
    list?.directives.find((each) => each.name === name)?.text;
  return { version: Number(value("terms") ?? 1), scope: value("scope"), source: value("source") };
}

/** Given the file as it was, reads only the lines that differ. The others keep their entries. */
export function parseTermList(
  path: string,
  text: string,
  before = { text: "", file: emptyFile(path) },
): FileSyntax {
  // The lines are read as they were before, and all of them again if the directives now say otherwise.
  let settings = settingsOf(before.file);
  let file = reread(path, text, before, settings);
  while (!readsAlike(settings, settingsOf(file))) {
    settings = settingsOf(file);
    file = reread(path, text, { text: "", file: emptyFile(path) }, settings);
  }
  return file;
}

function readsAlike(a: ListSettings, b: ListSettings): boolean {
  return a.version === b.version && a.scope === b.scope;
}

function reread(
  path: string,
  text: string,
  before: { text: string; file: FileSyntax },
  settings: ListSettings,
): FileSyntax {
  // The lines touched lie from `from` to `to` in the new text, and end at `oldTo` in the old one.
  const change = difference(before.text, text);
  const shift = text.length - before.text.length;
  const from = lineStart(text, change.from);
  const to = lineEnd(text, change.to + shift);
  const oldTo = to - shift;
  const fresh = new LineReader(path, settings);
  const lines = detached(text.slice(from, to));
  for (let at = 0, end; at < lines.length; at = end + 1) {
    end = lineEnd(lines, at);
    const indented = lines.slice(at, end).trimStart();
    fresh.read(indented.trimEnd(), from + end - indented.length);
  }

  const old = before.file.list ?? { entries: [], starts: new Int32Array(0), directives: [] };
  const [first, last] = [countUpTo(old.starts, from - 1), countUpTo(old.starts, oldTo)];
  const entries = spliced(old.entries, first, last, fresh.entries);
  const starts = new Int32Array(entries.length);
  starts.set(old.starts.subarray(0, first));
  starts.set(fresh.starts, first);
  starts.set(old.starts.subarray(last), first + fresh.starts.length);
  shiftFrom(starts, first + fresh.starts.length, shift);

  const around = <T extends { span: Span }>(earlier: readonly T[], own: readonly T[]): T[] => [
    ...earlier.filter(({ span }) => span.from < from),
    ...own,
    ...earlier
      .filter(({ span }) => span.from > oldTo)
      .map((each) => ({
        ...each,
        span: { file: path, from: each.span.from + shift, to: each.span.to + shift },
      })),
  ];
  const directives = around(old.directives, fresh.directives);
  return {
    ...emptyFile(path),
    list: { entries, starts, directives },
    languages: directives.filter(({ name }) => name === "language"),
    diagnostics: around(before.file.diagnostics, fresh.diagnostics),
  };
}

class LineReader {
  readonly entries: ListEntry[] = [];
  readonly starts: number[] = [];
  readonly directives: Directive[] = [];
  readonly diagnostics: Diagnostic[] = [];

  constructor(
    private readonly file: string,
    private readonly settings: ListSettings,
  ) {}

  /** `line` has no space at its ends, and begins at `start`. */
  read(line: string, start: number): void {
    if (line === "" || line.startsWith("//")) return;
    if (line.startsWith("@") && this.readDirective(line, start)) return;
    if (this.settings.version > 1) return this.readConcept(line, start);
    const name = line.startsWith("\\") && line.length > 1 ? line.slice(1) : line;
    this.entries.push({ name, length: line.length, sense: undefined });
    this.starts.push(start);
  }

  private readDirective(line: string, start: number): boolean {
    const known = this.settings.version > 1 ? DIRECTIVES : DIRECTIVES.slice(0, 2);
    const parts = known.map((pattern) => pattern.exec(line)).find(Boolean);
    if (!parts) {
      const message = t`this is no directive; write \\@ before a term that begins so`;
      if (this.settings.version > 1) this.refuse(start, start + line.length, message);
      return this.settings.version > 1;
    }
    const [name, text, [from, to]] = [parts[1]!, parts[2]!, parts.indices![2]!];
    this.directives.push({
      name,
      text,
      span: { file: this.file, from: start + from, to: start + to },
    });
    if (name === "terms" && (Number(text) < 1 || Number(text) > LIST_VERSION))
      this.refuse(
        start + from,
        start + to,
        t`this list is in version ${text}, and this Grappe reads up to version ${LIST_VERSION}`,
      );
    return true;
  }

  private readConcept(line: string, start: number): void {
    const read = readConceptLine(line);
    if ("fault" in read) return this.refuse(start + read.from, start + read.to, read.fault);
    const { id, row, terms } = read;
    const { scope } = this.settings;
    const concept = id === undefined ? terms[0]!.text : `<${scope ? `${scope}:` : ""}${id}>`;
    terms.forEach(({ text, status, from, to }, rank) => {
      this.entries.push({
        name: text,
        length: to - from,
        sense: { concept, id, row, status, rank },
      });
      this.starts.push(start + from);
    });
  }

  private refuse(from: number, to: number, message: string): void {
    const span = { file: this.file, from, to };
    this.diagnostics.push({ severity: "error", code: "syntax", message, span, suggestions: [] });
  }
}

/** The place of a list's entry with this index. */
export function entrySpan({ path, list }: FileSyntax, index: number): Span {
  const from = list!.starts[index]!;
  return { file: path, from, to: from + list!.entries[index]!.length };
}

function shiftFrom(starts: Int32Array, first: number, shift: number): void {
  for (let i = first; i < starts.length; i++) starts[i]! += shift;
}

function lineEnd(text: string, offset: number): number {
  LINE.lastIndex = offset;
  LINE.test(text);
  return LINE.lastIndex;
}

/** A list in version 1. */
export function writeTermList(terms: readonly string[], language?: string): string {
  const lines = terms.map((term) =>
    /^(?:\/\/|@language|@terms|\\)/.test(term) ? `\\${term}` : term,
  );
  return `${[...(language ? [`@language ${language};`] : []), ...lines].join("\n")}\n`;
}

/** A list in version 2, unless the concepts are mere terms. */
export function writeConcepts(
  concepts: readonly Concept[],
  { language, source, scope }: Omit<ListSettings, "version"> & { language?: string },
): string {
  const isBare = ({ id, row, terms }: Concept): boolean =>
    id === undefined && row === undefined && terms.length === 1 && !terms[0]!.status;
  if (source === undefined && concepts.every(isBare))
    return writeTermList(
      concepts.map(({ terms }) => terms[0]!.text),
      language,
    );
  const directives = [
    `@terms ${LIST_VERSION};`,
    ...(language ? [`@language ${language};`] : []),
    ...(source ? [`@source "${source}";`] : []),
    ...(scope ? [`@scope "${scope}";`] : []),
  ];
  return `${[...directives, "", ...concepts.map(writeConceptLine)].join("\n")}\n`;
}
