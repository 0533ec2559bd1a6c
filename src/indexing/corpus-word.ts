import { assignSlots } from "./frames.ts";
import type { NumberedOption } from "./front/tagger.ts";
import { ADVERB, DETERMINER, NOMINAL, PREPOSITION, VERB } from "./tagged-word.ts";

/** A reading as discovery sees it. One object serves all its occurrences. */
export interface Word extends NumberedOption {
  /** Its lemma in lower case, or its form if it is a participle that the pack counts as a verb. */
  key: string;
  /** The same as a number. */
  keyId: number;
  isContent: boolean;
  isCommonNoun: boolean;
  isParticiple: boolean;
  isPlural: boolean;
  isArticle: boolean;
  isAdjective: boolean;
  hasCapital: boolean;
  /** A date, a sum or the number of an article, which no term holds. */
  isReference: boolean;
  frequency: number;
  /** How often it has a capital that its place does not explain. */
  capitals: number;
}

export function keyOf(words: readonly Word[]): string {
  const keys: string[] = [];
  for (const { isArticle, key } of words) if (!isArticle) keys.push(key);
  return keys.join("\t");
}

export function wordOf(option: NumberedOption, keyIds: Map<string, number>): Word {
  const { id, form, lemma, category, values, tag, frames, guessed, rare } = option;
  const isParticiple = values.includes("PPA") || values.includes("PPR");
  const isNominal = category === NOMINAL && !values.includes("PRO");
  const key = (category === VERB ? form : lemma).toLowerCase();
  if (!keyIds.has(key)) keyIds.set(key, keyIds.size);
  return {
    id,
    form,
    lemma,
    category,
    values,
    tag,
    frames,
    guessed,
    rare,
    key,
    keyId: keyIds.get(key)!,
    isCommonNoun: values.includes("COM"),
    isParticiple,
    isPlural: values.includes("PLU"),
    isContent: isNominal || isParticiple || (category === ADVERB && values.includes("ANA")),
    isArticle: category === DETERMINER && !values.includes("NUM"),
    isAdjective: isNominal && !isParticiple && !values.includes("COM") && !values.includes("PRP"),
    isReference: /\d\D?\d\D?\d/.test(form),
    hasCapital: form !== form.toLowerCase(),
    frequency: 0,
    capitals: 0,
  };
}

/** Whether a participle after this word is not the verb of a clause: the rated power, but they rated power. */
export function mayModify(before: Word | undefined): boolean {
  return !before || before.isAdjective || "DPTC".includes(before.category);
}

export function goesOn(
  { frames, isParticiple, isCommonNoun }: Word,
  next: Word | undefined,
): boolean {
  if (next?.category !== PREPOSITION) return next?.category === NOMINAL && next.isContent;
  if (isParticiple) return true;
  return frames !== undefined && !isCommonNoun && assignSlots([next.lemma], frames) !== undefined;
}
