// Which moves of a state are worth trying before a class of words. Each answer is found once.
import { append } from "../text/multimap.ts";
import { PairTable, UNKNOWN } from "../text/pair-table.ts";
import { isPlainEmpty } from "./checks.ts";
import type { Closure, Graph, Move, State } from "./network.ts";
import type { Arc, Passage } from "./passage.ts";
import { ANY_WORD, bitOf, NO_CLASS, WordClasses } from "./word-classes.ts";
import type { Words } from "./words.ts";

const NONE: readonly never[] = [];

export class MoveTable {
  readonly classes: WordClasses;
  /** The variables that keep outputs. They are empty until then, where any other has no value. */
  readonly outputVariables = new Set<string>();
  private readonly learnt = new Set<Graph>();
  private closures = 0;
  /** By closure and class, the place of their moves in `lists`. */
  private readonly known = new PairTable();
  private readonly lists: (readonly Move[])[] = [NONE];

  constructor(words: Words) {
    this.classes = new WordClasses(words);
  }

  /** Notes what some graphs and those that they call ask for. It comes before any question about them. */
  learn(graphs: readonly Graph[]): void {
    const waiting = [...graphs];
    for (const graph of waiting) {
      if (this.learnt.has(graph)) continue;
      this.learnt.add(graph);
      for (const move of graph.moves) {
        const { label } = move;
        if (move.reads) move.test = this.classes.testOf(label);
        else if (label.kind === "open" && label.output) this.outputVariables.add(label.name);
        if (move.callee) waiting.push(move.callee);
      }
    }
  }

  closure(state: State): Closure {
    return (state.closure ??= this.close(state));
  }

  closureOf(moves: Iterable<Move>, final: boolean): Closure {
    const closure: Closure = { id: this.closures++, final, keyed: new Map(), others: [], bits: 0 };
    const { keyed, others } = closure;
    for (const move of moves) {
      closure.bits |= move.test
        ? bitOf(move.test)
        : (this.onward(move)?.reduce((all, { bits }) => all | bits, 0) ?? ANY_WORD);
      const name = move.test?.name;
      if (name === undefined) others.push(move);
      else append(keyed, name, move);
    }
    return closure;
  }

  /** The moves that take a class, and those that read nothing but may lead to one that does. */
  before(closure: Closure, wordClass: number): readonly Move[] {
    if ((closure.bits & this.classes.all[wordClass]!.bits) === 0) return NONE;
    const place = this.known.get(closure.id, wordClass);
    if (place !== UNKNOWN) return this.lists[place]!;
    // The list is kept, and `filter` leaves spare room in it that a copy lacks.
    const moves = this.choose(closure, wordClass).slice();
    this.known.add(closure.id, wordClass, moves.length > 0 ? this.lists.push(moves) - 1 : 0);
    return moves;
  }

  /** The compounds, parts and terms that begin at a token, unless no move can take any. */
  otherWords(closure: Closure, passage: Passage, start: number): readonly Arc[] {
    const others = this.classes.ofOthers(passage.idAt(start));
    const count = others === NO_CLASS ? 0 : this.before(closure, others).length;
    // Some moves are tried whatever comes next.
    const isWanted =
      (count > 0 && count > this.before(closure, NO_CLASS).length) || passage.mayBeginMore(start);
    return isWanted ? passage.arcsAt(start) : NONE;
  }

  /** What `before` gives, without keeping it. */
  choose({ keyed, others }: Closure, wordClass: number): readonly Move[] {
    const { names, passed } = this.classes.all[wordClass]!;
    let tried = others;
    for (const name of names) tried = keyed.get(name)?.concat(tried) ?? tried;
    return tried.filter((move) =>
      move.test
        ? passed.has(move.test)
        : (this.onward(move)?.some((next) => this.before(next, wordClass).length > 0) ?? true),
    );
  }

  private close(state: State): Closure {
    const states = new Set([state]);
    const moves = new Set<Move>();
    for (const each of states)
      for (const move of each.moves) {
        if (isPlainEmpty(move)) states.add(move.next);
        else moves.add(move);
      }
    return this.closureOf(
      moves,
      [...states].some(({ final }) => final),
    );
  }

  /** After a move that reads nothing, one of these must take what comes next. Undefined if none has to. */
  private onward({ label, callee, next, exits }: Move): Closure[] | undefined {
    const unlessFinal = (states: State[]): Closure[] | undefined => {
      const closures = states.map((state) => this.closure(state));
      return closures.some(({ final }) => final) ? undefined : closures;
    };
    switch (label.kind) {
      case "call": {
        const inner = this.closure(callee!.start);
        return (inner.final ? unlessFinal([next]) : [])?.concat(inner);
      }
      case "context":
        return unlessFinal(label.negative ? exits! : [next]);
      case "empty":
      case "open":
      case "close":
      case "joined":
      case "left":
        return unlessFinal([next]);
      default:
        return undefined;
    }
  }
}
