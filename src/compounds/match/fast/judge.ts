import type { Lattice, Point } from "../../../lexicon/lattice.ts";
import type { WordTerm } from "../../model.ts";
import { type Match, matchOf, merge } from "../findings.ts";
import type { Leaf } from "../frame.ts";
import { Machine } from "../machine.ts";
import { readWords } from "../read-words.ts";
import { type Budget, bySimplicity, exhaust, type Solution, solutionOf } from "../solutions.ts";
import type { Lookahead } from "./lookahead.ts";
import type { Proposer } from "./proposer.ts";
import type { Verdict } from "./verdicts.ts";
import type { Proposals } from "./walker.ts";

/**
 * Runs the reference machine on what an automaton proposes from one point. The parts of a listed term
 * are matched once at each point and then read like words, since only their values reach the rest.
 */
export class Judge {
  private parts?: Map<Proposer, Map<Point, Leaf<Point>[]>>;

  constructor(
    private readonly lookahead: Lookahead,
    private readonly lattice: Lattice,
    private readonly budget: Budget,
  ) {}

  decide(term: string, proposer: Proposer, from: Point, proposals: Proposals): Verdict {
    const verdict: Verdict = [];
    const at = (end: number): { match: Match } | undefined =>
      verdict.find(({ length }) => length === end - from.index);
    const add = (solution: Solution): void => {
      if (solution.last.sealed) return;
      const [known, match] = [at(solution.last.index), matchOf(term, solution)];
      if (known) known.match = merge(known.match, match);
      else verdict.push({ length: solution.last.index - from.index, match });
    };
    for (const index of variantsIn(proposals)) {
      // A variant cannot improve on a sure match that needs fewer transformations.
      const { length } = proposer.blanks[index]!.via;
      const mayImprove = ({ end, variants }: Proposals[number]): boolean => {
        const known = at(end)?.match;
        return (!known || known.doubtful || known.via.length >= length) && variants.includes(index);
      };
      if (proposals.some(mayImprove)) this.run(proposer, index, from, add);
    }
    return verdict;
  }

  private run(
    proposer: Proposer,
    index: number,
    from: Point,
    visit: (solution: Solution) => void,
  ): void {
    const variant = proposer.variant(index);
    if (!variant || this.budget.overrun === "steps") return;
    const words = (term: WordTerm, at: Point): readonly Leaf<Point>[] => {
      if (term.kind !== "word" || !term.hole) return readWords(term, at);
      const part = proposer.parts[term.hole.index];
      if (part) return this.part(part, at);
      const filler = proposer.filler(term.hole) as WordTerm;
      return readWords(filler.kind === "word" ? filler : { ...filler, block: term.block }, at);
    };
    const { grammar, mayBegin } = this.lookahead;
    const machine = new Machine(grammar.rules, words, variant, from, true, mayBegin);
    exhaust(machine, this.budget, () => {
      if (machine.at !== from) visit(solutionOf(machine.stack, []));
    });
  }

  private part(proposer: Proposer, from: Point): Leaf<Point>[] {
    const parts = (this.parts ??= new Map<Proposer, Map<Point, Leaf<Point>[]>>());
    const known = parts.get(proposer) ?? parts.set(proposer, new Map()).get(proposer)!;
    if (!known.has(from)) {
      const best = new Map<string, Solution & { values: Leaf<Point>["values"] }>();
      const add = (solution: Solution): void => {
        const { last, root, doubtful, guessed } = solution;
        const key = `${last.index} ${root.values.join()} ${doubtful} ${guessed}`;
        const rival = best.get(key);
        if (!rival || bySimplicity(solution, rival) < 0)
          best.set(key, { ...solution, values: root.values });
      };
      for (const index of variantsIn(
        proposer.walker.walk(proposer.row, this.lattice, from.index) ?? [],
      ))
        this.run(proposer, index, from, add);
      known.set(
        from,
        [...best.values()].map(({ start, end, last, values, via, doubtful, guessed }) => ({
          kind: "leaf",
          text: "",
          reading: { form: "", lemma: "", values, ...(guessed && { guessed }) },
          values,
          start,
          end,
          next: last,
          part: { via, doubtful },
        })),
      );
    }
    return known.get(from)!;
  }
}

export function variantsIn(proposals: Proposals): number[] {
  if (proposals.length <= 1) return proposals[0]?.variants ?? [];
  return [...new Set(proposals.flatMap(({ variants }) => variants))].sort((a, b) => a - b);
}
