import { restate } from "../compile/derive.ts";
import { type Tables, tablesOf } from "../compile/tables.ts";
import { variant } from "../compile/variants.ts";
import { LIMITS } from "../limits.ts";
import type { Call, Hole, RuleSet, Term, Variant } from "../model.ts";
import { LITERAL, partIn, type Phrase } from "../terms/phrase.ts";
import type { Structure } from "../terms/structure.ts";
import type { ListedTerm } from "../terms/term.ts";
import { LookedUp } from "./looked-up.ts";
import { Template } from "./template.ts";

type Spelt = Pick<ListedTerm, "name" | "phrase" | "abbreviation">;

/** What the metagrammar makes of listed terms. An edit of a term list leaves it as it is. */
export class Templates {
  private readonly tables: Tables;
  private readonly byName = new Map<string, Template>();

  /** Of `notation`'s metarules, only those that serve listed terms are given. */
  constructor(
    readonly notation: RuleSet,
    readonly structures: readonly Structure[],
    readonly lookedUp = new LookedUp(notation),
  ) {
    this.tables = tablesOf(notation.metarules);
  }

  of(phrase: Phrase): Template {
    let template = this.byName.get(phrase.template);
    if (!template) {
      const structure = this.structures[phrase.structure];
      const columns = structure && this.tables.get(structure.table);
      template = new Template(phrase, structure, this.notation, columns);
      this.byName.set(phrase.template, template);
    }
    return template;
  }

  /** Whether one of some tables varies a phrase or a part of it. */
  isVariedBy(tables: ReadonlySet<string>, { structure, parts }: Phrase): boolean {
    return (
      (structure !== LITERAL && tables.has(this.structures[structure]!.table)) ||
      parts.some((part) => part.kind === "phrase" && this.isVariedBy(tables, part))
    );
  }

  /** False if the variants of a phrase, or of a part of it, stop at their limit. */
  isComplete(phrase: Phrase): boolean {
    return (
      this.of(phrase).variants.length <= LIMITS.variants &&
      phrase.parts.every((part) => part.kind !== "phrase" || this.isComplete(part))
    );
  }

  /** False if no table has enough metarules for that limit, which spares making every template. */
  get mayBeIncomplete(): boolean {
    return [...this.tables.values()].some((columns) => {
      // By size, the number of ways to take one metarule from each of so many columns.
      const ways = [1];
      for (const { length } of columns.values())
        for (let size = Math.min(ways.length, this.notation.depth); size > 0; size--)
          ways[size] = (ways[size] ?? 0) + length * ways[size - 1]!;
      return ways.reduce((sum, count) => sum + count) > LIMITS.variants;
    });
  }

  /** The word of a phrase that goes in a hole. None for a smaller phrase, or if a look-up finds none. */
  wordIn(hole: Pick<Hole, "index" | "lookup">, phrase: Phrase): Term | undefined {
    const { lookup } = hole;
    const part = partIn(phrase, hole);
    if (part.kind === "phrase") return undefined;
    return lookup === undefined ? part : this.lookedUp.get(lookup, part);
  }

  /**
   * A term's variants with its words in them. With `labels`, only those that use no other
   * transformation, in their parts either.
   */
  variantsOf(term: Spelt, labels?: readonly string[]): Variant[] {
    return [...this.expand(term.phrase, term.name, labels), ...this.abbreviated(term)];
  }

  /** By part of a phrase, the variants of those that are smaller phrases, as `fill` takes them. */
  partsOf({ parts }: Phrase, labels?: readonly string[]): Call["inline"][] {
    return parts.map((part) =>
      part.kind === "phrase" ? { variants: this.expand(part, part.text, labels) } : undefined,
    );
  }

  private expand(phrase: Phrase, name: string, labels?: readonly string[]): Variant[] {
    const parts = this.partsOf(phrase, labels);
    return this.of(phrase)
      .variants.filter(({ via }) => !labels || via.every((label) => labels.includes(label)))
      .flatMap((unfilled) => this.fill(unfilled, phrase, name, parts) ?? []);
  }

  /** The variant that is a term's abbreviation, if it has one. */
  abbreviated(term: Spelt): Variant[] {
    if (term.abbreviation === undefined) return [];
    const { span, body: full } = this.of(term.phrase).base;
    const written: Term = { kind: "literal", text: term.abbreviation, block: [], span };
    const body: Term = {
      kind: "sequence",
      block: full.block.slice(0, 1).map((spec) => spec && { ...spec, from: 0 }),
      terms: [written],
      span,
    };
    return [variant(term, "abbreviation", "abbreviation", body, span)];
  }

  /**
   * A template's variant with a phrase's words in it; undefined if a look-up finds none. The holes for
   * smaller phrases become calls to `inner`, or without it stay holes.
   */
  fill(
    unfilled: Variant,
    phrase: Phrase,
    name: string,
    inner?: readonly Call["inline"][],
  ): Variant | undefined {
    const visit = (term: Term): Term | undefined => {
      if (term.kind === "repeat") {
        const repeated = visit(term.terms[0]);
        return repeated && { ...term, terms: [repeated] };
      }
      if ("terms" in term) {
        const terms = term.terms.map(visit);
        return terms.includes(undefined) ? undefined : { ...term, terms: terms as Term[] };
      }
      if (term.kind !== "word" || !term.hole) return term;
      const { block, span, hole } = term;
      const part = partIn(phrase, hole);
      if (part.kind === "phrase")
        return inner
          ? { kind: "call", rule: "", text: part.text, inline: inner[hole.index], block, span }
          : term;
      const word = this.wordIn(hole, phrase);
      return word && restate({ ...word, span }, block);
    };
    const body = visit(unfilled.body);
    return body && { ...unfilled, rule: name, body };
  }
}
