import { CATEGORY } from "../../../features/values.ts";
import {
  type RuleSet,
  type Term,
  type Variant,
  variantsOf,
  type Hole,
  type WordTerm,
} from "../../model.ts";

/** Slots beyond this many share the bits of the first ones, which only lets more through. */
export const SLOT_BITS = 10;
/** Calls are written out in place, so nested ones multiply. Beyond this the rule gets no network. */
const MOST_STATES = 60_000;
/** Each of a row of optional terms leads to all the later ones, so links outgrow states. */
const MOST_LINKS = 2_000_000;
/** The most words that a hyphenated one is taken to have. */
const MOST_PARTS = 12;

/** The holes of a template that take the same thing: one part of a listed term, or one look-up from it. */
export type Slot = Pick<Hole, "index" | "lookup">;

/** Takes what fills a slot of a listed term, or one word that fits a term of the grammar. */
export type Test = { slot: number } | { term: WordTerm };

/**
 * The variants of a rule as a nondeterministic automaton over words. It ignores every feature but the
 * category, so it accepts all that they match, and somewhat more.
 */
export interface Network {
  tests: Test[];
  slots: Slot[];
  /** State `s` takes a word that passes `tests[test[s]]`, and goes on to all of `next[s]`. */
  test: number[];
  /** A negative number `~v` among them says that variant `v` is complete. */
  next: number[][];
  first: number[];
}

class TooLarge extends Error {}

/** The network of a template serves all its terms. Undefined for a recursive or huge rule. */
export function buildNetwork(
  variants: readonly Variant[],
  rules: RuleSet["rules"],
): Network | undefined {
  const network: Network = { tests: [], slots: [], test: [], next: [], first: [] };
  const numbers = new Map<string, number>();
  const names = new Map<Term, string>();
  const calling = new Set<unknown>();

  /** A new state. Tests that have one name are one test, which is made only once. */
  const state = (name: string, test: () => Test, next: number[]): number[] => {
    if (network.test.length > MOST_STATES) throw new TooLarge();
    if (!numbers.has(name)) {
      numbers.set(name, network.tests.length);
      network.tests.push(test());
    }
    network.test.push(numbers.get(name)!);
    network.next.push(next);
    return [network.test.length - 1];
  };
  let links = 0;
  const union = (lists: number[][]): number[] => {
    if (lists.length === 1) return lists[0]!;
    const all = new Set<number>();
    for (const list of lists) {
      links += list.length;
      if (links > MOST_LINKS) throw new TooLarge();
      for (let i = 0; i < list.length; i++) all.add(list[i]!);
    }
    return [...all];
  };

  /** The states that begin `term`, given those that follow it. */
  const visit = (term: Term, next: number[]): number[] => {
    switch (term.kind) {
      case "sequence":
        return term.terms.reduceRight((after, child) => visit(child, after), next);
      case "choice":
        return union(term.terms.map((option) => visit(option, next)));
      case "repeat": {
        let first = next;
        for (let copy = term.max; copy > 0; copy--)
          first =
            copy > term.min
              ? union([visit(term.terms[0], first), next])
              : visit(term.terms[0], first);
        return first;
      }
      case "call": {
        const called = variantsOf(term, rules);
        if (calling.has(called)) throw new TooLarge();
        calling.add(called);
        const first = union(called.map(({ body }) => visit(body, next)));
        calling.delete(called);
        return first;
      }
      default:
    }
    if (term.kind !== "word" || !term.hole) {
      if (!names.has(term)) names.set(term, nameOf(term));
      return state(names.get(term)!, () => ({ term }), next);
    }

    const { index, lookup } = term.hole;
    const addSlot = (): Test => {
      network.slots.push({ index, lookup });
      return { slot: (network.slots.length - 1) % SLOT_BITS };
    };
    const take = (after: number[]): number[] => state(`${index} ${lookup}`, addSlot, after);
    // A hyphenated word written with spaces fills its slot once for each of its words.
    let first = take(next);
    for (let more = 1; lookup === "spaced" && more < MOST_PARTS; more++)
      first = take([...first, ...next]);
    return first;
  };

  try {
    const firsts = variants.map(({ body }, i) => visit(body, [~i]));
    network.first = union(firsts);
    return network;
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}

function nameOf(term: WordTerm): string {
  if (term.kind === "any") return `any ${term.block[CATEGORY]?.allow}`;
  if (term.kind === "literal") return `literal ${term.text}`;
  return `word ${term.categories} ${term.lemma} ${term.number} ${term.also?.join()} ${term.guess?.map(({ form }) => form).join()}`;
}
