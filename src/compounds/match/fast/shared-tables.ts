import { Sequences } from "../../../text/sequences.ts";
import type { Grammar } from "../../grammar.ts";
import { descendants, type Hole, type Variant } from "../../model.ts";
import type { Templates } from "../../templates/templates.ts";
import { Anchors } from "./anchors.ts";
import { Automaton } from "./automaton.ts";
import { HoleWords } from "./hole-words.ts";
import { buildNetwork } from "./network.ts";
import { Plans } from "./plans.ts";
import { Verdicts } from "./verdicts.ts";
import { WordKinds } from "./word-kinds.ts";

const byTemplates = new WeakMap<Templates, SharedTables>();

/**
 * All that the fast matcher learns and that depends on the notation alone. It serves every matcher
 * of a grammar, and outlives the edits of its term lists.
 */
export class SharedTables {
  readonly holeWords: HoleWords;
  readonly anchors: Anchors;
  readonly plans: Plans;
  readonly verdicts: Verdicts;
  /** Numbers the patterns of the walker's rows. */
  readonly patterns = new Sequences();
  readonly wordKinds: WordKinds;
  /** By list of variants, so the terms of one template have one. Null if there can be none. */
  private readonly automata = new Map<readonly Variant[], Automaton | null>();
  private readonly lookups = new Map<Variant, Hole[]>();

  private constructor(readonly templates: Templates) {
    const { numberer } = templates.notation.vocabulary;
    this.holeWords = new HoleWords(templates, numberer);
    this.anchors = new Anchors(templates, this.holeWords);
    this.plans = new Plans(templates.notation);
    this.verdicts = new Verdicts(this.holeWords, numberer);
    this.wordKinds = new WordKinds(numberer);
  }

  static of({ templates }: Grammar): SharedTables {
    if (!byTemplates.has(templates)) byTemplates.set(templates, new SharedTables(templates));
    return byTemplates.get(templates)!;
  }

  /** Undefined for the variants of a recursive or huge rule. */
  automatonOf(variants: readonly Variant[]): Automaton | undefined {
    const { automata, wordKinds } = this;
    if (!automata.has(variants)) {
      const { rules, vocabulary } = this.templates.notation;
      const network = buildNetwork(variants, rules);
      automata.set(
        variants,
        network ? new Automaton(automata.size, network, vocabulary.numberer, wordKinds) : null,
      );
    }
    return automata.get(variants) ?? undefined;
  }

  /** The holes of a template's variant that take a word found by a look-up. */
  lookupsIn(variant: Variant): Hole[] {
    let holes = this.lookups.get(variant);
    if (!holes) {
      holes = descendants(variant.body).flatMap((term) =>
        term.kind === "word" && term.hole?.lookup ? term.hole : [],
      );
      this.lookups.set(variant, holes);
    }
    return holes;
  }
}
