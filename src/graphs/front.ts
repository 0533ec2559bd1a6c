// All the paths through a graph that have read the same words, as in Earley's algorithm.
import type { Graph, Move, State } from "./network.ts";
import type { WordClasses } from "./word-classes.ts";

/** The calls of one graph that began at one place. Frames with the same id return to the same items. */
interface Frame {
  id: number;
  returns: Item[];
}

export type Item = [Pick<State, "id" | "final" | "moves">, Frame];

/** The moves that may read next, each with the frames that it lies in. */
export type Front = Map<Move, Frame[]>;

/** That of the graph which is searched for. */
export const OUTERMOST: Frame = { id: 0, returns: [] };
const UNNUMBERED = -1;

/** What a front becomes when some of its moves read a word. */
export function itemsAfter(front: Front, taken: readonly Move[]): Item[] {
  const items: Item[] = [];
  for (const move of taken) {
    const { label, next } = move;
    for (const frame of front.get(move)!) {
      items.push([next, frame]);
      // `<NB>` takes any number of figures, each of which is a token.
      if (label.kind === "meta" && label.meta === "number")
        items.push([{ id: ~next.id, final: false, moves: [move] }, frame]);
    }
  }
  return items;
}

/** Two lists that have the same one lead to the same front. */
export function signatureOf(items: readonly Item[]): string {
  return [...new Set(items.map(([state, frame]) => `${state.id} ${frame.id}`))].sort().join();
}

export class FrontMaker {
  /** The items that it has been through, which measure both time and memory. */
  effort = 0;
  private readonly frameIds = new Map<string, number>();
  private lastId = OUTERMOST.id;

  constructor(private readonly classes: WordClasses) {}

  /**
   * Follows all that reads no word, whatever it asks of contexts, spaces or variables. Undefined if a match may end
   * here, which takes a word, or if it may go on letter by letter.
   */
  frontOf(from: readonly Item[], hasRead: boolean): Front | undefined {
    const front: Front = new Map();
    const items: Item[] = [];
    const reached = new Map<Item[0], Frame[]>();
    const add = (item: Item): unknown => include(reached, ...item) && items.push(item);
    const begun = new Map<Graph, Frame>();
    const ended = new Set<Frame>();
    from.forEach(add);
    for (const [{ final, moves }, frame] of items) {
      this.effort += 1 + moves.length;
      if (final && hasRead && frame === OUTERMOST) return undefined;
      if (final && ended.size < ended.add(frame).size) frame.returns.forEach(add);
      for (const move of moves) {
        const { label, callee, next } = move;
        if (label.kind === "letters") return undefined;
        // `{S}` reads a word where a graph has written one, and else nothing.
        if (label.kind === "sentence")
          include(front, { ...move, test: this.classes.testOf(label) }, frame);
        if (move.reads) include(front, move, frame);
        else if (callee) {
          if (!begun.has(callee)) begun.set(callee, { id: UNNUMBERED, returns: [] });
          const inner = begun.get(callee)!;
          inner.returns.push([next, frame]);
          add([callee.start, inner]);
          if (ended.has(inner)) add([next, frame]);
        } else for (const state of move.exits ?? [next]) add([state, frame]);
      }
    }
    begun.forEach(this.number);
    return front;
  }

  /** Without this, each turn of a loop over a call would lead to a new front. */
  private readonly number = (frame: Frame): void => {
    if (frame.id !== UNNUMBERED) return;
    frame.id = ++this.lastId;
    for (const [, outer] of frame.returns) this.number(outer);
    const key = signatureOf(frame.returns);
    this.frameIds.set(key, (frame.id = this.frameIds.get(key) ?? frame.id));
  };
}

/** False if it was there already. */
function include<K>(frames: Map<K, Frame[]>, key: K, frame: Frame): boolean {
  const own = frames.get(key);
  if (own?.includes(frame)) return false;
  if (own) own.push(frame);
  else frames.set(key, [frame]);
  return true;
}
