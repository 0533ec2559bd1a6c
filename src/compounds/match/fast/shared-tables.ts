import { Sequences } from "../../../text/sequences.ts";
import type { Grammar } from "../../grammar.ts";
import { descendants, type Hole, type Variant } from "../../model.ts";
import type { LookedUp } from "../../templates/looked-up.ts";
import type { Templates } from "../../templates/templates.ts";
import { Anchors } from "./anchors.ts";
import { Automaton } from "./automaton.ts";
import { HoleWords } from "./hole-words.ts";
import { buildNetwork } from "./network.ts";
import { Plans } from "./plans.ts";
import { ReadingLists } from "./reading-lists.ts";
import { Verdicts } from "./verdicts.ts";
import { WordKinds } from "./word-kinds.ts";

const byTemplates = new WeakMap<Templates, SharedTables>();
/** The tables about words alone outlive the edits of metarules too. */
const aboutWords = new WeakMap<LookedUp, [HoleWords, ReadingLists, WordKinds]>();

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
    const { lookedUp, notation } = templates;
    if (!aboutWords.has(lookedUp)) {
      const { numberer } = notation.vocabulary;
      const words = new HoleWords(lookedUp, numberer);
      aboutWords.set(lookedUp, [words, new ReadingLists(words, numberer), new WordKinds(numberer)]);
    }
    const [holeWords, readings, wordKinds] = aboutWords.get(lookedUp)!;
    this.holeWords = holeWords;
    this.wordKinds = wordKinds;
    this.anchors = new Anchors(templates, holeWords);
    this.plans = new Plans(notation);
    this.verdicts = new Verdicts(readings);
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
