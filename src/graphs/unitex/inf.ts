// The .inf file of a compiled dictionary. A line has a part for each entry of a form: how to make its lemma, then its codes after a dot.
import { type Codes, type Entry, readEntry, unescaped } from "../delaf.ts";

/** What a recipe takes letters off the end of. */
export type Scope = "form" | "firstWord";

interface Recipe {
  lemmaOf: (form: string) => string;
  /** How many letters it takes off. */
  cuts: Partial<Record<Scope, number>>;
}

type Part = Codes & Recipe;

const RECIPE = /^(?:\\.|[^.\\])*/;

export class Inf {
  private readonly lines: string[];
  /** By line, from the first time that it is needed. */
  private readonly parts: (Part[] | undefined)[];
  /** Whether it has as many lines as it announces. */
  readonly isWhole: boolean;
  /** Whether a lemma may take its letters from anywhere in a form. */
  readonly isSemitic: boolean;

  constructor(private readonly text: string) {
    const [count, ...lines] = text.split(/\r\n?|\n/);
    this.lines = lines;
    this.parts = lines.map(() => undefined);
    this.isWhole = lines.length >= Number(count);
    this.isSemitic = /[\r\n,]__/.test(text);
  }

  addEntries(line: number, form: string, entries: Entry[]): void {
    for (const { lemmaOf, codes, inflections } of this.partsOf(line))
      entries.push({ form, lemma: lemmaOf(form), codes, inflections });
  }

  lemmasOf(line: number, form: string): string[] {
    return this.partsOf(line).map(({ lemmaOf }) => lemmaOf(form));
  }

  longestCut(line: number, scope: Scope): number {
    return this.partsOf(line).reduce((most, { cuts }) => Math.max(most, cuts[scope] ?? 0), 0);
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
  return { ...readRecipe(recipe), codes: entry.codes, inflections: entry.inflections };
}

/** A compound has a change for each word, or one for all after `_`. After `__` they are Semitic. */
function readRecipe(recipe: string): Recipe {
  const isSemitic = recipe.startsWith("__");
  if (recipe.startsWith("_") && !isSemitic) return readChange(recipe.slice(1));
  const steps = recipe.slice(isSemitic ? 2 : 0).match(/[ -]|(?:\\.|[^ \\-])+/g) ?? [];
  if (steps.length < 2 && !isSemitic) return readChange(recipe);
  const changes = steps.map((step) =>
    isSemitic ? readSemiticChange(step) : readChange(step).lemmaOf,
  );
  const lemmaOf = (form: string): string => {
    let lemma = "";
    form.match(/[ -]|[^ -]+/g)!.forEach((word, i) => {
      lemma += (word === " " || word === "-" ? steps[i] : changes[i]?.(word)) ?? word;
    });
    return lemma;
  };
  return { lemmaOf, cuts: isSemitic ? {} : { firstWord: readChange(steps[0]!).cuts.form } };
}

/** `2er` takes off two letters and adds `er`. */
function readChange(step: string): Recipe {
  const digits = /^\d*/.exec(step)![0];
  const [count, ending] = [Number(digits), unescaped(step.slice(digits.length))];
  return {
    lemmaOf: (word) => word.slice(0, Math.max(0, word.length - count)) + ending,
    cuts: { form: count },
  };
}

/** `0a2` is the first letter, `a`, and the third letter. */
function readSemiticChange(step: string): (word: string) => string {
  const letters = unescaped(step);
  return (word) => letters.replace(/\d/g, (digit) => word.charAt(Number(digit)));
}
