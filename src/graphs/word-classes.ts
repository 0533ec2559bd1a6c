// Words that no label of the graphs tells apart have one class, and the tables are made for classes.
import { withRoom } from "../text/columns.ts";
import { Sequences } from "../text/sequences.ts";
import { NO_NODE } from "./compound-trie.ts";
import type { Entry } from "./delaf.ts";
import { fitsMask, type Label } from "./labels.ts";
import { isOneToken, type LetterCase } from "./unitex/alphabet.ts";
import type { Word, Words } from "./words.ts";

/** What the labels that are written alike ask of a word. */
export interface Test {
  id: number;
  label: Label;
  /** The number of the spelling, lemma or code that the word must have, if there is one. */
  name: number | undefined;
}

export interface WordClass {
  passed: ReadonlySet<Test>;
  /** The names of those tests. */
  names: readonly number[];
  /** Their bits, and `ANY_WORD`. */
  bits: number;
}

const TEST_BITS = 29;
export const ANY_WORD = 1 << TEST_BITS;

export function bitOf({ id }: Test): number {
  return 1 << (id % TEST_BITS);
}

/** The class of what passes no test. */
export const NO_CLASS = 0;

// A word's row: the results of `of` and `ofOthers`, plus one; 0 if not known yet.
const [OWN, OTHERS, ROW] = [0, 1, 2];

/** What Unitex's `<PNC>` takes. Its manual gives a comma and no full stop. */
const PUNCTUATION = /^[.;!?:¡¿๏๚๛、。・]$/;

export class WordClasses {
  readonly all: WordClass[] = [];
  private readonly tests = new Map<string, Test>();
  private readonly names = new Map<string, number>();
  /** The tests by their name, and those that have none. */
  private readonly named: Test[][] = [];
  private readonly nameless: Test[] = [];
  private readonly signatures = new Sequences();
  private rows = new Int32Array(0);
  private readonly letters = new Map<number, number>();

  constructor(private readonly words: Words) {
    this.number([]);
  }

  /** The test of a label that reads. After a new one, words get their classes again. */
  testOf(label: Label): Test {
    const written = JSON.stringify(label) + ("filter" in label ? label.filter?.source : "");
    let test = this.tests.get(written);
    if (test) return test;
    const name = this.nameOf(label);
    if (name !== undefined && !this.names.has(name)) this.names.set(name, this.named.push([]) - 1);
    test = { id: this.tests.size, label, name: name === undefined ? name : this.names.get(name) };
    this.tests.set(written, test);
    (test.name === undefined ? this.nameless : this.named[test.name]!).push(test);
    if (this.rows.length > 0) this.rows = new Int32Array(0);
    if (this.letters.size > 0) this.letters.clear();
    return test;
  }

  of(id: number): number {
    const at = ROW * id + OWN;
    return ((at < this.rows.length && this.rows[at]!) || this.classify(id)) - 1;
  }

  /** It passes all that a part of a word may, or a listed compound that begins with it. */
  ofOthers(id: number): number {
    const at = ROW * id + OTHERS;
    return ((at < this.rows.length && this.rows[at]!) || this.classifyOthers(id)) - 1;
  }

  /** It passes all that may be read from a character, between `$<` and `$>`. */
  ofLetter(code: number): number {
    let number = this.letters.get(code);
    if (number === undefined) {
      const char = String.fromCharCode(code);
      const passed = [...this.tests.values()].filter(
        ({ label }) => label.kind !== "literal" || this.words.alphabet.spells(char, label.text[0]!),
      );
      number = this.number(passed);
      this.letters.set(code, number);
    }
    return number;
  }

  private classify(id: number): number {
    const word = this.words.all[id]!;
    const names = this.namesIn([word], []);
    const passed = this.nameless.filter(({ label }) => this.takes(label, word));
    for (const name of names)
      for (const test of this.named[name]!) if (this.takes(test.label, word)) passed.push(test);
    return this.keep(ROW * id + OWN, this.number(passed));
  }

  private classifyOthers(id: number): number {
    const { words } = this;
    const { elided, contracted } = words.all[id]!;
    const parts = contracted ? [...elided, ...contracted] : elided;
    const node = words.compoundsFrom(id);
    if (parts.length === 0 && node === NO_NODE) return this.keep(ROW * id + OTHERS, NO_CLASS);
    const names = this.namesIn(parts, words.trie.at(node));
    const passed = this.nameless.filter(({ label }) => takesOthers(label));
    for (const name of names) for (const test of this.named[name]!) passed.push(test);
    return this.keep(ROW * id + OTHERS, this.number(passed));
  }

  private keep(at: number, number: number): number {
    this.rows = withRoom(this.rows, at + 1);
    return (this.rows[at] = number + 1);
  }

  private number(passed: readonly Test[]): number {
    const number = this.signatures.number(passed.map(({ id }) => id));
    if (number === this.all.length) {
      const names = [...new Set(passed.flatMap(({ name }) => name ?? []))];
      const bits = passed.reduce((all, test) => all | bitOf(test), ANY_WORD);
      this.all.push({ names, passed: new Set(passed), bits });
    }
    return number;
  }

  private namesIn(words: readonly Word[], compounds: readonly Entry[]): number[] {
    const found: number[] = [];
    const add = (name: string): void => {
      const number = this.names.get(name);
      if (number !== undefined && !found.includes(number)) found.push(number);
    };
    const addAll = (entries: readonly Entry[]): void => {
      for (const { lemma, codes } of entries) {
        add(lemma);
        codes.forEach(add);
      }
    };
    for (const { bare, entries } of words) {
      add(bare);
      addAll(entries);
    }
    addAll(compounds);
    return found;
  }

  private nameOf(label: Label): string | undefined {
    if (label.kind === "literal") return this.words.alphabet.bare(this.words.key(label.text));
    if (label.kind === "term") return label.name;
    return label.kind === "mask" && !label.negated
      ? (label.mask.either ?? label.mask.lemma)
      : undefined;
  }

  private takes(label: Label, word: Word): boolean {
    const { text, kind, entries, letters } = word;
    if (text === "" || text === "{STOP}") return false;
    if (label.kind === "sentence") return text === "{S}";
    if (label.kind === "term") return kind === "term" && entries[0]!.lemma === label.name;
    if (label.kind === "literal") {
      const wanted = this.words.key(label.text);
      return (
        kind !== "compound" &&
        kind !== "term" &&
        (label.exact ? text === wanted : this.words.alphabet.spells(text, wanted))
      );
    }
    if (label.kind !== "mask" && label.kind !== "meta") return false;
    const single = kind === "token" || kind === "tag";
    if (label.kind === "meta" && label.meta === "number")
      return kind === "token" && /^[0-9]$/.test(text);
    // The walker filters compounds, once it has chosen among them.
    if (kind !== "compound" && label.filter?.test(text) === false) return false;
    const { negated } = label;
    const { alphabet } = this.words;
    // A tag is a word whatever it holds, as in `{12 mars,.Date}`.
    const isWord = single && (letters || (kind === "tag" && entries.length > 0));
    if (label.kind === "mask") {
      const fits = entries.some((entry) => fitsMask(entry, label.mask));
      return negated ? isWord && !fits : fits;
    }
    switch (label.meta) {
      case "token":
        return single;
      case "word":
        return single && isWord !== negated && text !== "{S}";
      case "known":
        return negated
          ? single && letters && entries.length === 0
          : kind !== "part" && entries.length > 0;
      case "simple":
        return single && entries.length > 0 && isOneToken(alphabet, text);
      case "compound":
        return kind !== "part" && entries.length > 0 && !(letters && isOneToken(alphabet, text));
      case "punctuation":
        return single && PUNCTUATION.test(text) !== negated;
      case "tag":
        return kind === "tag" && entries.length > 0;
      default: {
        const wanted = label.meta as LetterCase;
        const fits = (letters || wanted === "lower") && alphabet.hasCase(text, wanted);
        return isWord && fits !== negated;
      }
    }
  }
}

/** False for a label that takes single tokens only. */
function takesOthers(label: Label): boolean {
  if (label.kind === "mask") return !label.negated;
  if (label.kind !== "meta") return false;
  return label.meta === "compound" || (label.meta === "known" && !label.negated);
}
