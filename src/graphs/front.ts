// All the paths through a graph that have read the same text, as in Earley's algorithm.
import { append } from "../text/multimap.ts";
import type { Move, State } from "./network.ts";
import type { WordClasses } from "./word-classes.ts";

/** The calls of one graph that began at one place. Frames with the same id return to the same items. */
interface Frame {
  id: number;
  returns: Item[];
}

export interface Item {
  state: State;
  frame: Frame;
  /** Between `$<` and `$>`. */
  letters: boolean;
}

/** The moves that may read next, each with the items that it then gives. */
export type Front = Map<Move, Item[]>;

/** That of the graph which is searched for. */
export const OUTERMOST: Frame = { id: 0, returns: [] };
const UNNUMBERED = -1;

/** Two lists that have the same one lead to the same front. */
export function signatureOf(items: readonly Item[]): string {
  const keys = items.map(({ state, frame, letters }) => `${state.id} ${frame.id} ${+letters}`);
  return [...new Set(keys)].sort().join();
}

export class FrontMaker {
  /** The items and moves that it has been through, which measure both time and memory. */
  effort = 0;
  private readonly frameIds = new Map<string, number>();
  private readonly insides = new Map<Move, State>();
  private lastId = 0;

  constructor(private readonly classes: WordClasses) {}

  /**
   * Follows all that reads nothing, whatever it asks of contexts, spaces or variables. Undefined if a match may end
   * here, having read a word or a line break, or if a mask may read letters.
   */
  frontOf(from: readonly Item[], hasRead: boolean): Front | undefined {
    const front: Front = new Map();
    const items: Item[] = [];
    const reached = new Map<State, Item[]>();
    const add = (state: State, frame: Frame, letters: boolean): void => {
      if (reached.get(state)?.some((old) => old.frame === frame && old.letters === letters)) return;
      const item = { state, frame, letters };
      items.push(item);
      append(reached, state, item);
    };
    // The frames that begin here, by tokens and by letters.
    const begun = [new Map<State, Frame>(), new Map<State, Frame>()];
    const ends = new Map<Frame, Item[]>();
    let hasLineBreak = false;
    for (const { state, frame, letters } of from) add(state, frame, letters);
    for (const item of items) {
      const { state, frame, letters } = item;
      this.effort += 1 + state.moves.length;
      if (state.final) {
        if (hasRead && frame === OUTERMOST) return undefined;
        append(ends, frame, item);
        for (const back of frame.returns) add(back.state, back.frame, letters);
      }
      for (const move of state.moves) {
        const { label, callee, next } = move;
        hasLineBreak ||= label.kind === "newline";
        // `{S}` reads a word where a graph has written one, and else nothing.
        if (label.kind === "sentence")
          append(front, { ...move, test: this.classes.testOf(label) }, { ...item, state: next });
        if (move.reads) {
          if (letters && label.kind !== "literal") return undefined;
          for (const after of this.afterOne(move, letters))
            append(front, move, { state: after, frame, letters });
        } else if (callee) {
          const own = begun[Number(letters)]!;
          if (!own.has(callee.start)) own.set(callee.start, { id: UNNUMBERED, returns: [] });
          const inner = own.get(callee.start)!;
          inner.returns.push({ state: next, frame, letters });
          add(callee.start, inner, letters);
          for (const end of ends.get(inner) ?? []) add(next, frame, end.letters);
        } else {
          const mode = label.kind === "letters" || (letters && label.kind !== "tokens");
          for (const after of move.exits ?? [next]) add(after, frame, mode);
        }
      }
    }
    if (hasLineBreak && ends.has(OUTERMOST)) return undefined;
    for (const frames of begun) frames.forEach(this.number);
    return front;
  }

  /** Where a move may be after one token, or after one character. */
  private afterOne(move: Move, letters: boolean): State[] {
    const { label, next } = move;
    // `<NB>` takes any number of figures, and `<PNC>` three dots, each of which is a token.
    if (label.kind === "meta" && (label.meta === "number" || label.meta === "punctuation"))
      return [next, this.inside(move)];
    const goesOn = letters && label.kind === "literal" && label.text.length > 1;
    return [goesOn ? this.inside(move) : next];
  }

  /** A state whose one move reads the rest of a number, of three dots or of a literal. */
  private inside(move: Move): State {
    if (!this.insides.has(move)) {
      let rest = move;
      if (move.label.kind === "literal") {
        const { text, ...others } = move.label;
        const test = this.classes.testOf({ ...others, text: text[1]! });
        rest = { ...move, label: { ...others, text: text.slice(1) }, test };
      }
      this.insides.set(move, { ...move.next, id: -++this.lastId, final: false, moves: [rest] });
    }
    return this.insides.get(move)!;
  }

  /** Without this, each turn of a loop over a call would lead to a new front. */
  private readonly number = (frame: Frame): void => {
    if (frame.id !== UNNUMBERED) return;
    frame.id = ++this.lastId;
    for (const outer of frame.returns) this.number(outer.frame);
    const key = signatureOf(frame.returns);
    this.frameIds.set(key, (frame.id = this.frameIds.get(key) ?? frame.id));
  };
}
