// Finding graphs by what they say of themselves, by the words that they read, or by a stretch of their paths.
import { liveBoxes } from "../grf.ts";
import { calleesOf, type Graph, type Move, type State } from "../network.ts";
import { Passage } from "../passage.ts";
import type { Words } from "../words.ts";
import { callersOf, closure } from "./dependencies.ts";
import { compatible, normalise, ofWord, type Terminal } from "./terminals.ts";

/** A graph's name and its comment boxes. */
export function documentationOf({ name, boxes }: Graph): string {
  const live = liveBoxes(boxes);
  return [
    name,
    ...boxes.flatMap(({ text }, box) =>
      live.has(box) || box < 2 ? [] : [text.replace(/(?<!\\)\+/g, " ").replace(/\\(.)/g, "$1")],
    ),
  ].join("\n");
}

/** For each word and each compound of a text, its lemmas. A word that has none stands for itself. */
export function lemmasOf(text: string, words: Words): string[][] {
  const passage = new Passage(text, words);
  return [...passage.starts].flatMap((start) =>
    [
      passage.wordAt(start),
      ...passage.arcsAt(start).flatMap(({ word }) => (word.kind === "compound" ? [word] : [])),
    ]
      .filter(({ letters }) => letters)
      .map(({ text: own, entries }) =>
        entries.length > 0 ? entries.map(({ lemma }) => lemma) : [own.toLowerCase()],
      ),
  );
}

/** The texts that hold any or all of the query's words: first those with the most of them, then with the most occurrences. */
export function searchTexts<K>(
  texts: ReadonlyMap<K, string>,
  query: string,
  all: boolean,
  words: Words,
): K[] {
  const wanted = lemmasOf(query, words);
  const scored = [...texts].map(([key, text]) => {
    const own = lemmasOf(text, words);
    const counts = wanted.map(
      (lemmas) => own.filter((each) => each.some((lemma) => lemmas.includes(lemma))).length,
    );
    return {
      key,
      found: counts.filter(Boolean).length,
      total: counts.reduce((sum, count) => sum + count, 0),
    };
  });
  return scored
    .filter(({ found }) => found > 0 && (!all || found === wanted.length))
    .sort((a, b) => b.found - a.found || b.total - a.total)
    .map(({ key }) => key);
}

export class Library {
  private readonly callers: Map<Graph, Graph[]>;
  private readonly terminals = new Map<Move, Terminal[]>();

  constructor(
    private readonly graphs: readonly Graph[],
    private readonly words: Words,
  ) {
    this.callers = callersOf(new Map(graphs.map((graph) => [graph, calleesOf(graph)])));
  }

  /** With `all`, the graphs that read every word, themselves or through those they call. Otherwise those that read the most. */
  byWords(query: string, all: boolean): Graph[] {
    const sets = this.split(query).map((word) =>
      this.graphs.filter(({ moves }) => moves.some((move) => this.takes(move, word))),
    );
    const reach = sets.map((own) => (all ? closure(own, this.callers) : new Set(own)));
    const count = (graph: Graph): number => reach.filter((set) => set.has(graph)).length;
    return this.graphs
      .filter((graph) => count(graph) >= Math.max(1, all ? sets.length : 1))
      .sort((a, b) => count(b) - count(a));
  }

  /** The graphs with a path that holds these words in a row, and those that call them. */
  byFragment(query: string): Graph[] {
    const [first, ...rest] = this.split(query);
    type Place = { state: State; stack: State[]; owner: Graph };
    let places: Place[] = this.graphs.flatMap((owner) =>
      owner.moves
        .filter((move) => first && this.takes(move, first))
        .map(({ next }) => ({ state: next, stack: [], owner })),
    );
    for (const word of rest) {
      const seen = new Set<string>();
      const agenda = places;
      places = [];
      for (const { state, stack, owner } of agenda) {
        if (seen.size === seen.add([owner.start, state, ...stack].map(({ id }) => id).join()).size)
          continue;
        if (state.final && stack.length > 0)
          agenda.push({ state: stack.at(-1)!, stack: stack.slice(0, -1), owner });
        // At the end of the graph in which the fragment began, any caller may go on with it.
        for (const caller of state.final && stack.length === 0 ? this.callers.get(owner)! : [])
          for (const { callee, next } of caller.moves)
            if (callee === owner) agenda.push({ state: next, stack, owner: caller });
        for (const move of state.moves) {
          if (move.callee)
            agenda.push({ state: move.callee.start, stack: [...stack, move.next], owner });
          else if (!move.reads)
            for (const next of move.exits ?? [move.next])
              agenda.push({ state: next, stack, owner });
          else if (this.takes(move, word)) places.push({ state: move.next, stack, owner });
        }
      }
    }
    return [
      ...closure(
        places.map(({ owner }) => owner),
        this.callers,
      ),
    ];
  }

  private split(query: string): Terminal[][] {
    return (query.match(/[\p{L}\p{M}]+|\d+|\S/gu) ?? []).map((word) =>
      ofWord(word, this.words).map((terminal) => ({ ...terminal, form: word })),
    );
  }

  private takes(move: Move, word: readonly Terminal[]): boolean {
    if (!this.terminals.has(move)) this.terminals.set(move, normalise(move.label, this.words));
    return this.terminals
      .get(move)!
      .some((own) => word.some((other) => compatible(own, other, this.words)));
  }
}
