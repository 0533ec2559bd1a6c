import type { Numberer } from "../../../lexicon/homographs.ts";
import { withRoom } from "../../../text/columns.ts";
import { Sequences } from "../../../text/sequences.ts";
import { isListed, type Target } from "../../grammar.ts";
import { type Term, type Variant, variantsOf } from "../../model.ts";
import type { Template } from "../../templates/template.ts";
import type { Templates } from "../../templates/templates.ts";
import type { ListedWord, Phrase } from "../../terms/phrase.ts";
import type { HoleWords } from "./hole-words.ts";
import { Repertoire } from "./repertoire.ts";
import { keysOf } from "./term-keys.ts";

/** Keys, of which a sentence must have at least one for a target to match in it. */
export interface Anchor {
  /** The word that it stands for. */
  word: string;
  keys: readonly number[];
  isFunctionWord?: true;
}

/** The anchors of listed words, in the holes from which the variants make the same look-ups. */
interface HoleAnchors {
  lookups: readonly string[];
  /** By a word's serial, the place of its anchor in `ofWords` plus one; 0 if not known yet. */
  places: Int32Array<ArrayBuffer>;
}

/** What the terms of one template have in common. */
interface Outline {
  /** By part; none for a function word. `always` if every variant has it. */
  holes: ({ anchors: HoleAnchors; always: boolean } | undefined)[];
  /** The function word that comes first, such as `non`, if every variant has it. */
  leading: Anchor | undefined;
}

/** Finds what every variant of a target needs, so that it is reached under any of them. */
export class Anchors {
  /** All else that the targets which it has been asked about can take. */
  readonly repertoire: Repertoire;
  private readonly numberer: Numberer;
  private readonly byVariants = new Map<readonly Variant[], Anchor[]>();
  private readonly byLookups = new Map<string, HoleAnchors>();
  private readonly byTemplate = new Map<Template, Outline>();
  private readonly ofWords: Anchor[] = [];
  /** By the number of a list of keys, the place in `ofWords` of the last anchor that had them. */
  private readonly byKeys: number[] = [];
  private readonly keyLists = new Sequences();

  constructor(
    private readonly templates: Templates,
    private readonly holeWords: HoleWords,
  ) {
    this.numberer = templates.notation.vocabulary.numberer;
    this.repertoire = new Repertoire(templates.notation);
  }

  /** Those of its own words. None if some variant has no such word. */
  of(target: Target): Anchor[] {
    const full = this.ofFullForm(target).filter(isOwnWord);
    if (!isListed(target) || target.abbreviation === undefined) return full;
    return either([full, [this.ofAbbreviation(target.abbreviation)]]);
  }

  /** The same, leaving aside the abbreviation of a listed term, and with the function words that begin it or a part. */
  ofFullForm(target: Target): Anchor[] {
    if (!isListed(target)) {
      this.repertoire.addVariants(target.variants);
      return this.ofVariants(target.variants);
    }
    const sure: Anchor[] = [];
    const unsure: Anchor[] = [];
    this.addPhrase(target.phrase, sure, unsure, undefined);
    for (const { keys } of unsure) this.repertoire.addKeys(keys);
    // A copy has no spare room, which counts in a long list.
    if (sure.some(isOwnWord)) return sure.slice();
    return either(unsure.filter(isOwnWord).map((anchor) => [anchor]));
  }

  ofAbbreviation(abbreviation: string): Anchor {
    return { word: abbreviation, keys: [this.numberer.keyOfAcronym(abbreviation)] };
  }

  /**
   * Adds the anchor of each hole to `sure` if every variant has it. If the phrase wraps one word, `outer`
   * is the hole that it fills, whose look-ups start from that word too.
   */
  private addPhrase(
    phrase: Phrase,
    sure: Anchor[],
    unsure: Anchor[],
    outer: HoleAnchors | undefined,
  ): void {
    const { holes, leading } = this.outlineOf(this.templates.of(phrase));
    if (leading) sure.push(leading);
    for (let i = 0; i < holes.length; i++) {
      const hole = holes[i];
      if (!hole) continue;
      const part = phrase.parts[i]!;
      const found = hole.always ? sure : unsure;
      if (part.kind === "phrase") this.addPhrase(part, found, unsure, hole.anchors);
      else if (outer?.lookups.length && holes.length === 1)
        found.push(
          this.ofWord(part, this.withLookups([...hole.anchors.lookups, ...outer.lookups])),
        );
      else found.push(this.ofWord(part, hole.anchors));
    }
  }

  private outlineOf(template: Template): Outline {
    let outline = this.byTemplate.get(template);
    if (!outline) {
      const holes = template.holes.map(
        (hole) => hole && { anchors: this.withLookups(hole.lookups), always: hole.always },
      );
      const { bodies } = template;
      this.byTemplate.set(template, (outline = { holes, leading: this.leadingIn(bodies) }));
      for (const body of bodies) this.repertoire.add(body);
    }
    return outline;
  }

  private leadingIn(bodies: readonly Term[]): Anchor | undefined {
    const wordsOf = (body: Term): Term[] => (body.kind === "sequence" ? body.terms : []);
    const [first] = wordsOf(bodies[0]!);
    if (first?.kind !== "word" || first.hole) return undefined;
    const keys = keysOf(first, this.numberer);
    const isSame = (term: Term): boolean =>
      term.kind === "word" && keysOf(term, this.numberer).join() === keys.join();
    if (!bodies.every((body) => wordsOf(body).some(isSame))) return undefined;
    return { word: first.text, keys, isFunctionWord: true };
  }

  private withLookups(lookups: readonly string[]): HoleAnchors {
    const name = lookups.toSorted().join();
    const anchors = this.byLookups.get(name) ?? { lookups, places: new Int32Array(0) };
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
    const keys = this.holeWords.of(word, undefined).keys.slice();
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

function isOwnWord({ isFunctionWord }: Anchor): boolean {
  return !isFunctionWord;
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
