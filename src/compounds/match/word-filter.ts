// The one filter of the reference engine: a variant is run only where the words that it names are.
// That is, in the sentences that hold those words, from the points where the first can be read.
// It asks what the machine would ask, and uses none of the fast engine's keys, anchors or automata.
import type { Homographs } from "../../lexicon/homographs.ts";
import type { Point } from "../../lexicon/lattice.ts";
import { type Grammar, isListed, type Target } from "../grammar.ts";
import { type RuleSet, type Term, type Variant, variantsOf, type WordTerm } from "../model.ts";
import { partIn, type Phrase } from "../terms/phrase.ts";
import { homographs } from "./read-words.ts";

/** A set of sentences, with a bit for each. */
export type Sentences = bigint;
const [NONE, ALL] = [0n, -1n];

export function includes(sentences: Sentences, sentence: number): boolean {
  return ((sentences >> BigInt(sentence)) & 1n) === 1n;
}

/** False only if a term must begin with a word that is not at this point. */
export function mayBegin(term: Term, point: Point, rules: RuleSet["rules"]): boolean {
  switch (term.kind) {
    case "sequence":
      return mayBegin(term.terms[0]!, point, rules);
    case "choice":
      return term.terms.some((option) => mayBegin(option, point, rules));
    case "repeat":
      return term.min === 0 || mayBegin(term.terms[0], point, rules);
    case "call":
      return variantsOf(term, rules).some(({ body }) => mayBegin(body, point, rules));
    default:
      return point.arcs.some(({ word }) => homographs(term, word).length > 0);
  }
}

/** Tells which of some sentences hold the words that a variant names. */
export class WordFilter {
  private readonly byWord = new Map<Homographs, Sentences>();
  private readonly known = new Map<WordTerm | Phrase | readonly Variant[], Sentences>();

  constructor(
    private readonly grammar: Grammar,
    sentences: readonly (readonly Point[])[],
  ) {
    sentences.forEach((points, sentence) => {
      for (const { word } of points.flatMap(({ arcs }) => arcs))
        this.byWord.set(word, (this.byWord.get(word) ?? NONE) | (1n << BigInt(sentence)));
    });
  }

  /** The variants of a target whose words are in some of the sentences, each with those. */
  variantsOf(target: Target): [Variant, Sentences][] {
    const passing = (variants: readonly Variant[], phrase?: Phrase): [Variant, Sentences][] =>
      variants
        .map((variant): [Variant, Sentences] => [variant, this.holding(variant.body, phrase)])
        .filter(([, sentences]) => sentences !== NONE);
    if (!isListed(target)) return passing(target.variants);

    // A term's words are put only in those variants of its template that pass.
    const { templates } = this.grammar;
    const { phrase, name } = target;
    const passed = passing(templates.of(phrase).variants, phrase);
    const parts = passed.length > 0 ? templates.partsOf(phrase) : [];
    const filled = passed.flatMap(([unfilled, sentences]): [Variant, Sentences][] => {
      const variant = templates.fill(unfilled, phrase, name, parts);
      return variant ? [[variant, sentences]] : [];
    });
    return [...filled, ...passing(templates.abbreviated(target))];
  }

  /** In a template, `phrase` is what fills the holes. */
  private holding(term: Term, phrase?: Phrase): Sentences {
    const { templates, rules } = this.grammar;
    switch (term.kind) {
      case "sequence":
        return term.terms.reduce((all, child) => all && all & this.holding(child, phrase), ALL);
      case "choice":
        return term.terms.reduce((any, option) => any | this.holding(option, phrase), NONE);
      case "repeat":
        return term.min === 0 ? ALL : this.holding(term.terms[0], phrase);
      case "call":
        return this.holdingAny(variantsOf(term, rules));
      default: {
        if (term.kind !== "word" || !term.hole) return this.holdingWord(term);
        const part = partIn(phrase!, term.hole);
        if (part.kind === "phrase") return this.holdingAny(templates.of(part).variants, part);
        const word = templates.wordIn(term.hole, phrase!);
        return word ? this.holding(word) : NONE;
      }
    }
  }

  private holdingAny(variants: readonly Variant[], phrase?: Phrase): Sentences {
    const subject = phrase ?? variants;
    if (!this.known.has(subject)) {
      // A recursive call meets this entry, and rules nothing out.
      this.known.set(subject, ALL);
      const each = variants.map(({ body }) => this.holding(body, phrase));
      this.known.set(
        subject,
        each.reduce((any, sentences) => any | sentences, NONE),
      );
    }
    return this.known.get(subject)!;
  }

  private holdingWord(term: WordTerm): Sentences {
    if (!this.known.has(term)) {
      let any = NONE;
      this.byWord.forEach((sentences, word) => {
        if (homographs(term, word).length > 0) any |= sentences;
      });
      this.known.set(term, any);
    }
    return this.known.get(term)!;
  }
}
