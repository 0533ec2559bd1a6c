import type { Diagnostic, Span } from "../diagnostic.ts";
import type { Sense } from "../terms/concept.ts";

// Source text as plain data, before any name is looked up.

export interface Name {
  text: string;
  span: Span;
}

export interface Item extends Name {
  kind: "value" | "agreement" | "substitution" | "variable";
}

/** One comma-separated field of a feature block. It is positional unless it has a name. */
export interface Field {
  name?: Name;
  sign?: "+" | "-";
  items: Item[];
  span: Span;
}

export interface BlockSyntax {
  fields: Field[];
  span: Span;
}

export interface AtomSyntax extends Name {
  kind: "word" | "quoted" | "call" | "any" | "parameter";
  block?: BlockSyntax;
}

export interface VariableSyntax extends Name {
  kind: "variable";
  /** What the term must be, in `!x=DE` and `<!x name>`. */
  only?: AtomSyntax;
  block?: BlockSyntax;
}

export interface SequenceSyntax {
  kind: "sequence";
  block?: BlockSyntax;
  terms: TermSyntax[];
  span: Span;
}

export interface ChoiceSyntax {
  kind: "choice";
  block?: BlockSyntax;
  /** The block follows the parentheses, and so tests the chosen term without needing `!`. */
  trailing?: true;
  terms: TermSyntax[];
  span: Span;
}

export interface RepeatSyntax {
  kind: "repeat";
  min: number;
  max: number;
  term: TermSyntax;
  span: Span;
}

/** `~N(!y)`: a term that is worked out from others. */
export interface LookupSyntax extends Name {
  kind: "lookup";
  args: TermSyntax[];
  block?: BlockSyntax;
}

export type TermSyntax =
  LookupSyntax | AtomSyntax | VariableSyntax | SequenceSyntax | ChoiceSyntax | RepeatSyntax;

export type Mark = "+" | "-" | "?";

export interface CellSyntax {
  mark: Mark;
  /** A number, or `*` for all the columns that the row does not name. */
  column: Name;
  parameters: TermSyntax[];
  span: Span;
}

export interface RuleSyntax {
  name: Name;
  helper: boolean;
  body: TermSyntax;
  endBlock?: Span;
  abbreviations: Name[];
  elisions: { kept: Name[]; span: Span }[];
  row?: { table: Name; cells: CellSyntax[]; span: Span };
  span: Span;
}

export interface RewritingSyntax {
  left: TermSyntax;
  right: TermSyntax;
}

export interface ColumnSyntax {
  table: Name;
  column: Name;
}

export interface MetaruleSyntax extends ColumnSyntax, RewritingSyntax {
  title?: string;
  relation?: Name;
  span: Span;
}

/** `NdeN (7) = connexe(NdeN 1);` */
export interface DerivedMetaruleSyntax extends ColumnSyntax {
  title?: string;
  relation?: Name;
  by: Name;
  inputs: ColumnSyntax[];
  span: Span;
}

export interface MetatransformationSyntax {
  name: Name;
  inputs: RewritingSyntax[];
  output: RewritingSyntax;
  span: Span;
}

export interface DeclarationSyntax {
  word: Name;
  block: BlockSyntax;
  stems: Name[];
  span: Span;
}

export interface ExampleSyntax {
  accept: boolean;
  rule: Name;
  text: Name;
}

/** A term as a list gives it. It holds no position, so it outlives the edits of other lines. */
export interface ListEntry {
  name: string;
  /** How long it is in the source. */
  length: number;
  /** Absent in a list of mere terms. */
  sense: Sense | undefined;
}

export interface Directive extends Name {
  name: string;
}

export type Verdict = "synonym" | "narrower" | "reject";

/** What a reviewer made of a wording that was found as a variant of a concept's term. */
export interface Decision {
  verdict: Verdict;
  wording: string;
  /** The concept's name, and its key. */
  term: string;
  concept: string;
  span: Span;
}

export interface ListSyntax {
  entries: readonly ListEntry[];
  /** By entry, where it begins in the source. */
  starts: Int32Array;
  directives: Directive[];
}

export interface FileSyntax {
  path: string;
  declarations: DeclarationSyntax[];
  rules: RuleSyntax[];
  metarules: MetaruleSyntax[];
  derived: DerivedMetaruleSyntax[];
  metatransformations: MetatransformationSyntax[];
  structures: { table: Name; body: TermSyntax; span: Span }[];
  relations: { kind: "suffixes" | "related" | "unrelated"; body: TermSyntax }[];
  switches: { on: boolean; family: Name; span: Span }[];
  depths: Name[];
  /** Only a term list or a file of decisions has one. */
  list?: ListSyntax;
  decisions?: Decision[];
  labels?: Label[];
  examples: ExampleSyntax[];
  imports: Name[];
  languages: Name[];
  versions: Name[];
  diagnostics: Diagnostic[];
  /** The text of each statement that had a syntax error, and was left out above. */
  broken: string[];
}

export function emptyFile(path: string): FileSyntax {
  return {
    path,
    ...{ declarations: [], rules: [], metarules: [], derived: [], metatransformations: [] },
    ...{ structures: [], relations: [], switches: [], depths: [], examples: [] },
    ...{ imports: [], languages: [], versions: [], diagnostics: [], broken: [] },
  };
}

/** The decision to give a concept a label in another language. */
export interface Label extends Omit<Decision, "verdict"> {
  language: string;
}
