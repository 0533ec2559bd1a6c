import type { Numberer } from "../../../lexicon/homographs.ts";
import { bare } from "../../../text/fold.ts";
import type { Term } from "../../model.ts";

/**
 * A key is the number of a lemma or of a bare spelling, and each word of a text has the keys of its
 * own. This gives those of a term: any word that the term matches has one of them.
 */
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
