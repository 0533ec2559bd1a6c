import type { Schema } from "../features/schema.ts";
import { CATEGORY, type Values, withValue } from "../features/values.ts";
import { withRoom } from "../text/columns.ts";
import type { LanguageDescription } from "./description.ts";
import { changed, type Reading } from "./reading.ts";
import { type Candidate, TagModel } from "./tag-model.ts";

/** A trie over the features of a word's readings. */
interface ClassNode {
  wordClass?: number;
  next?: Map<Values | number, ClassNode>;
}

interface Option extends Candidate {
  /** The tag that the next word follows. For a contraction it is that of its second half. */
  last: string;
  categories: number;
}

/*
 * Words that the model cannot tell apart are of one class, and each tag that they can have is an
 * option. The options of all classes lie end to end, in rows of these columns, with their weights
 * beside them. A class is one number:
 *
 *   | the place of its first option | AT_RISK | COUNT |
 */
const STATE = 0;
/** The state that the next word follows, as the place of its row of transitions. */
const TRANSITIONS = 1;
/** Those of its readings that can be discarded. */
const CATEGORIES = 2;
const OPTION = 3;
const COUNT = 31;
/** Some of its readings can be discarded. */
const AT_RISK = 32;
const FIRST_SHIFT = 6;

/** A heading or a label of no more tokens than this has no context to go by. */
const FEWEST_TOKENS = 2;

/** Finds the categories that each word of a sentence is unlikely to have there, by the pack's tagger. */
export class Context {
  private discarded = new Int32Array(0);
  private readonly model: TagModel;
  private readonly names: string[];
  /** The categories that can be discarded. Those of `nouns` stand or fall together. */
  private readonly wanted: number;
  private readonly nouns: number;
  private readonly least: number;
  private readonly flag: number;
  private readonly flagged = new Map<Values, Values>();
  private readonly byValues: ClassNode = {};
  private options = new Int32Array(0);
  private readonly weights: number[] = [];
  /** The classes of one option, by its tags. */
  private readonly sure = new Map<string, number>();
  private readonly edge: number;
  /** For each option of each token in turn, the chance of the words up to it. */
  private forward = new Float64Array(0);
  /** For each option of one token, the chance of the words after it; and the same for the token before. */
  private backward = [new Float64Array(COUNT), new Float64Array(COUNT)] as const;

  constructor({ tagger, unlikely, nouns }: LanguageDescription, schema: Schema) {
    this.model = new TagModel(tagger);
    this.names = tagger.tags.map(({ name }) => name);
    this.wanted = schema.parse(unlikely.categories)[CATEGORY]!;
    this.nouns = schema.parse(nouns)[CATEGORY]!;
    this.least = unlikely.below;
    this.flag = schema.slot(unlikely.flag)!;
    this.edge = this.addClass("", []);
  }

  /** The class of a word. A contraction also gives the readings of its two halves. */
  classOf(key: string, readings: readonly Reading[], halves?: readonly [Reading, Reading]): number {
    const { named } = this.model;
    const lower = key.toLowerCase();
    let isNamed = halves !== undefined || named.has(lower) || named.has(key);
    for (let i = 0; i < readings.length && !isNamed; i++)
      if (i === 0 || readings[i]!.lemma !== readings[i - 1]!.lemma)
        isNamed = named.has(readings[i]!.lemma);
    if (isNamed) return this.addClass(key, this.optionsOf(readings, halves));
    // Other words count only by what the lexicon says of their readings.
    let node = this.byValues;
    for (const { values, rare, uses } of readings) {
      node = childOf(node, values);
      if (rare || uses) node = childOf(node, rare ? ~(uses ?? 0) : uses!);
    }
    return (node.wordClass ??= this.addClass("", this.optionsOf(readings)));
  }

  /**
   * For each token of a sentence, the categories to discard. Both count the tokens from place 1, and
   * `classes` has room after them. A word with one tag hides those before it from those after. So the
   * sentence falls into stretches, from one such word to the next, and many have nothing to discard.
   */
  settle(classes: Int32Array, length: number, isWanted: boolean): Int32Array {
    const discarded = (this.discarded = withRoom(this.discarded, length + 2));
    for (let i = 1; i <= length; i++) discarded[i] = 0;
    if (!isWanted || length <= FEWEST_TOKENS) return discarded;
    classes[0] = classes[length + 1] = this.edge;
    let before = 0;
    let flags = 0;
    for (let i = 1; i <= length + 1; i++) {
      flags |= classes[i]!;
      if ((classes[i]! & COUNT) > 1) continue;
      if (flags & AT_RISK) this.goBack(classes, before, i, this.goForward(classes, before, i));
      before = i;
      flags = 0;
    }
    return discarded;
  }

  /** The readings, with those of some categories discarded. If only rare ones are left, they are not rare here. */
  without(readings: readonly Reading[], categories: number): Reading[] {
    const isRareLeft = readings.every(({ values, rare }) => rare || values[CATEGORY]! & categories);
    return readings.map((reading) => {
      const { values } = reading;
      if (!(values[CATEGORY]! & categories))
        return isRareLeft ? changed(reading, { rare: undefined }) : reading;
      if (!this.flagged.has(values)) this.flagged.set(values, withValue(values, this.flag, 1));
      return changed(reading, { values: this.flagged.get(values)!, discarded: true });
    });
  }

  /**
   * The first half of the forward-backward algorithm. Gives where the chances of the last token end.
   * Those of one token are in proportion, and no more.
   */
  private goForward(classes: Int32Array, before: number, after: number): number {
    const room = COUNT * (after - before);
    if (this.forward.length < room) this.forward = new Float64Array(2 * room);
    const { options, weights, forward } = this;
    const { transitions } = this.model;
    let at = 0;
    forward[at++] = 1;
    for (let token = before + 1; token < after; token++) {
      const own = classes[token]!;
      const first = classes[token - 1]! >> FIRST_SHIFT;
      const count = classes[token - 1]! & COUNT;
      const from = at - count;
      let total = 0;
      for (let option = own >> FIRST_SHIFT, end = option + (own & COUNT); option < end; option++) {
        const state = options[OPTION * option + STATE]!;
        let chance = 0;
        for (let i = 0; i < count; i++)
          chance +=
            forward[from + i]! * transitions[options[OPTION * (first + i) + TRANSITIONS]! + state]!;
        total += forward[at++] = chance * weights[option]!;
      }
      for (let i = from + count; i < at; i++) forward[i]! /= total;
    }
    return at;
  }

  private goBack(classes: Int32Array, before: number, after: number, end: number): void {
    const { options, weights, discarded } = this;
    const { transitions } = this.model;
    let later = this.backward[0];
    let chances = this.backward[1];
    let at = end;
    later[0] = 1;
    for (let token = after - 1; token > before; token--) {
      const first = classes[token]! >> FIRST_SHIFT;
      const count = classes[token]! & COUNT;
      const next = classes[token + 1]! >> FIRST_SHIFT;
      const nextCount = classes[token + 1]! & COUNT;
      at -= count;
      let total = 0;
      for (let i = 0; i < count; i++) {
        const row = options[OPTION * (first + i) + TRANSITIONS]!;
        let chance = 0;
        for (let n = 0; n < nextCount; n++)
          chance += transitions[row + options[OPTION * (next + n) + STATE]!]! * later[n]!;
        total += chances[i] = chance;
      }
      if (classes[token]! & AT_RISK)
        discarded[token] = this.unlikelyCategories(first, count, at, chances);
      for (let i = 0; i < count; i++) chances[i]! *= weights[first + i]! / total;
      const spare = later;
      later = chances;
      chances = spare;
    }
  }

  /** Those whose options together have too small a share of a token's chances. */
  private unlikelyCategories(
    first: number,
    count: number,
    at: number,
    backward: Float64Array,
  ): number {
    const { options, forward } = this;
    let total = 0;
    let left = 0;
    for (let i = 0; i < count; i++) {
      total += forward[at + i]! * backward[i]!;
      left |= options[OPTION * (first + i) + CATEGORIES]!;
    }
    let unlikely = 0;
    while (left !== 0) {
      const category = left & this.nouns || left & -left;
      let chance = 0;
      for (let i = 0; i < count; i++)
        if (options[OPTION * (first + i) + CATEGORIES]! & category)
          chance += forward[at + i]! * backward[i]!;
      if (chance < this.least * total) unlikely |= category;
      left &= ~category;
    }
    return unlikely;
  }

  private optionsOf(readings: readonly Reading[], halves?: readonly [Reading, Reading]): Option[] {
    const nameOf = (reading: Reading): string | undefined => this.names[this.model.tagOf(reading)];
    const options: Option[] = [];
    for (const reading of readings) {
      const tag = nameOf(reading);
      if (tag === undefined) continue;
      let option = options.find((each) => each.tag === tag);
      if (!option) options.push((option = { tag, last: tag, rare: true, categories: 0 }));
      option.rare &&= reading.rare === true;
      option.categories |= reading.values[CATEGORY]! & this.wanted;
      if (reading.uses) option.uses = (option.uses ?? 0) + reading.uses;
    }
    const [tag, last] = halves?.map(nameOf) ?? [];
    if (tag && last) options.push({ tag, last, rare: false, categories: 0 });
    return options.slice(0, COUNT);
  }

  /** A word with no tag is like the edge of a sentence. */
  private addClass(key: string, own: readonly Option[]): number {
    const { model, weights, sure } = this;
    const tags = own.length > 1 ? undefined : `${own[0]?.tag} ${own[0]?.last}`;
    if (tags && sure.has(tags)) return sure.get(tags)!;
    const first = weights.length;
    weights.push(...(tags ? [1] : model.weigh(key, own)));
    const options = (this.options = withRoom(this.options, OPTION * weights.length));
    let wordClass = (first << FIRST_SHIFT) | (weights.length - first);
    for (let i = 0, row = OPTION * first; i < own.length; i++, row += OPTION) {
      const { tag, last, categories } = own[i]!;
      options[row + STATE] = model.states.get(tag)!;
      options[row + TRANSITIONS] = model.states.get(last)! * model.states.size;
      options[row + CATEGORIES] = categories;
      if (categories !== 0 && !tags) wordClass |= AT_RISK;
    }
    if (tags) sure.set(tags, wordClass);
    return wordClass;
  }
}

function childOf(node: ClassNode, key: Values | number): ClassNode {
  let child = (node.next ??= new Map<Values | number, ClassNode>()).get(key);
  if (!child) node.next.set(key, (child = {}));
  return child;
}
