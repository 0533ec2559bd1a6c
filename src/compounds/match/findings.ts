import type { Schema } from "../../features/schema.ts";
import { CATEGORY, GENDER, NUMBER, type Values } from "../../features/values.ts";
import { idOf, type Target } from "../grammar.ts";
import { type Cause, explain } from "./explain.ts";
import { bySimplicity, type Solution } from "./solutions.ts";

/** One term on one stretch of text, by its simplest derivation. Offsets are in UTF-16 units. */
export interface Match {
  start: number;
  end: number;
  /** What stays the same across edits for its listed term; the name of its rule or graph. */
  id: string;
  term: string;
  via: string[];
  doubtful: boolean;
  guessed: boolean;
  /** Its category, gender and number: all those that this derivation allows. */
  values: Values;
  /** Only the match of a graph has one. It is null if outputs are ignored. */
  output?: string | null;
}

/** Words that fit a rule but for their features, by the attempt with the fewest clashes. */
export interface NearMiss extends Match {
  causes: Cause[];
}

/** False for the match of a graph. */
export function isOfTerm({ output }: Pick<Match, "output">): boolean {
  return output === undefined;
}

function matchOf(target: Target, { start, end, via, doubtful, guessed, root }: Solution): Match {
  const values = [root.values[CATEGORY] ?? 0, root.values[GENDER] ?? 0, root.values[NUMBER] ?? 0];
  return { start, end, id: idOf(target), term: target.name, via, doubtful, guessed, values };
}

/** The better of two accounts of the same words, with the values of both if they are as good. */
export function merge<M extends Pick<Match, "via" | "doubtful" | "guessed" | "values">>(
  known: M | undefined,
  match: M,
): M {
  const order = known ? bySimplicity(match, known) : -1;
  if (order !== 0) return order < 0 ? match : known!;
  return { ...match, values: match.values.map((mask, slot) => mask | known!.values[slot]!) };
}

export function inTextOrder(a: Match, b: Match): number {
  return (
    a.start - b.start ||
    b.end - a.end ||
    compare(a.term, b.term) ||
    compare(a.id, b.id) ||
    compare(a.output ?? "", b.output ?? "")
  );
}

function compare(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

/** The best account of each stretch that one rule fits in one sentence. */
export class Findings {
  private readonly matches = new Map<string, Match>();
  private readonly misses = new Map<string, NearMiss>();

  /** Without a schema to explain them with, near misses are not kept. */
  constructor(
    private readonly target: Target,
    private readonly schema?: Schema,
  ) {}

  readonly add = (solution: Solution): void => {
    const { schema } = this;
    const key = `${solution.start} ${solution.end}`;
    const match = matchOf(this.target, solution);
    if (solution.clashes.length === 0) this.matches.set(key, merge(this.matches.get(key), match));
    else if (schema) {
      const known = this.misses.get(key);
      if (
        known &&
        (solution.clashes.length - known.causes.length || bySimplicity(match, known)) >= 0
      )
        return;
      this.misses.set(key, {
        ...match,
        causes: solution.clashes.map((clash) => explain(clash, schema)),
      });
    }
  };

  drainInto(matches: Match[], nearMisses: NearMiss[]): void {
    for (const match of this.matches.values()) matches.push(match);
    for (const [key, miss] of this.misses) if (!this.matches.has(key)) nearMisses.push(miss);
  }
}
