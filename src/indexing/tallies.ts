// What is counted of each candidate. A large corpus has hundreds of thousands, most of them met once,
// so they are rows of numbers until one is asked for.
import { withRoom } from "../text/columns.ts";
import { Sequences } from "../text/sequences.ts";
import { Spellings } from "../text/spellings.ts";
import { keyOf, type Word } from "./corpus-word.ts";
import { PREPOSITION, unwrapped } from "./tagged-word.ts";

/** The stretches of text that have the same lemmas, articles aside, and could be a term. */
export interface Candidate {
  /** The keys of its words, between tabs. */
  key: string;
  /** Its place in the pool, if it has one. */
  index: number;
  /** Those of its plainest occurrence. */
  words: Word[];
  /** The number of its first spelling. */
  form: number;
  frequency: number;
  /** How many of its occurrences hold an article. */
  articles: number;
  /** How many stop short: éolienne à vitesse before variable, risques liés before aux machines. */
  unfinished: number;
  /** How many are one side of a coordination. */
  conjuncts: number;
  /** How many have a capital that their place does not explain. */
  named: number;
  /** In how many passages it is, and the last of them. */
  passages: number;
  passage: number;
  /** The longest candidates that begin it and that end it. */
  beginning: Candidate | undefined;
  ending: Candidate | undefined;
}

export interface Form {
  text: string;
  count: number;
  isPlural: boolean;
}

// A candidate is known by the place of its row, which has these columns. No row is at 0, which stands for none.
export const [FREQUENCY, ARTICLES, UNFINISHED, CONJUNCTS, NAMED, BEGINNING, ENDING] = [
  0, 1, 2, 3, 4, 5, 6,
];
const [PASSAGES, LAST_PASSAGE, FIRST_FORM, LAST_FORM, WORDS_AT, LENGTH, ROW] = [
  7, 8, 9, 10, 11, 12, 13,
];
// The columns of a spelling.
const [OWNER, COUNT, PLURAL, NEXT_FORM, FORM_ROW] = [0, 1, 2, 3, 4];
const NO_FORM = -1;

export class Tallies {
  /** Replaced as it grows. */
  rows = new Int32Array(ROW);
  private forms = new Int32Array(0);
  private readonly spellings = new Spellings();
  private readonly keys = new Sequences();
  private readonly draft: number[] = [];
  /** The ids of the candidates' words, end to end. */
  private wordIds = new Int32Array(0);
  private wordsEnd = 0;
  private readonly made = new Map<number, Candidate>();

  /** `words` is by id. */
  constructor(private readonly words: readonly (Word | undefined)[]) {}

  get size(): number {
    return this.keys.size;
  }

  /** Counts a stretch of text whose words are those from `first` up to `end`, and gives its candidate's row. */
  count(
    text: string,
    from: number,
    to: number,
    words: Word[],
    first: number,
    end: number,
    passage: number,
  ): number {
    const form = this.spellings.number(text, from, to);
    const row = this.ownerOf(form) || this.own(form, words.slice(first, end));
    const { rows } = this;
    this.forms[form * FORM_ROW + COUNT]!++;
    rows[row + FREQUENCY]!++;
    if (rows[row + LAST_PASSAGE] !== passage) rows[row + PASSAGES]!++;
    rows[row + LAST_PASSAGE] = passage;
    return row;
  }

  /** In the order in which they were met. A phrase must have been met `least` times. */
  candidates(least: number): Candidate[] {
    const found = [];
    for (let row = ROW; row <= this.size * ROW; row += ROW)
      if (this.rows[row + FREQUENCY]! >= least || this.rows[row + LENGTH] === 1)
        found.push(this.at(row)!);
    return found;
  }

  /** The candidate that some text has been counted for, whatever its capitals. */
  spelt(text: string): Candidate | undefined {
    const { spellings } = this;
    return this.at(
      this.ownerOf(spellings.find(text)) || this.ownerOf(spellings.find(text.toLowerCase())),
    );
  }

  /** Its spellings, on one line and commonest first. */
  formsOf(candidate: Candidate): Form[] {
    const { forms } = this;
    const found: Form[] = [];
    for (let form = candidate.form; form !== NO_FORM; form = forms[form * FORM_ROW + NEXT_FORM]!) {
      const count = forms[form * FORM_ROW + COUNT]!;
      if (count === 0) continue;
      const text = unwrapped(this.spellings.text(form));
      const known = found.find((each) => each.text === text);
      if (known) known.count += count;
      else found.push({ text, count, isPlural: forms[form * FORM_ROW + PLURAL] === 1 });
    }
    return found.sort((a, b) => b.count - a.count);
  }

  private at(row: number): Candidate | undefined {
    if (row === 0) return undefined;
    const known = this.made.get(row);
    if (known) return known;
    const { rows } = this;
    const words = new Array<Word>(rows[row + LENGTH]!);
    for (let i = 0; i < words.length; i++)
      words[i] = this.words[this.wordIds[rows[row + WORDS_AT]! + i]!]!;
    const candidate: Candidate = {
      key: keyOf(words),
      index: -1,
      words,
      form: rows[row + FIRST_FORM]!,
      frequency: rows[row + FREQUENCY]!,
      articles: rows[row + ARTICLES]!,
      unfinished: rows[row + UNFINISHED]!,
      conjuncts: rows[row + CONJUNCTS]!,
      named: rows[row + NAMED]!,
      passages: rows[row + PASSAGES]!,
      passage: rows[row + LAST_PASSAGE]!,
      beginning: undefined,
      ending: undefined,
    };
    this.made.set(row, candidate);
    candidate.beginning = this.at(rows[row + BEGINNING]!);
    candidate.ending = this.at(rows[row + ENDING]!);
    return candidate;
  }

  private ownerOf(form: number): number {
    const at = form * FORM_ROW + OWNER;
    return at >= 0 && at < this.forms.length ? this.forms[at]! : 0;
  }

  /** A spelling belongs to the candidate that its first occurrence was, with or without its capitals. */
  private own(form: number, words: Word[]): number {
    if (!words.some(({ hasCapital }) => hasCapital))
      return this.enter(form, words, this.rowOf(words));
    const lower = this.spellings.text(form).toLowerCase();
    const small = this.spellings.number(lower, 0, lower.length);
    const row = this.ownerOf(small) || this.enter(small, words, this.rowOf(words));
    return small === form ? row : this.enter(form, words, row);
  }

  private rowOf(words: Word[]): number {
    let length = 0;
    for (const { isArticle, keyId } of words) if (!isArticle) this.draft[length++] = keyId;
    const row = (this.keys.number(this.draft, length) + 1) * ROW;
    const rows = (this.rows = withRoom(this.rows, row + ROW));
    const isNew = rows[row + LENGTH] === 0;
    if (isNew) rows[row + FIRST_FORM] = NO_FORM;
    if (isNew || words.length < rows[row + LENGTH]!) {
      rows[row + WORDS_AT] = this.wordsEnd;
      rows[row + LENGTH] = words.length;
      this.wordIds = withRoom(this.wordIds, this.wordsEnd + words.length);
      for (const { id } of words) this.wordIds[this.wordsEnd++] = id;
    }
    return row;
  }

  private enter(form: number, words: Word[], row: number): number {
    const { rows } = this;
    const forms = (this.forms = withRoom(this.forms, (form + 1) * FORM_ROW));
    if (rows[row + FIRST_FORM] === NO_FORM) rows[row + FIRST_FORM] = form;
    else forms[rows[row + LAST_FORM]! * FORM_ROW + NEXT_FORM] = form;
    rows[row + LAST_FORM] = form;
    forms[form * FORM_ROW + NEXT_FORM] = NO_FORM;
    for (let i = 0; i < words.length && words[i]!.category !== PREPOSITION; i++)
      if (words[i]!.isPlural) forms[form * FORM_ROW + PLURAL] = 1;
    return (forms[form * FORM_ROW + OWNER] = row);
  }
}
