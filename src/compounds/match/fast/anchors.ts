import type { Numberer } from "../../../lexicon/homographs.ts";
import { withRoom } from "../../../text/columns.ts";
import { Sequences } from "../../../text/sequences.ts";
import { type Grammar, type Rule, type Term, variantsOf } from "../../model.ts";
import type { Listing } from "../../terms/listed-rule.ts";
import type { ListedWord, Phrase } from "../../terms/phrase.ts";
import type { HoleUse } from "../../terms/template.ts";
import { Fillers } from "./fillers.ts";
import { keysOf } from "./term-keys.ts";

/** Keys, of which a sentence must have at least one. A rule can be attached to any of its anchors. */
export interface Anchor {
  /** The word that it stands for. */
  word: string;
  keys: readonly number[];
}

interface Use {
  /** The word itself, then what is looked up from it. */
  lookups: (string | undefined)[];
  /** By a word's serial, the place of its anchor plus one; 0 if not known yet. */
  places: Int32Array<ArrayBuffer>;
}

/** Finds what every variant of a rule needs, so that the rule is reached under any of them. */
export class Anchors {
  private readonly byRule = new Map<unknown, Anchor[]>();
  /** By the look-ups that the variants make of a word. */
  private readonly byUse = new Map<string, Use>();
  private readonly byHole = new Map<HoleUse, Use>();
  /** Those of listed words, and for each list of keys the place of the last that had it. */
  private readonly ofWords: Anchor[] = [];
  private readonly keyLists = new Sequences();
  private readonly byKeys: number[] = [];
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

  ofAbbreviation({ abbreviation }: Listing): Anchor[] | undefined {
    if (abbreviation === undefined) return undefined;
    return [{ word: abbreviation, keys: [this.numberer.keyOfAcronym(abbreviation)] }];
  }

  private ofPhrase(phrase: Phrase, listing: Listing, onlySure: boolean): Anchor[] {
    const anchors: Anchor[] = [];
    const { holes } = listing.list.template(phrase);
    for (let i = 0; i < holes.length; i++) {
      const hole = holes[i];
      if (!hole || (onlySure && !hole.always)) continue;
      const part = phrase.parts[i]!;
      if (part.kind === "phrase") anchors.push(...this.ofPhrase(part, listing, onlySure));
      else anchors.push(this.ofWord(part, this.byHole.get(hole) ?? this.useOf(hole), listing));
    }
    return anchors.slice();
  }

  private useOf(hole: HoleUse): Use {
    const name = hole.lookups.toSorted().join();
    const use = this.byUse.get(name) ?? {
      lookups: [undefined, ...hole.lookups],
      places: new Int32Array(0),
    };
    this.byUse.set(name, use);
    this.byHole.set(hole, use);
    return use;
  }

  private ofWord(word: ListedWord, use: Use, { list }: Listing): Anchor {
    const places = (use.places = withRoom(use.places, word.serial + 1));
    return this.ofWords[(places[word.serial] ||= this.place(word, use, Fillers.of(list)) + 1) - 1]!;
  }

  private place(word: ListedWord, { lookups }: Use, fillers: Fillers): number {
    const keys: number[] = [];
    for (let i = 0; i < lookups.length; i++) {
      const filler = fillers.number(word, lookups[i]);
      for (let at = fillers.firstKey[filler]!; at < fillers.firstKey[filler + 1]!; at++)
        if (!keys.includes(fillers.keys[at]!)) keys.push(fillers.keys[at]!);
    }
    // Spellings and contexts make several terms of one word, which should be marked only once.
    const { byKeys, ofWords } = this;
    const list = this.keyLists.number(keys);
    if (list === byKeys.length || ofWords[byKeys[list]!]!.word !== word.text)
      byKeys[list] = ofWords.push({ word: word.text, keys: keys.slice() }) - 1;
    return byKeys[list]!;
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
