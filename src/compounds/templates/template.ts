import { CATEGORY } from "../../features/values.ts";
import { applicable, type Applied, variantsFrom } from "../compile/compose.ts";
import { variant } from "../compile/variants.ts";
import {
  type Cell,
  descendants,
  FREE,
  type Hole,
  type RuleSet,
  type Metarule,
  type Rule,
  type Term,
  type Variant,
} from "../model.ts";
import { leavesOf, type Phrase } from "../terms/phrase.ts";
import type { Structure } from "../terms/structure.ts";

const NOWHERE = { file: "", from: 0, to: 0 };

/** How the variants of a template use one of its holes. */
export interface HoleUse {
  /** Every variant has the part, or something looked up from it. */
  always: boolean;
  lookups: string[];
}

/**
 * The variants of one structure, with holes where its content words go. The metarules are expanded
 * once for all the terms that share it.
 */
export class Template {
  readonly row: Rule["row"];
  readonly base: Variant;
  /** By part; absent for a function word, which the template holds itself. */
  readonly holes: (HoleUse | undefined)[];
  private readonly applications: Applied[];
  private all?: Variant[];

  constructor(
    { parts }: Phrase,
    structure: Structure | undefined,
    private readonly grammar: RuleSet,
    columns: ReadonlyMap<number, Metarule[]> = new Map(),
  ) {
    const { open, nouns } = grammar.vocabulary.language;
    const terms = parts.map((part, index): Term => {
      const { block, span } = structure?.body.terms[index] ?? { block: [], span: NOWHERE };
      if (part.kind === "word" && !(part.categories & (open | nouns)))
        return { ...part, block, span };
      const [word, second] = leavesOf(part);
      const nested = second !== undefined;
      const categories =
        !nested && word!.kind === "word" ? word!.categories : (block[CATEGORY]?.allow ?? 0);
      return {
        kind: "word",
        text: `part${index + 1}`,
        lemma: "",
        categories,
        hole: { index, nested },
        block,
        span,
      };
    });
    const span = structure?.body.span ?? NOWHERE;
    const body: Term = { kind: "sequence", block: structure?.body.block ?? [FREE], terms, span };
    this.base = variant({ name: "" }, "base", "", body, span);
    const cells = [...columns.keys()].map((column): Cell => ({
      column,
      mark: "+",
      parameters: [],
      span,
    }));
    this.row = structure && columns.size > 0 ? { table: structure.table, cells, span } : undefined;
    this.applications = cells.flatMap((cell) =>
      applicable(columns.get(cell.column)!, body, cell, grammar),
    );

    const used = this.applications.map((each) => ({
      all: holesIn(each.body),
      sure: sureHoles(each.body),
    }));
    this.holes = terms.map((term, index) => {
      if (term.kind !== "word" || !term.hole) return undefined;
      const lookups = used.flatMap(({ all }) =>
        all.flatMap((hole) => (hole.index === index && hole.lookup) || []),
      );
      return {
        always: used.every(({ sure }) => sure.includes(index)),
        lookups: [...new Set(lookups)],
      };
    });
  }

  /** What the base form and each metarule alone give. A composition has no term that these lack. */
  get bodies(): Term[] {
    return [this.base, ...this.applications].map(({ body }) => body);
  }

  /** The base form first. Compositions keep all the content words, so they wait until needed. */
  get variants(): Variant[] {
    return (this.all ??= [this.base, ...variantsFrom(this.base, this.applications, this.grammar)]);
  }
}

function holesIn(body: Term): Hole[] {
  return descendants(body).flatMap((term) => (term.kind === "word" && term.hole) || []);
}

function sureHoles(term: Term): number[] {
  if (term.kind === "sequence") return term.terms.flatMap(sureHoles);
  return term.kind === "word" && term.hole ? [term.hole.index] : [];
}
