import { withRoom } from "../../../text/columns.ts";
import type { Term } from "../../model.ts";
import type { ListedWord } from "../../terms/phrase.ts";
import type { TermList } from "../../terms/term-list.ts";
import { keysOf } from "./term-keys.ts";

/** What a look-up that finds nothing gives. */
const NOTHING = 1;

const byList = new WeakMap<TermList, Fillers>();

/** Numbers what fills the holes of templates: the words of a list, and those looked up from them. */
export class Fillers {
  /** By number. */
  readonly terms: (Term | undefined)[] = [undefined, undefined];
  /** The keys of filler `n` lie in `keys` from `firstKey[n]` to `firstKey[n + 1]`. */
  readonly firstKey = [0, 0, 0];
  readonly keys: number[] = [];
  /** By number: 0 for nothing, 1 for a word, 2 for a literal, and more for a row of words. */
  readonly sorts = [0, 0];
  /** By look-up, then by a word's serial; 0 if not known yet. */
  private readonly numbers = new Map<string | undefined, Int32Array<ArrayBuffer>>();

  private constructor(private readonly list: TermList) {}

  static of(list: TermList): Fillers {
    return byList.get(list) ?? byList.set(list, new Fillers(list)).get(list)!;
  }

  number(word: ListedWord, lookup: string | undefined): number {
    const numbers = this.numbers.get(lookup);
    const known = numbers && word.serial < numbers.length ? numbers[word.serial]! : 0;
    return known || this.add(word, lookup);
  }

  private add(word: ListedWord, lookup: string | undefined): number {
    const { list } = this;
    const term = lookup === undefined ? word : list.lookUp(lookup, word);
    const numbers = withRoom(this.numbers.get(lookup) ?? new Int32Array(0), word.serial + 1);
    this.numbers.set(lookup, numbers);
    if (!term) return (numbers[word.serial] = NOTHING);
    this.firstKey.push(this.keys.push(...keysOf(term, list.grammar.vocabulary.numberer)));
    this.sorts.push("terms" in term ? 2 + term.terms.length : term.kind === "word" ? 1 : 2);
    return (numbers[word.serial] = this.terms.push(term) - 1);
  }
}
