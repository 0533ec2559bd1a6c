// Which moves of a state are worth trying before a word. Each answer is found once.
import { withRoom } from "../text/columns.ts";
import { bare, isCapitalised } from "../text/fold.ts";
import { PairTable, UNKNOWN } from "../text/pair-table.ts";
import { isPlainEmpty } from "./checks.ts";
import { NO_NODE } from "./compound-trie.ts";
import { fitsMask, type Label } from "./labels.ts";
import { ANY_WORD, bitOf, Names, OTHERS, OWN } from "./names.ts";
import type { Closure, Graph, Move, State } from "./network.ts";
import type { Word, Words } from "./words.ts";

const NO_MOVES: readonly Move[] = [];
const NO_OPENINGS = new Int32Array(0);
const [REFUSED, OPEN] = [1, 2];

export class MoveTable {
  private readonly names: Names;
  private readonly learnt = new Set<Graph>();
  /** By closure and word, the place of their moves in `lists`; under `~word`, what `mayTakeOther` found. */
  private readonly known = new PairTable();
  private readonly lists = [NO_MOVES];

  constructor(private readonly words: Words) {
    this.names = new Names(words);
  }

  /** Notes what a graph and those that it calls ask for. It comes before any question about them. */
  learn(graph: Graph): void {
    const waiting = [graph];
    for (const each of waiting) {
      if (this.learnt.has(each)) continue;
      this.learnt.add(each);
      for (const { label, callee } of each.moves) {
        const name = this.keyOf(label);
        if (name !== undefined) this.names.number(name);
        if (callee) waiting.push(callee);
      }
    }
  }

  closure(state: State): Closure {
    return (state.closure ??= this.close(state));
  }

  /** The moves that take a word, and those that read nothing but may lead to one that does. */
  before(closure: Closure, id: number): readonly Move[] {
    if ((closure.bits & this.names.bits(id, OWN)) === 0) return NO_MOVES;
    const place = this.known.get(closure.id, id);
    return this.lists[place === UNKNOWN ? this.choose(closure, id) : place]!;
  }

  /** False if no move can take a part of a word, or a listed compound that begins with it. */
  mayTakeOther(closure: Closure, id: number): boolean {
    if ((closure.bits & this.names.bits(id, OTHERS)) === 0) return false;
    const answer = this.known.get(closure.id, ~id);
    if (answer !== UNKNOWN) return answer === OPEN;
    const { keyed, others } = closure;
    const mayTake = others.length > 0 || this.names.of(id, OTHERS).some((name) => keyed.has(name));
    this.known.add(closure.id, ~id, mayTake ? OPEN : REFUSED);
    return mayTake;
  }

  /** Whether no move can take a word or any of those. */
  refuses(closure: Closure, id: number): boolean {
    if (id >= closure.openings.length) closure.openings = withRoom(closure.openings, id + 1);
    return (closure.openings[id] ||= this.opening(closure, id)) === REFUSED;
  }

  private close(state: State): Closure {
    const states = new Set([state]);
    const moves = new Set<Move>();
    for (const each of states)
      for (const move of each.moves) {
        if (isPlainEmpty(move)) states.add(move.next);
        else moves.add(move);
      }
    const closure: Closure = {
      id: state.id,
      final: [...states].some(({ final }) => final),
      bits: 0,
      moves: [...moves],
      keyed: new Map(),
      others: [],
      openings: NO_OPENINGS,
    };
    for (const move of moves) {
      const name = this.keyOf(move.label);
      const key = name === undefined ? name : this.names.number(name);
      closure.bits |= key === undefined ? ANY_WORD : bitOf(key);
      (key === undefined
        ? closure.others
        : (closure.keyed.get(key) ?? closure.keyed.set(key, []).get(key)!)
      ).push(move);
    }
    return closure;
  }

  private choose(closure: Closure, id: number): number {
    const word = this.words.all[id]!;
    let tried = closure.others;
    for (const name of this.names.of(id, OWN)) {
      const named = closure.keyed.get(name);
      if (named) tried = tried.length > 0 ? named.concat(tried) : named;
    }
    const moves = tried.filter((move) =>
      move.reads ? this.takes(move.label, word) : this.mayLead(move, word),
    );
    const kept = moves.length === tried.length ? tried : moves;
    return this.known.add(closure.id, id, moves.length > 0 ? this.lists.push(kept) - 1 : 0);
  }

  private opening(closure: Closure, id: number): number {
    const { elided, contracted = [] } = this.words.all[id]!;
    const takes = (word: number): boolean => this.before(closure, word).length > 0;
    const parts = [...elided, ...contracted];
    const mayTake =
      takes(id) ||
      parts.some((part) => takes(part.id)) ||
      (this.words.compoundsFrom(id) !== NO_NODE && this.mayTakeOther(closure, id));
    return mayTake ? OPEN : REFUSED;
  }

  private keyOf(label: Label): string | undefined {
    if (label.kind === "literal") return bare(this.words.key(label.text));
    if (label.kind === "term") return label.name;
    return label.kind === "mask" && !label.negated
      ? (label.mask.either ?? label.mask.lemma)
      : undefined;
  }

  private mayLead({ label: { kind }, callee, next }: Move, word: Word): boolean {
    if (!["call", "empty", "open", "close", "joined", "space"].includes(kind)) return true;
    const closure = this.closure(callee?.start ?? next);
    return closure.final || this.before(closure, word.id).length > 0;
  }

  private takes(label: Label, word: Word): boolean {
    const { text, kind, entries, letters } = word;
    if (text === "") return false;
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
    if (label.kind === "meta" && label.meta === "number") return single && /^[0-9]$/.test(text);
    if (label.filter?.test(text) === false) return false;
    const { negated } = label;
    if (label.kind === "mask") {
      const fits = entries.some((entry) => fitsMask(entry, label.mask));
      return negated ? single && letters && !fits : fits;
    }
    switch (label.meta) {
      case "token":
        return single;
      case "word":
        return single && letters !== negated && text !== "{S}";
      case "known":
        return negated
          ? single && letters && entries.length === 0
          : kind !== "part" && entries.length > 0;
      case "simple":
        return single && entries.length > 0 && !/\P{L}/u.test(text);
      case "compound":
        return kind !== "part" && entries.length > 0 && text.length > 1 && /\P{L}/u.test(text);
      case "punctuation":
        return single && /^[;,!?:¡¿]$/.test(text) !== negated;
      case "tag":
        return kind === "tag" && entries.length > 0;
      default: {
        const cased =
          label.meta === "first"
            ? isCapitalised(text)
            : !(label.meta === "upper" ? /\p{Ll}/u : /\p{Lu}/u).test(text);
        return single && letters && cased !== negated;
      }
    }
  }
}
