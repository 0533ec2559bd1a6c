// A compiled dictionary: an automaton of the forms in the .bin, whose final states number lines of the .inf.
import { figure, LIMITS } from "../../compounds/limits.ts";
import { Misread } from "../../statements/cursor.ts";
import { bareCode, recoded } from "../../text/fold.ts";
import { t } from "../../text/messages/messages.ts";
import { append } from "../../text/multimap.ts";
import { kindOfCode, LETTER } from "../characters.ts";
import { type Entry, type EntrySource, rankOf } from "../delaf.ts";
import { nameOf } from "./folder.ts";
import { Inf, type Scope } from "./inf.ts";

/** The message leaves out the file's name. */
export class BinError extends Error {}

/** How a number is written: in so many bytes, most significant first, or in as few as it needs. */
const WIDTHS = [2, 3, 4, 0];
/** A longer path is a loop. */
const LONGEST_FORM = 2000;
const NOT_FINAL = -1;
/** Between the words of a compound. */
const BREAK = /[ -]/;

/** Whether to follow a transition, after the letters of `form`. */
type Allows = (letter: number, form: string, target: number) => boolean;

const damaged = (): BinError => new BinError(t`this dictionary is cut short or damaged`);

export class BinDictionary implements EntrySource {
  readonly rank: number;
  private readonly inf: Inf;
  private readonly start: number;
  private readonly isCompact: boolean;
  private readonly widths: { code: number; letter: number; target: number };
  /** By state, one more than `cutBefore` once that is known. */
  private readonly cuts: Partial<Record<Scope, Float32Array>> = {};
  private formsByLemma?: Map<string, string[]>;
  /** Where the next number is read. */
  private at = 0;
  /** In the .inf, that of the state last entered. */
  private line = NOT_FINAL;

  /** `bytes` has a character for each byte. */
  constructor(
    private readonly file: string,
    private readonly bytes: string,
    inf: string,
    private readonly bareCodeOf = bareCode,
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
    if (version === 0 && stated !== bytes.length) throw damaged();
    this.countForms(this.start, 0, new Float32Array(bytes.length));
    this.inf = new Inf(inf);
    if (!this.inf.isWhole) throw new BinError(t`its .inf file is cut short or damaged`);
  }

  beginning(token: string): Entry[] {
    const wanted = recoded(token, this.bareCodeOf);
    const isWord = kindOfCode(token.charCodeAt(0)) === LETTER;
    return this.find(wanted.length, (letter, { length: depth }) =>
      depth < wanted.length
        ? this.bareCodeOf(letter) === wanted.charCodeAt(depth)
        : depth > wanted.length || !isWord || kindOfCode(letter) !== LETTER,
    );
  }

  withLemma(lemma: string): Entry[] {
    const entries = this.inf.isSemitic ? this.indexedUnder(lemma) : this.near(lemma);
    return entries.filter((entry) => entry.lemma === lemma);
  }

  some(hint: string, test: (entry: Entry) => boolean): boolean {
    return this.inf.some(hint, test);
  }

  /** The entries of a lemma's forms, which part from it no earlier than their recipes allow. */
  private near(lemma: string): Entry[] {
    const isCompound = BREAK.test(lemma);
    const isNear: Allows = (letter, before, target) => {
      const form = before + String.fromCharCode(letter);
      let kept = form.length - this.cutBefore(target, "form");
      if (isCompound)
        kept = Math.min(kept, `${form} `.search(BREAK) - this.cutBefore(target, "firstWord"));
      return kept <= 0 || lemma.startsWith(form.slice(0, kept));
    };
    const entries: Entry[] = [];
    let forms = 0;
    this.eachForm(this.limited(lemma, isNear), (form, line) => {
      if (!this.inf.lemmasOf(line, form).includes(lemma)) return;
      this.checkForms(lemma, ++forms);
      this.inf.addEntries(line, form, entries);
    });
    return entries;
  }

  /** The entries of the forms of a Semitic lemma. No path can be ruled out, so the first call lists them all. */
  private indexedUnder(lemma: string): Entry[] {
    if (!this.formsByLemma) {
      const index = new Map<string, string[]>();
      const all = this.limited(lemma, () => true);
      this.eachForm(all, (form, line) => {
        for (const own of this.inf.lemmasOf(line, form)) append(index, own, form);
      });
      this.formsByLemma = index;
    }
    const forms = [...new Set(this.formsByLemma.get(lemma))];
    this.checkForms(lemma, forms.length);
    return forms.flatMap((form) =>
      this.find(form.length, (letter, { length }) => letter === form.charCodeAt(length)),
    );
  }

  private checkForms(lemma: string, count: number): void {
    if (count > LIMITS.formsPerLemma)
      this.refuse(
        t`“${lemma}” has more than ${figure(LIMITS.formsPerLemma)} forms in ${nameOf(this.file)}; use a graph for them`,
      );
  }

  /** A file of a kilobyte can hold more paths than could ever be followed. */
  private limited(lemma: string, allows: Allows): Allows {
    let left: number = LIMITS.lettersPerLemma;
    return (letter, form, target) => {
      const isAllowed = allows(letter, form, target);
      if (isAllowed && left-- === 0)
        this.refuse(
          t`finding the forms of “${lemma}” would read more than ${figure(LIMITS.lettersPerLemma)} letters of ${nameOf(this.file)}; leave that dictionary out, or compress it in smaller parts`,
        );
      return isAllowed;
    };
  }

  private refuse(message: string): never {
    throw new Misread("limit", { file: this.file, from: 0, to: 0 }, message);
  }

  /** Counts the forms from a state, whose paths must all stay in the file and end. `known` has the counts so far. */
  private countForms(state: number, depth: number, known: Float32Array): number {
    if (state >= known.length || depth > LONGEST_FORM) throw damaged();
    let count = this.enter(state);
    let forms = this.line !== NOT_FINAL || count === 0 ? 1 : 0;
    for (; count > 0 && this.at <= known.length; count--) {
      const letter = this.read(this.widths.letter) & 0xffff;
      const target = this.read(this.widths.target);
      const { at } = this;
      const further = known[target] || this.countForms(target, depth + 1, known);
      if (further > LIMITS.compoundsPerWord && kindOfCode(letter) !== LETTER)
        throw new BinError(
          t`more than ${figure(LIMITS.compoundsPerWord)} compounds of this dictionary begin with the same word; use a graph for them`,
        );
      forms += further;
      this.at = at;
    }
    if (this.at > known.length) throw damaged();
    return (known[state] = forms);
  }

  /**
   * Of the letters that lead to a state, how many an entry beyond it may take off. The others begin its lemma, so the
   * search for `zwei` need not go through the millions of numerals in Unitex's German num.bin that begin likewise.
   */
  private cutBefore(state: number, scope: Scope): number {
    const known = (this.cuts[scope] ??= new Float32Array(this.bytes.length));
    if (!known[state]) {
      const { at } = this;
      let count = this.enter(state);
      let cut = this.line === NOT_FINAL ? 0 : this.inf.longestCut(this.line, scope);
      for (; count > 0; count--) {
        this.read(this.widths.letter);
        const further = this.cutBefore(this.read(this.widths.target), scope);
        // A later letter may belong to a later word.
        cut = Math.max(cut, scope === "form" ? further - 1 : further);
      }
      known[state] = cut + 1;
      this.at = at;
    }
    return known[state]! - 1;
  }

  /** The entries of at least `least` letters on the paths that `allows` lets through. */
  private find(least: number, allows: Allows): Entry[] {
    const entries: Entry[] = [];
    this.eachForm(allows, (form, line) => {
      if (form.length >= least) this.inf.addEntries(line, form, entries);
    });
    return entries;
  }

  private eachForm(allows: Allows, visit: (form: string, line: number) => void): void {
    const { widths } = this;
    const [states, forms] = [[this.start], [""]];
    while (states.length > 0) {
      const count = this.enter(states.pop()!);
      const form = forms.pop()!;
      if (this.line !== NOT_FINAL && form !== "") visit(form, this.line);
      for (let i = 0; i < count; i++) {
        const letter = this.read(widths.letter) & 0xffff;
        const target = this.read(widths.target);
        if (!allows(letter, form, target)) continue;
        states.push(target);
        forms.push(form + String.fromCharCode(letter));
      }
    }
  }

  /** Reads a state up to its transitions, and gives their number. */
  private enter(state: number): number {
    const { isCompact } = this;
    this.at = state;
    const head = this.read(isCompact ? 0 : 2);
    const isFinal = isCompact ? head & 1 : !(head & 0x8000);
    this.line = isFinal ? this.read(this.widths.code) : NOT_FINAL;
    return isCompact ? head >> 1 : head & 0x7fff;
  }

  private read(width: number): number {
    let value = this.nextByte();
    if (width > 0) for (let i = 1; i < width; i++) value = 256 * value + this.nextByte();
    else if (value >= 0x80) {
      // The first three bits count the bytes, and the rest come least significant first.
      const more = (value >> 5) - 3;
      value &= 0x1f;
      for (let i = 0, unit = 0x20; i < more; i++, unit *= 256) value += this.nextByte() * unit;
    }
    return value;
  }

  private nextByte(): number {
    return this.at++ < this.bytes.length ? this.bytes.charCodeAt(this.at - 1) : 0;
  }
}
