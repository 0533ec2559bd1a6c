import type { Numberer } from "../../../lexicon/homographs.ts";
import { bare } from "../../../text/fold.ts";
import {
  type Grammar,
  type Literal,
  type Rule,
  type Term,
  variantsOf,
  type Word,
} from "../../model.ts";
import type { Listing } from "../../terms/listed-rule.ts";
import type { Phrase } from "../../terms/phrase.ts";
import type { HoleUse } from "../../terms/template.ts";

/** Keys, of which a sentence must have at least one. A rule can be attached to any of its anchors. */
export interface Anchor {
  /** The word that it stands for. */
  word: string;
  keys: readonly number[];
}

/** The keys that the words of a term have, whichever of them it matches. */
export function keysOf(term: Term, numberer: Numberer): number[] {
  if ("terms" in term) return term.terms.flatMap((child) => keysOf(child, numberer));
  if (term.kind === "literal") return [numberer.key(bare(term.text))];
  if (term.kind !== "word") return [];
  const keys = term.lemma === "" ? [] : [numberer.key(term.lemma)];
  if (!term.also?.length && !term.guess) return keys;
  const others = [...(term.also ?? []), ...(term.guess ?? []).map(({ form }) => bare(form))];
  for (const text of others) {
    const key = text === "" ? undefined : numberer.key(text);
    if (key !== undefined && !keys.includes(key)) keys.push(key);
  }
  return keys;
}

/** Finds what every variant of a rule needs, so that the rule is reached under any of them. */
export class Anchors {
  private readonly byRule = new Map<unknown, Anchor[]>();
  /** By the look-ups that the variants make of a word. */
  private readonly byUse = new Map<string, Map<Term, Anchor>>();
  private readonly byHole = new Map<HoleUse, Map<Term, Anchor>>();
  private readonly byKeys = new Map<number | string, Anchor>();
  private readonly numberer: Numberer;

  constructor(private readonly grammar: Grammar) {
    this.numberer = grammar.vocabulary.numberer;
  }

  /** None if some variant has no word of its own. */
  of(rule: Rule): Anchor[] {
    return rule.listed ? this.ofListing(rule.listed) : this.ofVariants(rule.variants);
  }

  private ofListing(listing: Listing): Anchor[] {
    const [anchors, short] = [this.ofFullForm(listing), this.ofAbbreviation(listing)];
    return short ? either([anchors, short]) : anchors;
  }

  ofFullForm(listing: Listing): Anchor[] {
    const sure = this.ofPhrase(listing.phrase, listing, true);
    if (sure.length > 0) return sure;
    return either(this.ofPhrase(listing.phrase, listing, false).map((anchor) => [anchor]));
  }

  ofAbbreviation(listing: Listing): Anchor[] | undefined {
    const variants = listing.abbreviated();
    return variants && this.ofVariants(variants);
  }

  private ofPhrase(phrase: Phrase, listing: Listing, onlySure: boolean): Anchor[] {
    const anchors: Anchor[] = [];
    const { holes } = listing.list.template(phrase);
    for (let i = 0; i < holes.length; i++) {
      const [hole, part] = [holes[i], phrase.parts[i]!];
      if (!hole || (onlySure && !hole.always)) continue;
      if (part.kind === "phrase") anchors.push(...this.ofPhrase(part, listing, onlySure));
      else anchors.push(this.ofWord(part, hole, listing));
    }
    return anchors.slice();
  }

  private ofWord(word: Word | Literal, hole: HoleUse, listing: Listing): Anchor {
    let known = this.byHole.get(hole);
    if (!known) {
      const use = hole.lookups.toSorted().join();
      this.byHole.set(
        hole,
        (known = this.byUse.get(use) ?? this.byUse.set(use, new Map()).get(use)!),
      );
    }
    let anchor = known.get(word);
    if (!anchor) {
      const keys = keysOf(word, this.numberer);
      for (const name of hole.lookups) {
        const found = listing.list.lookUp(name, word);
        if (found)
          for (const key of keysOf(found, this.numberer)) if (!keys.includes(key)) keys.push(key);
      }
      // Spellings and contexts make several terms of one word, which should be marked only once.
      const name = keys.length === 1 ? keys[0]! : keys.join();
      anchor = this.byKeys.get(name);
      if (anchor?.word !== word.text)
        this.byKeys.set(name, (anchor = { word: word.text, keys: keys.slice() }));
      known.set(word, anchor);
    }
    return anchor;
  }

  private ofVariants(variants: readonly Rule["variants"][number][]): Anchor[] {
    if (!this.byRule.has(variants)) {
      // A recursive call meets this empty entry, and asks for nothing.
      this.byRule.set(variants, []);
      this.byRule.set(variants, either(variants.map(({ body }) => this.ofTerm(body))));
    }
    return this.byRule.get(variants)!;
  }

  private ofTerm(term: Term): Anchor[] {
    switch (term.kind) {
      case "any":
        return [];
      case "sequence":
        return [
          ...new Map(
            term.terms
              .flatMap((child) => this.ofTerm(child))
              .map((anchor) => [anchor.word, anchor] as const)
              .reverse(),
          ).values(),
        ].reverse();
      case "repeat":
        return term.min > 0 ? this.ofTerm(term.terms[0]) : [];
      case "choice":
        return either(term.terms.map((option) => this.ofTerm(option)));
      case "call":
        return this.ofVariants(variantsOf(term, this.grammar.rules));
      default:
        return [{ word: term.text, keys: keysOf(term, this.numberer) }];
    }
  }
}

/**
 * What is needed whichever option is taken. Each anchor of the first option is widened by a stand-in
 * from each option that lacks it: the longest word that the first option does not have, if any.
 */
function either(options: readonly Anchor[][]): Anchor[] {
  const [first = [], ...others] = options;
  if (options.some((anchors) => anchors.length === 0)) return [];
  const isNew = ({ word }: Anchor): number => Number(!first.some((anchor) => anchor.word === word));
  return first.map((anchor) => {
    const standIns = others.map(
      (anchors) =>
        anchors.find(({ word }) => word === anchor.word) ??
        anchors.toSorted(
          (a, b) =>
            Number(b.word.length > 3) - Number(a.word.length > 3) ||
            isNew(b) - isNew(a) ||
            b.word.length - a.word.length,
        )[0]!,
    );
    return {
      word: anchor.word,
      keys: [...new Set([anchor, ...standIns].flatMap(({ keys }) => keys))],
    };
  });
}
