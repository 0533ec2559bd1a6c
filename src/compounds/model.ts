import type { Schema } from "../features/schema.ts";
import { agrees, NUMBER } from "../features/values.ts";
import type { Families, Member } from "../lexicon/families.ts";
import type { Reading } from "../lexicon/reading.ts";
import type { Vocabulary } from "../lexicon/vocabulary.ts";
import { fold } from "../text/fold.ts";
import { oneLine } from "../text/lines.ts";
import type { Span } from "./diagnostic.ts";
import type { Mark } from "./notation/syntax.ts";

// The notation, compiled. Rules, metarules and examples are plain data.

/** What a term says about one feature. Indices count from 1; 0 means none. */
export interface Spec {
  /** The constraint, as a mask. */
  allow: number;
  /** The term of the enclosing concatenation to agree with. */
  agree: number;
  /** Written `d2`: the two values must differ instead. */
  differs?: boolean;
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

/** The place that a template leaves for a part of a listed term. */
export interface Hole {
  /** Which of the term's parts goes here. */
  index: number;
  /** That part is a phrase of several words. */
  nested: boolean;
  /** It is not the part itself that goes here, but what this look-up finds from it. */
  lookup?: string;
}

/** A word in any of its forms. */
export interface Word extends Node {
  kind: "word";
  /** As the source has it. */
  text: string;
  lemma: string;
  categories: number;
  /** Further lemmas that will do as well. */
  also?: string[];
  /** Only in a listed term: the one number in which it has the term's sense. */
  number?: number;
  /** Forms that no lexicon lists. */
  guess?: Reading[];
  /** Only in a template for listed terms. */
  hole?: Hole;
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
  /** For a part of a listed term, which no rule of the grammar names. */
  inline?: Pick<Rule, "variants">;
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

export interface Lookup extends Node {
  kind: "lookup";
  name: string;
  args: Pattern[];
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
export type Pattern = Tree<TermAtom | Variable | Parameter | Lookup>;

/** One of the ways a rule may appear: as written, or transformed. */
export interface Variant {
  kind: "variant";
  /** The rule's name. */
  rule: string;
  origin: "base" | "metarule" | "elision" | "abbreviation";
  /** Its transformations, as a match names them: `NAdj 3`, `elision 1-4`. None for the base form. */
  via: string[];
  /** The same on one line. */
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
  /** The base form, the metarules by column, their compositions, the elisions, the abbreviations. */
  variants: Variant[];
  row?: { table: string; cells: Cell[]; span: Span };
  nameSpan: Span;
  span: Span;
}

/** What a variant is to its term, from the strongest tie to the weakest. */
export const RELATIONS = ["same", "narrower", "coordinated", "phrasal", "related"] as const;
export type Relation = (typeof RELATIONS)[number];

export interface Metarule {
  table: string;
  column: number;
  title?: string;
  relation?: Relation;
  left: Pattern;
  right: Pattern;
  /** The highest `$n` on its right. */
  arity: number;
  /** If a metatransformation made it, how: `connexe(NdeN 1)`. */
  origin?: string;
  /** Its family, which is its title, is switched off. */
  off?: boolean;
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

/** All that a grammar says in the notation. A `Grammar` adds its listed terms. */
export interface RuleSet {
  schema: Schema;
  vocabulary: Vocabulary;
  /** By key, in source order. */
  rules: ReadonlyMap<string, Rule>;
  metarules: readonly Metarule[];
  examples: readonly Example[];
  families: Families;
  /** What `~synonym` finds. Only the templates of listed terms have it. */
  synonyms?: ReadonlyMap<string, readonly Member[]>;
  /** How many metarules may apply to one structure at once. */
  depth: number;
}

/** The variants that a call may take. */
export function variantsOf(call: Call, rules: RuleSet["rules"]): readonly Variant[] {
  return (call.inline ?? rules.get(call.rule)!).variants;
}

/** Rule names are the same whatever their apostrophes, ligatures and spacing. */
export function ruleKey(name: string): string {
  return oneLine(fold(name).trim());
}

/** A term and all those inside it. */
export function descendants<T extends Pattern>(term: T, found: T[] = []): T[] {
  found.push(term);
  if ("terms" in term) for (const child of term.terms) descendants(child as T, found);
  return found;
}

/** The keys of the rules that any of the variants calls, itself or in a part of a listed term. */
export function callees(
  variants: readonly Variant[],
  found = new Set<string>(),
  seen = new Set<unknown>(),
): Set<string> {
  seen.add(variants);
  for (const term of variants.flatMap(({ body }) => descendants(body))) {
    if (term.kind !== "call") continue;
    if (!term.inline) found.add(term.rule);
    else if (!seen.has(term.inline.variants)) callees(term.inline.variants, found, seen);
  }
  return found;
}

export function formsOf(word: Word, vocabulary: Vocabulary): Reading[] {
  const listed = [word.lemma, ...(word.also ?? [])].flatMap((lemma) =>
    vocabulary.forms(lemma, word.categories),
  );
  const meant = listed.filter(({ values }) => agrees(values[NUMBER]!, word.number ?? 0));
  return [...meant, ...(word.guess ?? [])];
}
