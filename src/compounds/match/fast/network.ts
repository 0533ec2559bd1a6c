import { CATEGORY } from "../../../features/values.ts";
import { type Grammar, type Term, type Variant, variantsOf, type WordTerm } from "../../model.ts";
import type { Listing } from "../../terms/listed-rule.ts";
import type { Phrase } from "../../terms/phrase.ts";

/** Slots beyond this many share the bits of the first ones, which only lets more through. */
export const SLOT_BITS = 10;
/** Calls are written out in place, so nested ones multiply. Beyond this the rule gets no network. */
const MOST_STATES = 60_000;
/** The most words that a hyphenated one is taken to have. */
const MOST_PARTS = 12;

/** A word of a listed term, or what is looked up from it, by its path through the phrase. */
export interface Slot {
  path: number[];
  lookup?: string;
}

/** Takes one word: any that fills a slot of the term, or any that fits a term of the grammar. */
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

/**
 * For a listed term the network serves all terms of its shape, and one more variant than the
 * template's stands for the term with no variation at all. Undefined for a recursive or huge rule.
 */
export function buildNetwork(
  source: readonly Variant[] | Listing,
  rules: Grammar["rules"],
): Network | undefined {
  const network: Network = { tests: [], slots: [], test: [], next: [], first: [] };
  const numbers = new Map<string, number>();
  const calling = new Set<unknown>();
  const listing = "phrase" in source ? source : undefined;

  const state = (name: string, test: () => Test, next: number[]): number[] => {
    if (network.test.length > MOST_STATES) throw new TooLarge();
    if (!numbers.has(name)) numbers.set(name, network.tests.push(test()) - 1);
    network.next.push(next);
    return [network.test.push(numbers.get(name)!) - 1];
  };
  const union = (lists: number[][]): number[] =>
    lists.length === 1 ? lists[0]! : [...new Set(lists.flat())];

  /** The states that begin `term`, given those that follow it. */
  const visit = (
    term: Term,
    next: number[],
    phrase: Phrase | undefined,
    path: number[],
    plain: boolean,
  ): number[] => {
    const each = (child: Term, after: number[]): number[] =>
      visit(child, after, phrase, path, plain);
    switch (term.kind) {
      case "sequence":
        return term.terms.reduceRight((after, child) => each(child, after), next);
      case "choice":
        return union(term.terms.map((option) => each(option, next)));
      case "repeat": {
        let first = next;
        for (let copy = term.max; copy > 0; copy--)
          first =
            copy > term.min
              ? union([each(term.terms[0], first), next])
              : each(term.terms[0], first);
        return first;
      }
      case "call": {
        const variants = variantsOf(term, rules);
        if (calling.has(variants)) throw new TooLarge();
        calling.add(variants);
        const first = union(variants.map(({ body }) => each(body, next)));
        calling.delete(variants);
        return first;
      }
      default:
    }
    if (term.kind !== "word" || !term.hole) return state(nameOf(term), () => ({ term }), next);

    const { index, lookup } = term.hole;
    const [part, inner] = [phrase!.parts[index]!, [...path, index]];
    if (part.kind === "phrase") {
      const template = listing!.list.template(part);
      return union(
        (plain ? [template.base] : template.variants).map(({ body }) =>
          visit(body, next, part, inner, plain),
        ),
      );
    }
    const take = (after: number[]): number[] =>
      state(
        `${inner.join()} ${lookup}`,
        () => ({ slot: (network.slots.push({ path: inner, lookup }) - 1) % SLOT_BITS }),
        after,
      );
    let first = take(next);
    for (let more = 1; lookup === "spaced" && more < MOST_PARTS; more++)
      first = take([...first, ...next]);
    return first;
  };

  try {
    const variants = listing
      ? listing.list.template(listing.phrase).variants
      : (source as readonly Variant[]);
    const firsts = variants.map(({ body }, i) => visit(body, [~i], listing?.phrase, [], false));
    if (listing)
      firsts.push(visit(variants[0]!.body, [~variants.length], listing.phrase, [], true));
    return { ...network, first: union(firsts) };
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}

function nameOf(term: WordTerm): string {
  if (term.kind === "any") return `any ${term.block[CATEGORY]?.allow}`;
  if (term.kind === "literal") return `literal ${term.text}`;
  return `word ${term.categories} ${term.lemma} ${term.also?.join()} ${term.guess?.map(({ form }) => form).join()}`;
}
