// The values that let unlike conjuncts coordinate. A form may be accusative and genitive at once (a
// syncretism), and a verb may take one or the other (an ambiguity). An offer must entail the need.
import { bitsOf } from "../features/values.ts";
import { NEED, OFFER } from "./polarity.ts";

/** Alternatives, each a mask of atoms that hold together. */
export type Case = readonly number[];

export type CaseTerm =
  { value: Case } | { variable: number } | { operator: "&" | "|"; parts: CaseTerm[] };

/** A case on a node. Variables are those of the description `owner`. */
export interface CaseSlot {
  owner: number;
  polarity: number;
  term: CaseTerm;
}

function simplest(terms: Case): Case {
  const all = [...new Set(terms)].sort((a, b) => a - b);
  return all.filter((term) => !all.some((other) => other !== term && (other & term) === other));
}

export function combine(operator: "&" | "|", a: Case, b: Case): Case {
  return simplest(operator === "|" ? [...a, ...b] : a.flatMap((x) => b.map((y) => x | y)));
}

/** What a node gets where an offer meets a need, if the first entails the second. */
export function interpolant(offer: Case, need: Case): Case | undefined {
  const used = offer.map((term) =>
    need.reduce((all, part) => ((part & term) === part ? all | part : all), 0),
  );
  return used.includes(0) ? undefined : simplest(used);
}

export function showCase(value: Case, atoms: readonly string[]): string {
  return value
    .map((term) =>
      bitsOf(term)
        .map((bit) => atoms[Math.log2(bit)])
        .join("∧"),
    )
    .join("∨");
}

/**
 * The value of each group of slots that share a node, or the first group that is no chain from its offer
 * to its need. A lone variable takes the value that it meets.
 */
export function resolveCases(groups: readonly (readonly CaseSlot[])[]): {
  values: (Case | undefined)[];
  clash?: { group: number; offer: Case; need: Case };
} {
  const bound = new Map<string, Case>();
  const valueOf = (owner: number, term: CaseTerm): Case | undefined => {
    if ("value" in term) return term.value;
    if ("variable" in term) return bound.get(`${owner} ${term.variable}`);
    const parts = term.parts.map((part) => valueOf(owner, part));
    return parts.reduce((a, b) => a && b && combine(term.operator, a, b));
  };
  const rank = (polarity: number): number => Number(polarity === NEED) - Number(polarity === OFFER);
  const chainOf = (slots: readonly CaseSlot[]): Case[] =>
    slots
      .flatMap(({ owner, polarity, term }) =>
        [valueOf(owner, term)].flatMap((value) => (value ? [{ polarity, value }] : [])),
      )
      .sort(
        (a, b) => rank(a.polarity) - rank(b.polarity) || (interpolant(a.value, b.value) ? -1 : 1),
      )
      .map(({ value }) => value);

  for (let size = -1; size < bound.size;) {
    size = bound.size;
    for (const slots of groups) {
      const [met] = chainOf(slots);
      for (const { owner, term } of slots)
        if (met && "variable" in term && !valueOf(owner, term))
          bound.set(`${owner} ${term.variable}`, met);
    }
  }
  const values: (Case | undefined)[] = [];
  for (const [group, chain] of groups.map(chainOf).entries()) {
    const at = chain.findIndex((need, i) => i > 0 && !interpolant(chain[i - 1]!, need));
    if (at > 0) return { values, clash: { group, offer: chain[at - 1]!, need: chain[at]! } };
    values.push(chain[1] ? interpolant(chain[0]!, chain[1]) : chain[0]);
  }
  return { values };
}
