import { type Grammar, targetCount } from "../compounds/grammar.ts";
import {
  Analyser,
  type AnalyserOptions,
  inTextOrder,
  type Match,
  type NearMiss,
  type Shortfall,
} from "../compounds/match/analyser.ts";
import { applyPolicy, type Policy } from "../compounds/match/policy.ts";
import type { OutputMode } from "../graphs/walker.ts";
import type { KeptLattices } from "../lexicon/kept-lattices.ts";
import type { TokenisedText } from "../lexicon/language.ts";
import { type CompiledKinds, searcherOf } from "./kinds/compile.ts";
import type { Searcher } from "./kinds/compiler.ts";

export interface FindOptions {
  policy: Policy;
  output?: OutputMode;
  /** The stretch in which the matches of graphs begin, if the rest of the text is only context. */
  stretch?: [number, number];
  /** The text goes on with the document of the last call. */
  continues?: boolean;
  /** Those of the text, if they are built already. */
  lattices?: KeptLattices;
}

/** Finds all that a project looks for in a text: its terms, then its graphs. */
export class Finder {
  readonly searcher: Searcher | undefined;
  /** False if an empty list of tokens will do. */
  readonly needsTokens: boolean;
  private readonly analyser: Analyser;

  constructor(
    { grammar, kinds }: { grammar: Grammar; kinds: CompiledKinds },
    private readonly options: Pick<AnalyserOptions, "engine" | "nearMisses"> = {},
  ) {
    this.analyser = new Analyser(grammar, options);
    this.searcher = searcherOf(kinds);
    this.needsTokens = targetCount(grammar) > 0 || (this.searcher?.needsTokens() ?? true);
  }

  /** The matches in text order or, if they were asked for, the near misses. */
  find(
    text: TokenisedText,
    { policy, output, stretch = [0, text.text.length], continues, lattices }: FindOptions,
  ): { found: readonly (Match | NearMiss)[]; shortfalls: Shortfall[] } {
    const { matches, nearMisses, shortfalls } = this.analyser.analyse(text, undefined, continues, {
      lattices,
    });
    const located = this.searcher?.find(text, stretch, matches, {
      policy,
      ...(output && { output }),
    });
    const all = located ? [...matches, ...located.matches].sort(inTextOrder) : matches;
    return {
      found: applyPolicy(this.options.nearMisses ? nearMisses : all, policy),
      shortfalls: [...shortfalls, ...(located?.shortfalls ?? [])],
    };
  }
}
