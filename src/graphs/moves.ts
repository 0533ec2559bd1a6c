// Which moves of a state are worth trying before a word. Each answer is found once.
import { bare, isCapitalised } from "../text/fold.ts";
import { isPlainEmpty } from "./checks.ts";
import type { Entry } from "./delaf.ts";
import { fitsMask, type Label } from "./labels.ts";
import type { Closure, Move, State } from "./network.ts";
import { ALL_BITS, bitOf, type Word, type Words } from "./words.ts";

const NO_MOVES: readonly Move[] = [];

export function reads({ kind }: Label): boolean {
  return kind === "literal" || kind === "mask" || kind === "meta" || kind === "term";
}

export class MoveTable {
  constructor(private readonly words: Words) {}

  closure(state: State): Closure {
    return (state.closure ??= this.close(state));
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
      final: [...states].some(({ final }) => final),
      moves: [...moves],
      keyed: new Map(),
      others: [],
      bits: 0,
      refused: [],
      byWord: new Map(),
    };
    for (const move of moves) {
      const name = this.keyOf(move.label);
      const key = name === undefined ? name : this.words.numberOf(name);
      closure.bits |= key === undefined ? ALL_BITS : bitOf(key);
      (key === undefined
        ? closure.others
        : (closure.keyed.get(key) ?? closure.keyed.set(key, []).get(key)!)
      ).push(move);
    }
    return closure;
  }

  /** Those that take the word, and those that read nothing but may lead to one that does. */
  before(closure: Closure, word: Word): readonly Move[] {
    if (word.names === undefined) this.words.name(word);
    if ((closure.bits & word.bits) === 0) return NO_MOVES;
    let moves = closure.byWord.get(word.id);
    if (moves) return moves;
    let tried = closure.others;
    for (const name of word.names!) {
      const named = closure.keyed.get(name);
      if (named) tried = named.concat(tried);
    }
    // Most words meet no move of most states. Refusing them again costs less than remembering them.
    if (tried.length === 0) return NO_MOVES;
    moves = tried.filter((move) =>
      reads(move.label) ? this.takes(move.label, word) : this.mayLead(move, word),
    );
    closure.byWord.set(word.id, moves);
    return moves;
  }

  /** Whether no move can take a word, a part of it or a listed compound that begins with it. */
  refuses(closure: Closure, word: Word): boolean {
    while (closure.refused.length <= word.id) closure.refused.push(undefined);
    return (closure.refused[word.id] ??=
      [word, ...word.elided, ...(word.contracted ?? [])].every(
        (each) => this.before(closure, each).length === 0,
      ) && !this.mayTakeSome(closure, word.compounds?.longer ?? []));
  }

  private mayTakeSome({ others, keyed }: Closure, compounds: readonly Entry[]): boolean {
    const wanted = (name: string): boolean => keyed.has(this.words.numberOf(name));
    return compounds.some(
      ({ lemma, codes }) => others.length > 0 || wanted(lemma) || codes.some(wanted),
    );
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
    return closure.final || this.before(closure, word).length > 0;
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
