// Rules out most of the places where a graph cannot match, before any path is followed.
import { withRoom } from "../text/columns.ts";
import { PairTable, UNKNOWN } from "../text/pair-table.ts";
import { skipSpace } from "./characters.ts";
import { type Front, FrontMaker, type Item, signatureOf, OUTERMOST } from "./front.ts";
import type { MoveTable } from "./moves.ts";
import type { Closure, Graph } from "./network.ts";
import type { Passage } from "./passage.ts";
import { NO_CLASS } from "./word-classes.ts";

// In place of a state: no match is possible, or one is.
const [NEVER, MAYBE] = [-3, -1];
const [REFUSED, OPEN] = [1, 2];
/** Past these, it leaves the question to the walker: words read from one place, and the effort of all its states. */
const MOST_STEPS = 200;
const MOST_EFFORT = 1_000_000;

/** A graph and those that it calls as one automaton over classes of words, made deterministic as far as the text leads. */
export class Scout {
  private readonly maker: FrontMaker;
  private readonly states: { front: Front; closure: Closure; letters: boolean }[] = [];
  private readonly byItems = new Map<string, number>();
  private readonly first: number;
  /** By state and class, the next state. */
  private readonly transitions = new PairTable();
  /** By word, whether a match may begin with it, its parts or its compounds; 0 if not known yet. */
  private openings = new Int32Array(0);
  private steps = 0;

  constructor(
    private readonly table: MoveTable,
    { start }: Graph,
  ) {
    this.maker = new FrontMaker(table.classes);
    this.first = this.add([{ state: start, frame: OUTERMOST, letters: false }], false);
  }

  mayMatch(passage: Passage, at: number): boolean {
    const id = passage.idAt(at);
    if (id >= this.openings.length) this.openings = withRoom(this.openings, id + 1);
    if ((this.openings[id] ||= this.opening(id)) === REFUSED && !passage.mayBeginMore(at))
      return false;
    this.steps = 0;
    return this.leadsOn(this.first, passage, at);
  }

  private opening(id: number): number {
    const { first, table } = this;
    const isOpen =
      first === MAYBE ||
      this.states[first]!.letters ||
      this.after(first, table.classes.of(id)) !== NEVER ||
      table.before(this.states[first]!.closure, table.classes.ofOthers(id)).length > 0;
    return isOpen ? OPEN : REFUSED;
  }

  private leadsOn(state: number, passage: Passage, at: number): boolean {
    if (state < 0) return state === MAYBE;
    if (++this.steps > MOST_STEPS) return true;
    const { classes } = this.table;
    const start = skipSpace(passage.text, at);
    const next = this.after(state, classes.of(passage.idAt(start)));
    if (this.leadsOn(next, passage, passage.endAt(start))) return true;
    const { closure, letters } = this.states[state]!;
    if (
      letters &&
      (this.spellsOn(state, passage, start) || (at < start && this.spellsOn(state, passage, at)))
    )
      return true;
    for (const { word, end } of this.table.otherWords(closure, passage, start))
      if (this.leadsOn(this.after(state, classes.of(word.id)), passage, end)) return true;
    return false;
  }

  private spellsOn(state: number, passage: Passage, at: number): boolean {
    const letter = this.table.classes.ofLetter(passage.text.charCodeAt(at));
    return at < passage.text.length && this.leadsOn(this.after(state, letter), passage, at + 1);
  }

  private after(state: number, wordClass: number): number {
    if (wordClass === NO_CLASS) return NEVER;
    const known = this.transitions.get(state, wordClass);
    if (known !== UNKNOWN) return known;
    return this.transitions.add(state, wordClass, this.follow(state, wordClass));
  }

  private follow(state: number, wordClass: number): number {
    const { front, closure } = this.states[state]!;
    const taken = this.table.choose(closure, wordClass);
    if (taken.length === 0) return NEVER;
    if (this.maker.effort > MOST_EFFORT) return MAYBE;
    const items = taken.flatMap((move) => front.get(move)!);
    const key = signatureOf(items);
    if (!this.byItems.has(key)) this.byItems.set(key, this.add(items, true));
    return this.byItems.get(key)!;
  }

  private add(items: readonly Item[], hasRead: boolean): number {
    const front = this.maker.frontOf(items, hasRead);
    if (!front) return MAYBE;
    const letters = [...front.values()].some((all) => all.some((item) => item.letters));
    return (
      this.states.push({ front, closure: this.table.closureOf(front.keys(), false), letters }) - 1
    );
  }
}
