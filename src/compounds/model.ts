import type { Schema } from "../features/schema.ts";
import type { Reading } from "../lexicon/reading.ts";
import type { Vocabulary } from "../lexicon/vocabulary.ts";
import { fold } from "../text/fold.ts";
import type { Span } from "./diagnostic.ts";
import type { Mark } from "./notation/syntax.ts";

// A compiled grammar. Rules, metarules and examples are plain data.

/** What a term says about one feature. Indices count from 1; 0 means none. */
export interface Spec {
  /** The constraint, as a mask. */
  allow: number;
  /** The term of the enclosing concatenation to agree with. */
  agree: number;
  /** The child to take the value from, or `CHOSEN`. */
  from: number;
  /** In a metarule, the variable that carries the whole spec from left to right. */
  variable?: string;
}

export const CHOSEN = -1;
export const FREE: Spec = { allow: 0, agree: 0, from: 0 };

/** A spec for each slot of the schema; null or absent where the source says nothing. */
export type Block = readonly (Spec | null)[];

interface Node {
  block: Block;
  span: Span;
}

/** A word in any of its forms. */
export interface Word extends Node {
  kind: "word";
  /** As the source has it. */
  text: string;
  lemma: string;
  categories: number;
  /** Its forms, when no lexicon lists it. */
  guess?: Reading[];
}

/** One token, exactly as written. */
export interface Literal extends Node {
  kind: "literal";
  text: string;
}

/** Any word of a category. */
export interface AnyWord extends Node {
  kind: "any";
}

export interface Call extends Node {
  kind: "call";
  /** The called rule's key. */
  rule: string;
  text: string;
}

export interface Variable extends Node {
  kind: "variable";
  name: string;
  only?: Term;
}

export interface Parameter extends Node {
  kind: "parameter";
  index: number;
}

export interface Sequence<Atom = TermAtom> extends Node {
  kind: "sequence";
  terms: Tree<Atom>[];
}

export interface Choice<Atom = TermAtom> extends Node {
  kind: "choice";
  terms: Tree<Atom>[];
}

/** Its one term, from `min` to `max` times. Each copy agrees as if it stood there alone. */
export interface Repeat<Atom = TermAtom> extends Node {
  kind: "repeat";
  min: number;
  max: number;
  terms: [Tree<Atom>];
}

export type Tree<Atom> = Atom | Sequence<Atom> | Choice<Atom> | Repeat<Atom>;
export type WordTerm = Word | Literal | AnyWord;
export type TermAtom = WordTerm | Call;
export type Term = Tree<TermAtom>;
/** One side of a metarule. */
export type Pattern = Tree<TermAtom | Variable | Parameter>;

/** One of the ways a rule may appear: as written, or transformed. */
export interface Variant {
  kind: "variant";
  /** The rule's name. */
  rule: string;
  origin: "base" | "metarule" | "elision" | "abbreviation";
  /** How a match's `via` names it: `NAdj 3`, `elision 1-4`. Empty for the base form. */
  label: string;
  doubtful: boolean;
  body: Term;
  /** What in the rule's source asks for it. */
  span: Span;
}

/** One cell of an acceptability table. */
export interface Cell {
  column: number;
  mark: Mark;
  parameters: Term[];
  span: Span;
}

export interface Rule {
  name: string;
  /** Only called by other rules; its own matches are not reported. */
  helper: boolean;
  /** The base form, then the metarules in the row's order, the elisions and the abbreviations. */
  variants: Variant[];
  row?: { table: string; cells: Cell[]; span: Span };
  nameSpan: Span;
  span: Span;
}

export interface Metarule {
  table: string;
  column: number;
  title?: string;
  left: Pattern;
  right: Pattern;
  /** The highest `$n` on its right. */
  arity: number;
  span: Span;
}

export interface Example {
  accept: boolean;
  rule: string;
  /** Without the brackets. */
  text: string;
  /** The bracketed words, which the rule must, or must not, match exactly. */
  range?: { start: number; end: number };
  span: Span;
}

export interface Grammar {
  schema: Schema;
  vocabulary: Vocabulary;
  /** By key, in source order. */
  rules: ReadonlyMap<string, Rule>;
  metarules: readonly Metarule[];
  examples: readonly Example[];
}

/** Rule names are the same whatever their apostrophes, ligatures and spacing. */
export function ruleKey(name: string): string {
  return fold(name).trim().replace(/\s+/g, " ");
}

/** A term and all those inside it. */
export function* descendants<T extends Pattern>(term: T): Generator<T> {
  yield term;
  if ("terms" in term) for (const child of term.terms) yield* descendants(child as T);
}

/** The keys of the rules that any variant of `rule` calls. */
export function callees(rule: Rule): Set<string> {
  const terms = rule.variants.flatMap(({ body }) => [...descendants(body)]);
  return new Set(terms.flatMap((term) => (term.kind === "call" ? [term.rule] : [])));
}

export function formsOf(word: Word, vocabulary: Vocabulary): Reading[] {
  return word.guess ?? vocabulary.forms(word.lemma, word.categories);
}
