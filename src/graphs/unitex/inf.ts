// The .inf file of a compiled dictionary. A line has a part for each entry of a form: how to make its lemma, then its codes after a dot.
import { type Codes, type Entry, readEntry, unescaped } from "../delaf.ts";

interface Part extends Codes {
  lemmaOf: (form: string) => string;
}

const RECIPE = /^(?:\\.|[^.\\])*/;
/** What the first change of a part adds: to the whole form after `_`, or else to its first word. */
const ENDINGS = /(?:^|,)(?:_\d*((?:\\.|[^.,\\\n])*)|\d*((?:\\.|[^ .,\\\n-])*))/gm;
/** How many letters each change takes off. A figure in a code may pass for one. */
const CUTS = /(?<=[\r\n, _-])\d+/g;

export class Inf {
  private readonly lines: string[];
  /** By line, from the first time that it is needed. */
  private readonly parts: (Part[] | undefined)[];
  private readonly isSemitic: boolean;
  private endings?: Set<string>;
  private longestCut?: number;
  /** Whether it has as many lines as it announces. */
  readonly isWhole: boolean;

  constructor(private readonly text: string) {
    const [count, ...lines] = text.split(/\r\n?|\n/);
    this.lines = lines;
    this.parts = lines.map(() => undefined);
    this.isSemitic = text.includes("\n__");
    this.isWhole = lines.length >= Number(count);
  }

  addEntries(line: number, form: string, entries: Entry[]): void {
    for (const { lemmaOf, codes, inflections } of this.partsOf(line))
      entries.push({ form, lemma: lemmaOf(form), codes, inflections });
  }

  /** Whether some lemma, or its first word, may be made by adding these letters. */
  adds(ending: string): boolean {
    if (this.isSemitic) return true;
    this.endings ??= new Set(
      Array.from(this.text.matchAll(ENDINGS), ([, whole, first]) => unescaped(whole ?? first!)),
    );
    return this.endings.has(ending);
  }

  /** No form of the lemma is longer. */
  longestFormOf(lemma: string): number {
    if (this.isSemitic) return Infinity;
    this.longestCut ??= (this.text.match(CUTS) ?? [])
      .map(Number)
      .reduce((a, b) => Math.max(a, b), 0);
    return lemma.length + this.longestCut * lemma.split(/[ -]/).length;
  }

  /** The test sees the codes of each line that holds `hint`, with no form. */
  some(hint: string, test: (entry: Entry) => boolean): boolean {
    const passes = ({ codes, inflections }: Part): boolean =>
      test({ form: "-", lemma: "-", codes, inflections });
    return (
      this.text.includes(hint) &&
      this.lines.some((written, line) => written.includes(hint) && this.partsOf(line).some(passes))
    );
  }

  private partsOf(line: number): Part[] {
    if (line >= this.lines.length) return [];
    return (this.parts[line] ??= (this.lines[line]!.match(/(?:\\.|[^,\\])+/g) ?? []).flatMap(
      readPart,
    ));
  }
}

function readPart(written: string): Part | [] {
  const recipe = RECIPE.exec(written)![0];
  const entry = readEntry(`-,${written.slice(recipe.length)}`);
  if (!entry) return [];
  return { lemmaOf: readRecipe(recipe), codes: entry.codes, inflections: entry.inflections };
}

/** A compound has a change for each word, or one for all after `_`. After `__` they are Semitic. */
function readRecipe(recipe: string): Part["lemmaOf"] {
  if (recipe === "") return (form) => form;
  const isSemitic = recipe.startsWith("__");
  if (recipe.startsWith("_") && !isSemitic) return readChange(recipe.slice(1));
  const steps = recipe.slice(isSemitic ? 2 : 0).match(/[ -]|(?:\\.|[^ \\-])+/g) ?? [];
  const changes = steps.map(isSemitic ? readSemiticChange : readChange);
  return (form) => {
    let lemma = "";
    form.match(/[ -]|[^ -]+/g)!.forEach((word, i) => {
      lemma += (word === " " || word === "-" ? steps[i] : changes[i]?.(word)) ?? word;
    });
    return lemma;
  };
}

/** `2er` takes off two letters and adds `er`. */
function readChange(step: string): (word: string) => string {
  const digits = /^\d*/.exec(step)![0];
  const [count, ending] = [Number(digits), unescaped(step.slice(digits.length))];
  return (word) => word.slice(0, Math.max(0, word.length - count)) + ending;
}

/** `0a2` is the first letter, `a`, and the third letter. */
function readSemiticChange(step: string): (word: string) => string {
  const letters = unescaped(step);
  return (word) => letters.replace(/\d/g, (digit) => word.charAt(Number(digit)));
}
