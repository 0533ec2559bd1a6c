import { BARE, type Derivation, type Frame, type PhraseGrammar } from "./model.ts";
import { DETERMINER, NOMINAL, type TaggedWord } from "./tagged-word.ts";

/** The frame that a derived word has, from that of its base. */
export function inherit(
  [subject, object, ...others]: Frame,
  kind: Derivation,
  { lists }: Pick<PhraseGrammar, "lists">,
): Frame {
  const [genitive, agent] = [[...lists.genitive], [...lists.agent]];
  const governs = (slot: readonly string[] = []): boolean => slot.includes(BARE);
  const changed: Record<Derivation, Frame> = {
    PPR: [[], object!],
    AGE: [[], governs(object) ? genitive : object!],
    PPA: [governs(object) ? agent : [], []],
    DVB: [[...genitive, ...agent], governs(object) ? genitive : object!],
    DAJ: [subject!, object!],
  };
  return [...changed[kind], ...others];
}

export interface Government {
  frames: Frame[];
  /** How the word derives from the one whose frames it has. */
  kind?: Derivation;
}

/**
 * A word's own frames, or else those that it inherits. The frame of `*` serves the verbs that have
 * none; `isVerb` keeps it from words that only look derived.
 */
export function governmentOf(
  { lemma, verb, values }: Pick<TaggedWord, "lemma" | "verb" | "values">,
  { frames, derivations, lists }: PhraseGrammar,
  isVerb: (lemma: string) => boolean,
): Government | undefined {
  const own = frames.get(lemma);
  const ofVerb = (base: string): Frame[] | undefined =>
    frames.get(base) ?? (isVerb(base) ? frames.get("*") : undefined);
  const derived = (base: Frame[] | undefined, kind: Derivation): Government | undefined =>
    base && { frames: own ?? base.map((frame) => inherit(frame, kind, { lists })), kind };
  if (verb !== undefined)
    return derived(
      frames.get(verb) ?? frames.get("*") ?? own,
      values.includes("PPR") ? "PPR" : "PPA",
    );
  for (const { kind, ending, base } of values.includes("ADJ") ? [] : derivations) {
    if (!lemma.endsWith(ending)) continue;
    const source = lemma.slice(0, lemma.length - ending.length) + base;
    const found = derived(kind === "DAJ" ? frames.get(source) : ofVerb(source), kind);
    if (found) return found;
  }
  return own && { frames: own };
}

/** The frames that the tagger gave a word, or else those listed under its lemma. */
export function framesOf(
  { category, lemma, frames }: TaggedWord,
  grammar: PhraseGrammar,
): readonly Frame[] {
  return (category === NOMINAL && (frames ?? grammar.frames.get(lemma))) || [];
}

/** The subject comes last, so that a lone preposition is read as that of the object where there can be one. */
const PREFERENCE = [1, 2, 3, 4, 5, 0];

/** A different slot for each preposition, in one of the frames, if that can be. */
export function assignSlots(
  prepositions: readonly string[],
  frames: readonly Frame[],
): number[] | undefined {
  const assign = (frame: Frame, taken: number[]): number[] | undefined => {
    if (taken.length === prepositions.length) return taken;
    for (const slot of PREFERENCE) {
      const fits = !taken.includes(slot) && frame[slot]!.includes(prepositions[taken.length]!);
      const whole = fits && assign(frame, [...taken, slot]);
      if (whole) return whole;
    }
    return undefined;
  };
  for (const frame of frames) {
    const slots = assign(frame, []);
    if (slots) return slots;
  }
  return undefined;
}

/** Whether the preposition at a place can introduce a governed complement. */
export function mayBeGoverned(
  words: readonly TaggedWord[],
  at: number,
  { lists }: PhraseGrammar,
): boolean {
  const next = words[at + 1];
  return (
    !lists.determined.has(words[at]!.lemma) ||
    next?.category === DETERMINER ||
    next?.values.includes("PRP") === true
  );
}
