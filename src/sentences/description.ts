// Polarised tree descriptions, and a grammar of them.
import type { Span } from "../compounds/diagnostic.ts";
import type { Example } from "../compounds/model.ts";
import type { CaseTerm } from "./cases.ts";
import type { Pattern } from "./filter/read-pattern.ts";
import type { Atoms } from "./xmg/atoms.ts";
import type { Metagrammar } from "./xmg/syntax.ts";

export interface Feature {
  name: string;
  /** Value `i` is bit `i`. An open type, whose values are only ever variables, has `OPEN` alone. */
  values: readonly string[];
  /** Its values are cases, which are compared by entailment and not unified. */
  unlike: boolean;
}

export const [ANCHOR, EMPTY, FULL, CLOSED, FIRST, LAST] = [1, 2, 4, 8, 16, 32];
export const MARKS = new Map(
  Object.entries({
    anchor: ANCHOR,
    empty: EMPTY,
    full: FULL,
    closed: CLOSED,
    leftmost: FIRST,
    rightmost: LAST,
  }),
);

export interface Slot {
  feature: number;
  polarity: number;
  variable: number;
  term?: CaseTerm;
}

export interface Node {
  name: string;
  /** -1 for the root, and for a node that is only dominated. */
  parent: number;
  marks: number;
  slots: Slot[];
  /** Of an anchor among several, in a part of a parse. */
  rank?: number;
}

export interface Dominance {
  above: number;
  below: number;
  strict: boolean;
  /** Values that each node must tolerate, from `above` down to the parent of `below`. */
  path: [feature: number, mask: number][];
}

export interface Precedence {
  left: number;
  right: number;
  immediate: boolean;
}

export interface Description {
  /** The classes that were chosen among alternatives. */
  name: string;
  /** All those that it was made of. */
  classes: ReadonlySet<string>;
  span: Span;
  /** The root comes first. */
  nodes: Node[];
  dominances: Dominance[];
  precedences: Precedence[];
  /** For each variable, the mask of its values. */
  values: number[];
  /** The first variable is whichever of the other two comes first in their type. */
  leasts: [number, number, number][];
  /** What it asks of a word, and the variables that take the word's values. */
  face: { name: string; atoms: Atoms; variable?: number; values?: readonly string[] }[];
  semantics: Literal[];
  /** Parses of less cost come first. */
  cost: number;
}

/** A predicate or a relation of scope, as text with a `%` for each term. */
export interface Literal {
  form: string;
  /** `variable` is there if a node's feature has the term, and `isLemma` if the word gives it. */
  terms: {
    text: string;
    id: number;
    variable?: number;
    values?: readonly string[];
    isLemma?: boolean;
  }[];
}

/** A description on a word, from one point of a sentence to another. */
export interface Anchored {
  id: number;
  description: Description;
  values: number[];
  word: string;
  lemma?: string;
  /** The tagger discards every reading that it rests on. */
  unlikely?: boolean;
  from: number;
  to: number;
}

/** A description for the start, then one for each word. */
export type Selection = readonly Anchored[];

export interface SentenceGrammar {
  metagrammar: Metagrammar;
  features: Feature[];
  descriptions: Description[];
  /** They have no anchor, and one of them lies on the root of each parse. */
  starts: Description[];
  /** The classes of the conjunctions whose conjuncts have the same balance. */
  symmetric: ReadonlySet<string>;
  forbidden: Pattern[];
  /** The words under each description follow one another, so that the chart parser can be used. */
  projective: boolean;
  /** Plain words for values, for rejections. */
  glosses: ReadonlyMap<string, string>;
  examples: Example[];
}

export function namesOf({ values }: Feature, mask: number): string[] {
  return values.filter((_, bit) => mask & (1 << bit));
}

export function wholeOf({ values }: Feature): number {
  return 2 ** values.length - 1;
}
