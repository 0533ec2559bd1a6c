import type { Numberer } from "../../../lexicon/homographs.ts";
import { withRoom } from "../../../text/columns.ts";
import { Sequences } from "../../../text/sequences.ts";
import { isListed, type Target } from "../../grammar.ts";
import { type Term, type Variant, variantsOf } from "../../model.ts";
import type { HoleUse } from "../../templates/template.ts";
import type { Templates } from "../../templates/templates.ts";
import type { ListedWord, Phrase } from "../../terms/phrase.ts";
import type { HoleWords } from "./hole-words.ts";
import { keysOf } from "./term-keys.ts";

/** Keys, of which a sentence must have at least one for a target to match in it. */
export interface Anchor {
  /** The word that it stands for. */
  word: string;
  keys: readonly number[];
}

/** The anchors of listed words, in the holes from which the variants make the same look-ups. */
interface HoleAnchors {
  /** None for the word itself, then the name of each look-up. */
  lookups: (string | undefined)[];
  /** By a word's serial, the place of its anchor in `ofWords` plus one; 0 if not known yet. */
  places: Int32Array<ArrayBuffer>;
}

/** Finds what every variant of a target needs, so that it is reached under any of them. */
export class Anchors {
  private readonly numberer: Numberer;
  private readonly byVariants = new Map<readonly Variant[], Anchor[]>();
  private readonly byLookups = new Map<string, HoleAnchors>();
  private readonly byHole = new Map<HoleUse, HoleAnchors>();
  private readonly ofWords: Anchor[] = [];
  /** By the number of a list of keys, the place in `ofWords` of the last anchor that had them. */
  private readonly byKeys: number[] = [];
  private readonly keyLists = new Sequences();

  constructor(
    private readonly templates: Templates,
    private readonly holeWords: HoleWords,
  ) {
    this.numberer = templates.notation.vocabulary.numberer;
  }

  /** None if some variant has no word of its own. */
  of(target: Target): Anchor[] {
    const full = this.ofFullForm(target);
    if (!isListed(target) || target.abbreviation === undefined) return full;
    return either([full, [this.ofAbbreviation(target.abbreviation)]]);
  }

  /** The same, leaving aside the abbreviation of a listed term. */
  ofFullForm(target: Target): Anchor[] {
    if (!isListed(target)) return this.ofVariants(target.variants);
    const sure = this.ofPhrase(target.phrase, true);
    if (sure.length > 0) return sure;
    return either(this.ofPhrase(target.phrase, false).map((anchor) => [anchor]));
  }

  ofAbbreviation(abbreviation: string): Anchor {
    return { word: abbreviation, keys: [this.numberer.keyOfAcronym(abbreviation)] };
  }

  /**
   * With `onlySure`, those of the holes that every variant has. If the phrase wraps one word, `outer` is
   * the hole that it fills, whose look-ups start from that word too.
   */
  private ofPhrase(phrase: Phrase, onlySure: boolean, outer?: HoleUse): Anchor[] {
    const anchors: Anchor[] = [];
    const { holes } = this.templates.of(phrase);
    for (let i = 0; i < holes.length; i++) {
      const hole = holes[i];
      if (!hole || (onlySure && !hole.always)) continue;
      const part = phrase.parts[i]!;
      if (part.kind === "phrase") anchors.push(...this.ofPhrase(part, onlySure, hole));
      else if (outer?.lookups.length && holes.length === 1)
        anchors.push(this.ofWord(part, this.withLookups([...hole.lookups, ...outer.lookups])));
      else anchors.push(this.ofWord(part, this.byHole.get(hole) ?? this.addHole(hole)));
    }
    // A copy has no spare room, which counts in a long list.
    return anchors.slice();
  }

  private addHole(hole: HoleUse): HoleAnchors {
    return this.byHole.set(hole, this.withLookups(hole.lookups)).get(hole)!;
  }

  private withLookups(lookups: readonly string[]): HoleAnchors {
    const name = lookups.toSorted().join();
    const anchors = this.byLookups.get(name) ?? {
      lookups: [undefined, ...lookups],
      places: new Int32Array(0),
    };
    this.byLookups.set(name, anchors);
    return anchors;
  }

  private ofWord(word: ListedWord, hole: HoleAnchors): Anchor {
    hole.places = withRoom(hole.places, word.serial + 1);
    if (hole.places[word.serial] === 0) hole.places[word.serial] = this.addWord(word, hole) + 1;
    return this.ofWords[hole.places[word.serial]! - 1]!;
  }

  /** Gives the place of the word's anchor in `ofWords`. */
  private addWord(word: ListedWord, { lookups }: HoleAnchors): number {
    const { byKeys, ofWords } = this;
    const keys: number[] = [];
    for (const lookup of lookups)
      for (const key of this.holeWords.of(word, lookup).keys)
        if (!keys.includes(key)) keys.push(key);
    // Spellings and contexts make several listed words of one word, which should share their anchor.
    const list = this.keyLists.number(keys);
    if (list === byKeys.length || ofWords[byKeys[list]!]!.word !== word.text) {
      byKeys[list] = ofWords.length;
      ofWords.push({ word: word.text, keys: keys.slice() });
    }
    return byKeys[list]!;
  }

  private ofVariants(variants: readonly Variant[]): Anchor[] {
    if (!this.byVariants.has(variants)) {
      // A recursive call meets this empty list, and asks for nothing.
      this.byVariants.set(variants, []);
      this.byVariants.set(variants, either(variants.map(({ body }) => this.ofTerm(body))));
    }
    return this.byVariants.get(variants)!;
  }

  private ofTerm(term: Term): Anchor[] {
    switch (term.kind) {
      case "any":
        return [];
      case "sequence":
        return onePerWord(term.terms.flatMap((child) => this.ofTerm(child)));
      case "repeat":
        return term.min > 0 ? this.ofTerm(term.terms[0]) : [];
      case "choice":
        return either(term.terms.map((option) => this.ofTerm(option)));
      case "call":
        return this.ofVariants(variantsOf(term, this.templates.notation.rules));
      default:
        return [{ word: term.text, keys: keysOf(term, this.numberer) }];
    }
  }
}

/** The first anchor of each word, in the place of its last. */
function onePerWord(anchors: readonly Anchor[]): Anchor[] {
  const byWord = new Map(anchors.toReversed().map((anchor) => [anchor.word, anchor]));
  return [...byWord.values()].reverse();
}

/**
 * What is needed whichever option is taken. Each anchor of the first option is widened by a stand-in
 * from each option that lacks it: the longest word that the first option does not have, if any.
 */
function either(options: readonly Anchor[][]): Anchor[] {
  const [first = [], ...others] = options;
  if (options.some((anchors) => anchors.length === 0)) return [];
  const isNew = ({ word }: Anchor): number => Number(!first.some((anchor) => anchor.word === word));
  const isLong = ({ word }: Anchor): number => Number(word.length > 3);
  const bestFirst = (a: Anchor, b: Anchor): number =>
    isLong(b) - isLong(a) || isNew(b) - isNew(a) || b.word.length - a.word.length;
  return first.map((anchor) => {
    const standIns = others.map(
      (anchors) =>
        anchors.find(({ word }) => word === anchor.word) ?? anchors.toSorted(bestFirst)[0]!,
    );
    const keys = [anchor, ...standIns].flatMap((each) => each.keys);
    return { word: anchor.word, keys: [...new Set(keys)] };
  });
}
