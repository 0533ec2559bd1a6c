import { inTextOrder, type Match, type Shortfall } from "../compounds/match/analyser.ts";
import { applyPolicy, type Policy } from "../compounds/match/policy.ts";
import { t } from "../text/messages/messages.ts";
import { components } from "./library/components.ts";
import { MoveTable } from "./moves.ts";
import { calleesOf, type Graph } from "./network.ts";
import { Passage, type Surroundings } from "./passage.ts";
import { Scout } from "./scout.ts";
import type { Thread } from "./thread.ts";
import { type OutputMode, Overrun, Walker } from "./walker.ts";
import type { Words } from "./words.ts";

export interface LocateOptions {
  output: OutputMode;
  /** Among the matches of each graph. */
  policy: Policy;
  /** The matches that begin inside an earlier one are not wanted, and may be left out. */
  apart?: boolean;
}

interface Known {
  scout: Scout;
  /** A path that begins inside one match may then give another that begins after it. */
  hasLeftContext: boolean;
}

/** A graph that overruns at so many places of a passage is left out of the rest. */
const MOST_OVERRUNS = 10;
const [BASE_FORM, NO_VALUES] = [[], [0, 0, 0]] as [string[], number[]];

export class Locator {
  private readonly table: MoveTable;
  private readonly known = new Map<Graph, Known>();

  constructor(readonly words: Words) {
    this.table = new MoveTable(words);
  }

  /** One match for each span and output, in text order. */
  locate(
    graphs: readonly Graph[],
    text: string,
    { output, policy, apart }: LocateOptions,
    surroundings?: Surroundings,
  ): { matches: Match[]; shortfalls: Shortfall[] } {
    if (graphs.length === 0) return { matches: [], shortfalls: [] };
    const passage = new Passage(text, this.words, surroundings);
    const walker = new Walker(this.table, passage, output);
    const { starts } = passage;
    const shortfalls: Shortfall[] = [];
    this.table.learn(graphs);
    const matches = graphs.flatMap((graph) => {
      const own: Match[] = [];
      const { name: term } = graph;
      let overruns = 0;
      const { scout, hasLeftContext } = this.about(graph);
      let covered = 0;
      for (let i = 0; i < starts.length; i++) {
        const at = starts[i]!;
        if (at < covered || !scout.mayMatch(passage, at)) continue;
        const first = own.length;
        try {
          for (const thread of heaviest(walker.from(graph, at), passage)) {
            const end = endOf(thread, passage);
            if (passage.isInsideNumber(thread.start) || passage.isInsideNumber(end)) continue;
            own.push({
              start: thread.start,
              end,
              id: term,
              term,
              via: BASE_FORM,
              doubtful: false,
              guessed: false,
              values: NO_VALUES,
              output: output === "ignore" ? null : thread.output,
            });
          }
          if (apart && !hasLeftContext)
            for (const { start, end } of own.slice(first).sort(inTextOrder))
              if (start >= covered) covered = end;
        } catch (error) {
          if (!(error instanceof Overrun)) throw error;
          const last = ++overruns === MOST_OVERRUNS;
          shortfalls.push({
            id: term,
            term,
            start: at,
            message: t`the graph ${term} ${error.message}${last ? t`, and is left out of the next lines` : ""}`,
          });
          if (last) break;
        }
      }
      own.sort(inTextOrder);
      return applyPolicy(
        own.filter((match, i) => i === 0 || inTextOrder(own[i - 1]!, match) !== 0),
        policy,
      );
    });
    return { matches: graphs.length > 1 ? matches.sort(inTextOrder) : matches, shortfalls };
  }

  /** A path that gives a match. Its steps count in `text`. */
  pathOf(
    graph: Graph,
    text: string,
    match: Pick<Match, "start" | "end" | "output">,
    mode: OutputMode,
    surroundings?: Surroundings,
  ): Thread | undefined {
    const passage = new Passage(text, this.words, surroundings);
    const walker = new Walker(this.table, passage, mode);
    this.table.learn([graph]);
    // After a left context, the path begins before the match.
    for (const at of passage.starts.filter((start) => start <= match.start).reverse()) {
      const threads = walker
        .from(graph, at)
        .filter((thread) => thread.start === match.start && endOf(thread, passage) === match.end);
      if (threads.length > 0)
        return threads.find(({ output }) => output === match.output) ?? threads[0];
    }
    return undefined;
  }

  private about(graph: Graph): Known {
    if (!this.known.has(graph)) {
      const reached = components([graph], calleesOf).flat();
      const hasLeftContext = reached.some(({ moves }) =>
        moves.some(({ label }) => label.kind === "left"),
      );
      this.known.set(graph, { scout: new Scout(this.table, graph), hasLeftContext });
    }
    return this.known.get(graph)!;
  }
}

function endOf({ at }: Thread, passage: Passage): number {
  return passage.isInsideContraction(at) ? passage.endAt(at) : at;
}

function heaviest(threads: readonly Thread[], passage: Passage): readonly Thread[] {
  if (threads.length === 0) return threads;
  const most = threads.reduce((weight, thread) => Math.max(weight, thread.weight), -1);
  return threads.filter(
    (thread) => thread.weight === most && endOf(thread, passage) > thread.start,
  );
}
