import type { Numberer } from "../../../lexicon/homographs.ts";
import { withRoom } from "../../../text/columns.ts";
import type { Term } from "../../model.ts";
import type { LookedUp } from "../../templates/looked-up.ts";
import type { ListedWord } from "../../terms/phrase.ts";
import { keysOf } from "./term-keys.ts";

/** What goes in a hole of a template: a word of a listed term, or one that is looked up from it. */
export interface HoleWord {
  number: number;
  /** Absent where a look-up finds nothing. A hyphenated word written with spaces is a row of words. */
  term: Term | undefined;
  keys: readonly number[];
  /** Tells nothing, a word, a literal and rows of each length apart, since the judge reads them differently. */
  layout: number;
}

/** Makes each hole word once. */
export class HoleWords {
  /** By number. The first stands for every look-up that finds nothing. */
  readonly all: HoleWord[] = [{ number: 0, term: undefined, keys: [], layout: 0 }];
  /** By look-up, then by the serial of a listed word: the number of its hole word plus one, or 0. */
  private readonly numbers = new Map<string | undefined, Int32Array<ArrayBuffer>>();

  constructor(
    private readonly lookedUp: LookedUp,
    private readonly numberer: Numberer,
  ) {}

  of(word: ListedWord, lookup: string | undefined): HoleWord {
    const numbers = this.numbers.get(lookup);
    const known = numbers && word.serial < numbers.length ? numbers[word.serial]! : 0;
    return known > 0 ? this.all[known - 1]! : this.add(word, lookup);
  }

  private add(word: ListedWord, lookup: string | undefined): HoleWord {
    const term = lookup === undefined ? word : this.lookedUp.get(lookup, word);
    const number = term ? this.all.length : 0;
    if (term)
      this.all.push({ number, term, keys: keysOf(term, this.numberer), layout: layoutOf(term) });
    const numbers = withRoom(this.numbers.get(lookup) ?? new Int32Array(0), word.serial + 1);
    numbers[word.serial] = number + 1;
    this.numbers.set(lookup, numbers);
    return this.all[number]!;
  }
}

function layoutOf(term: Term): number {
  if ("terms" in term) return 2 + term.terms.length;
  return term.kind === "word" ? 1 : 2;
}
