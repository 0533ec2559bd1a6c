import { GENDER } from "../../src/features/values.ts";
import type { Guess, GuessModel } from "../../src/lexicon/guesser.ts";
import { lemmaOf, type Lexeme, type Paradigm } from "../../src/lexicon/reading.ts";

const LONGEST_SUFFIX = 6;
/** A suffix seen in fewer words says nothing. */
const FEWEST_WORDS = 8;
/** A paradigm that fewer words follow is an irregularity, which new words do not copy. */
const FEWEST_FOLLOWERS = 12;
/** A kind of word is proposed if it has at least this share of the likeliest kind's count. */
const SMALLEST_SHARE = 0.15;

interface Sample {
  word: string;
  /** The category, and the genders it comes in. One guess is kept for each kind. */
  kind: string;
  guess: Guess;
}

/** Counts which paradigms go with which suffixes among the plain words of the open categories. */
export function trainGuesser(
  lexemes: readonly Lexeme[],
  open: number,
  paradigmId: (paradigm: Paradigm) => number,
): GuessModel {
  const plain = lexemes
    .filter(({ paradigm }) => paradigm.category & open)
    .filter(({ paradigm }) => paradigm.cells.every(({ tag }) => !tag.rare && !tag.short))
    .filter((lexeme) => /^\p{Ll}{4,}$/u.test(lemmaOf(lexeme)))
    .map((lexeme) => ({ ...lexeme, id: paradigmId(lexeme.paradigm) }));
  const followers = new Map<number, number>();
  for (const { id } of plain) followers.set(id, (followers.get(id) ?? 0) + 1);

  const forms: Sample[] = [];
  const lemmas: Sample[] = [];
  for (const { stem, paradigm, id } of plain) {
    if (followers.get(id)! < FEWEST_FOLLOWERS) continue;
    const genders = paradigm.cells.reduce((mask, { tag }) => mask | tag.values[GENDER]!, 0);
    const kind = `${paradigm.category} ${genders}`;
    const sample = (ending: string): Sample => ({
      word: stem + ending,
      kind,
      guess: [id, ending.length],
    });
    lemmas.push(sample(paradigm.lemmaEnding));
    for (const ending of new Set(paradigm.cells.map((cell) => cell.ending)))
      forms.push(sample(ending));
  }
  // A rule states its word's category, so for lemmas even unlikely kinds are worth keeping.
  return { forms: decide(forms, SMALLEST_SHARE), lemmas: decide(lemmas, 0.02) };
}

/** The guesses for each suffix, leaving out suffixes that say the same as a shorter one. */
function decide(samples: Sample[], smallestShare: number): [string, Guess[]][] {
  const model: [string, Guess[]][] = [];
  const visit = (suffix: string, group: Sample[], inherited: string): void => {
    const guesses = likeliest(group, suffix.length, suffix === "" ? 0 : smallestShare);
    const verdict = guesses.length > 0 ? JSON.stringify(guesses.toSorted()) : inherited;
    if (verdict !== inherited) model.push([suffix, guesses]);
    if (suffix.length === LONGEST_SUFFIX) return;
    const longer = new Map<string, Sample[]>();
    for (const sample of group) {
      if (sample.word.length <= suffix.length + 1) continue;
      const key = sample.word.slice(-suffix.length - 1);
      (longer.get(key) ?? longer.set(key, []).get(key)!).push(sample);
    }
    for (const [key, part] of longer) if (part.length >= FEWEST_WORDS) visit(key, part, verdict);
  };
  visit("", samples, "");
  return model;
}

/** The commonest guess of each kind, among those whose ending lies within the suffix. */
function likeliest(samples: Sample[], suffixLength: number, smallestShare: number): Guess[] {
  const counts = new Map<string, { sample: Sample; count: number }>();
  for (const sample of samples) {
    if (sample.guess[1] > suffixLength) continue;
    const key = sample.guess.join();
    const entry = counts.get(key) ?? { sample, count: 0 };
    entry.count++;
    counts.set(key, entry);
  }
  const ranked = [...counts.values()].sort((a, b) => b.count - a.count);
  const kinds = new Set<string>();
  return ranked
    .filter(({ count }) => count >= ranked[0]!.count * smallestShare)
    .filter(({ sample }) => !kinds.has(sample.kind) && kinds.add(sample.kind))
    .map(({ sample }) => sample.guess);
}
