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
    !face.some(
      ({ name, atoms }) =>
        name === "rare" || ((name === "lemma" || name === "form") && !atoms.except),
    )
  )
    return undefined;
  const fits = ({ name, atoms }: Description["face"][number]): boolean =>
    features.get(name)?.some((value) => allows(asKeys(atoms), value)) ?? true;
  if (!face.every(fits)) return undefined;
  const narrowed = [...values];
  for (const { name, atoms, variable, values: type } of face) {
    const own = type && features.get(name)?.filter((value) => allows(asKeys(atoms), value));
    if (own && (narrowed[variable!]! &= maskOf(only(own), type)) === 0) return undefined;
  }
  return narrowed;
}

/** Every description that each word can take. Homographs that differ in one value share theirs. */
export function anchor(
  { descriptions, starts }: SentenceGrammar,
  words: readonly Word[],
): Anchored[] {
  const all: Omit<Anchored, "id">[] = starts.map((description) => ({
    description,
    values: description.values,
    word: "",
    from: BEFORE,
    to: 0,
  }));
  const byPlace = new Map<string, Word[]>();
  for (const word of words)
    byPlace.set(`${word.from} ${word.to}`, [
      ...(byPlace.get(`${word.from} ${word.to}`) ?? []),
      word,
    ]);
  for (const same of byPlace.values())
    for (const description of descriptions) {
      const first = all.length;
      for (const { text: word, from, to, entries } of same)
        for (const entry of entries) {
          const values = valuesOn(description, entry);
          if (!values) continue;
          const unlikely = entry.unlikely ?? entry.rare;
          const lemma =
            description.semantics.length > 0 ? entry.features.get("lemma")![0] : undefined;
          const near = all
            .slice(first)
            .find(
              (each) =>
                each.lemma === lemma &&
                each.values.filter((mask, i) => mask !== values[i]).length <= 1,
            );
          if (!near) all.push({ description, values, word, lemma, unlikely, from, to });
          else
            Object.assign(near, {
              values: near.values.map((mask, i) => mask | values[i]!),
              unlikely: near.unlikely && unlikely,
            });
        }
    }
  return all.map((each, id) => ({ id, ...each }));
}
