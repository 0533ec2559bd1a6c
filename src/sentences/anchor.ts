import { fold } from "../text/fold.ts";
import type { Anchored, Description, SentenceGrammar } from "./description.ts";
import type { Entry, Word } from "../compounds/match/entries.ts";
import { allows, type Atoms, maskOf, only } from "./xmg/atoms.ts";

/** The start lies before the first point. */
export const BEFORE = -1;

const folded = new WeakMap<Atoms, Atoms>();

/** The lexicon writes words without ligatures or typographic apostrophes. */
function asKeys(atoms: Atoms): Atoms {
  if (!folded.has(atoms))
    folded.set(atoms, { ...atoms, names: new Set([...atoms.names].map(fold)) });
  return folded.get(atoms)!;
}

/** The values of a description's variables on an entry, if its interface unifies with it. */
function valuesOn({ face, values }: Description, { features, rare }: Entry): number[] | undefined {
  if (
    rare &&
    !face.some(({ name, atoms }) => (name === "lemma" || name === "form") && !atoms.except)
  )
    return undefined;
  const narrowed = [...values];
  for (const { name, atoms, variable, values: type } of face) {
    const own = features.get(name)?.filter((value) => allows(asKeys(atoms), value));
    if (own?.length === 0) return undefined;
    if (own && type && (narrowed[variable!]! &= maskOf(only(own), type)) === 0) return undefined;
  }
  return narrowed;
}

/** Every description that each word can take. Homographs that differ in one value share theirs. */
export function anchor(
  { descriptions, starts }: SentenceGrammar,
  words: readonly Word[],
): Anchored[] {
  const all = starts.map((description) => ({
    description,
    values: description.values,
    word: "",
    from: BEFORE,
    to: 0,
  }));
  for (const { text: word, from, to, entries } of words)
    for (const description of descriptions) {
      const kept = all.filter(
        (each) => each.description === description && each.from === from && each.to === to,
      );
      for (const values of entries.flatMap((entry) =>
        [valuesOn(description, entry)].filter((each) => each !== undefined),
      )) {
        const near = kept.find(
          (each) => each.values.filter((mask, i) => mask !== values[i]).length <= 1,
        );
        if (near) near.values = near.values.map((mask, i) => mask | values[i]!);
        else all.push(kept[kept.push({ description, values, word, from, to }) - 1]!);
      }
    }
  return all.map((each, id) => ({ id, ...each }));
}
