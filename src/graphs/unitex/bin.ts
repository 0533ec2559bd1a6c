// A compiled dictionary: an automaton of the forms in the .bin, whose final states number lines of the .inf.
import { bare } from "../../text/fold.ts";
import { t } from "../../text/messages/messages.ts";
import { kindOfCode, LETTER } from "../characters.ts";
import { type Entry, type EntrySource, rankOf, readEntry } from "../delaf.ts";

/** The message leaves out the file's name. */
export class BinError extends Error {}

/** How a number is written: in so many bytes, most significant first, or in as few as it needs. */
const WIDTHS = [2, 3, 4, 0];
const LONGEST_FORM = 1000;
/** A damaged automaton may have a loop, or more paths than any dictionary. */
const MOST_STEPS = 50_000_000;

export class BinDictionary implements EntrySource {
  readonly rank: number;
  private readonly lines: string[];
  private readonly start: number;
  private readonly isCompact: boolean;
  private readonly widths: { code: number; letter: number; target: number };
  /** Where the next number is read. */
  private at = 0;

  /** `bytes` has a character for each byte. */
  constructor(
    file: string,
    private readonly bytes: string,
    private readonly inf: string,
  ) {
    const [version, states, ...widths] = Array.from(bytes.slice(0, 5), (byte) =>
      byte.charCodeAt(0),
    );
    const [code, letter, target] = version === 0 ? [3, 2, 3] : widths.map((each) => WIDTHS[each]);
    if (version === 2)
      throw new BinError(t`this is a .bin2 dictionary; compress it again without --bin2`);
    if (
      bytes.length < 6 ||
      version! > 2 ||
      code === undefined ||
      letter === undefined ||
      target === undefined
    )
      throw new BinError(t`this is not a dictionary that Unitex compiled`);
    this.rank = rankOf(file);
    this.widths = { code, letter, target };
    this.isCompact = version === 1 && states === 1;
    this.at = version === 0 ? 0 : 5;
    const stated = this.read(4);
    this.start = version === 0 ? 4 : stated;
    if (version === 0 ? stated !== bytes.length : stated >= bytes.length)
      throw new BinError(t`this dictionary is cut short or damaged`);
    const [count, ...lines] = inf.split(/\r\n?|\n/);
    if (!(lines.length >= Number(count)))
      throw new BinError(t`its .inf file is cut short or damaged`);
    this.lines = lines;
  }

  beginning(token: string): Entry[] {
    const wanted = bare(token);
    const isWord = kindOfCode(token.charCodeAt(0)) === LETTER;
    return this.find(wanted.length, (letter, depth) =>
      depth < wanted.length
        ? bare(letter) === wanted[depth]
        : depth > wanted.length || !isWord || kindOfCode(letter.charCodeAt(0)) !== LETTER,
    );
  }

  /** Only the forms that share the first half of the lemma are looked at, so `être` lacks `suis`. */
  withLemma(lemma: string): Entry[] {
    const half = lemma.length >> 1;
    return this.find(half, (letter, depth) => depth >= half || letter === lemma[depth]).filter(
      (entry) => entry.lemma === lemma,
    );
  }

  /** The test sees the codes of each line, with no form. */
  some(hint: string, test: (entry: Entry) => boolean): boolean {
    return (
      this.inf.includes(hint) &&
      this.lines.some((line) =>
        (line.includes(hint) ? partsOf(line) : []).some((part) =>
          test(readEntry(`-,${codesOf(part)}`) ?? BLANK),
        ),
      )
    );
  }

  /** The entries of at least `least` letters on the paths that `allows` lets through. */
  private find(least: number, allows: (letter: string, depth: number) => boolean): Entry[] {
    const { widths, isCompact } = this;
    const entries: Entry[] = [];
    const agenda: [state: number, form: string][] = [[this.start, ""]];
    for (let steps = 0; agenda.length > 0 && steps < MOST_STEPS;) {
      const [state, form] = agenda.pop()!;
      this.at = state;
      const head = this.read(isCompact ? 0 : 2);
      const [isFinal, count] = isCompact
        ? [head & 1, head >> 1]
        : [!(head & 0x8000), head & 0x7fff];
      const line = isFinal ? this.lines[this.read(widths.code)] : undefined;
      for (const part of line && form.length >= Math.max(1, least) ? partsOf(line) : []) {
        const entry = readEntry(`-,${codesOf(part)}`);
        if (entry) entries.push({ ...entry, form, lemma: lemmaOf(form, part) });
      }
      for (let i = 0; i < count && this.at < this.bytes.length; i++, steps++) {
        const [letter, target] = [
          String.fromCharCode(this.read(widths.letter)),
          this.read(widths.target),
        ];
        if (form.length < LONGEST_FORM && allows(letter, form.length))
          agenda.push([target, form + letter]);
      }
    }
    return entries;
  }

  private read(width: number): number {
    const next = (): number => this.bytes.charCodeAt(this.at++) || 0;
    let value = next();
    if (width > 0) for (let i = 1; i < width; i++) value = 256 * value + next();
    else if (value >= 0x80) {
      // The first three bits count the bytes, and the rest come least significant first.
      const more = (value >> 5) - 3;
      value &= 0x1f;
      for (let i = 0; i < more; i++) value += next() * 2 ** (5 + 8 * i);
    }
    return value;
  }
}

const BLANK: Entry = { form: "", lemma: "", codes: [], inflections: [] };
const RECIPE = /^(?:\\.|[^.\\])*/;

/** A line has one part for each entry of a form: how to make its lemma, then its codes after a dot. */
function partsOf(line: string): string[] {
  return line.match(/(?:\\.|[^,\\])+/g) ?? [];
}

function codesOf(part: string): string {
  return part.replace(RECIPE, "");
}

/** `2er` takes off two letters and adds `er`. A compound has that for each word, or one for all after `_`. */
function lemmaOf(form: string, part: string): string {
  const recipe = RECIPE.exec(part)![0];
  const change = (word: string, step = ""): string => {
    const [, count, ending] = /^(\d*)(.*)$/s.exec(step)!;
    return (
      word.slice(0, Math.max(0, word.length - Number(count))) + ending!.replace(/\\(.)/g, "$1")
    );
  };
  if (recipe === "") return form;
  if (recipe.startsWith("_")) return change(form, recipe.slice(1));
  const steps = recipe.match(/[ -]|(?:\\.|[^ \\-])+/g)!;
  return (form.match(/[ -]|[^ -]+/g) ?? [])
    .map((word, i) => (/^[ -]$/.test(word) ? (steps[i] ?? word) : change(word, steps[i])))
    .join("");
}
