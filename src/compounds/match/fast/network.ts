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
/** A list of states this short may have some twice, which does no harm. */
const FEW_LINKS = 32;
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
  /** How many there are. */
  variants: number;
}

class TooLarge extends Error {}

/** The network of a template serves all its terms. Undefined for a recursive or huge rule. */
export function buildNetwork(
  variants: readonly Variant[],
  rules: RuleSet["rules"],
): Network | undefined {
  const network: Network = {
    tests: [],
    slots: [],
    test: [],
    next: [],
    first: [],
    variants: variants.length,
  };
  const numbers = new Map<string, number>();
  const byTerm = new Map<Term, number>();
  const calling = new Set<unknown>();

  /** Terms that have one name share a test. */
  const testOf = (term: WordTerm): number => {
    const hole = term.kind === "word" ? term.hole : undefined;
    const name = hole ? `${hole.index} ${hole.lookup}` : nameOf(term);
    if (!numbers.has(name)) {
      numbers.set(name, network.tests.length);
      if (hole) network.slots.push({ index: hole.index, lookup: hole.lookup });
      network.tests.push(hole ? { slot: (network.slots.length - 1) % SLOT_BITS } : { term });
    }
    return byTerm.set(term, numbers.get(name)!).get(term)!;
  };
  const state = (term: WordTerm, next: number[]): number[] => {
    if (network.test.length > MOST_STATES) throw new TooLarge();
    network.test.push(byTerm.get(term) ?? testOf(term));
    return [network.next.push(next) - 1];
  };
  let links = 0;
  const union = (lists: number[][]): number[] => {
    if (lists.length === 1) return lists[0]!;
    const all: number[] = [];
    for (const list of lists) for (let i = 0; i < list.length; i++) all.push(list[i]!);
    if ((links += all.length) > MOST_LINKS) throw new TooLarge();
    // A copy has no spare room.
    return all.length > FEW_LINKS ? [...new Set(all)] : all.slice();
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
    // A hyphenated word written with spaces fills its slot once for each of its words.
    const isSpaced = term.kind === "word" && term.hole?.lookup === "spaced";
    let first = state(term, next);
    for (let more = 1; isSpaced && more < MOST_PARTS; more++)
      first = state(term, [...first, ...next]);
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
