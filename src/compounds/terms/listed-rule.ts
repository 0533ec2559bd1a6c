import { restate } from "../compile/derive.ts";
import { variant } from "../compile/variants.ts";
import type { Span } from "../diagnostic.ts";
import type { Call, Rule, Term, Variant } from "../model.ts";
import type { Phrase } from "./phrase.ts";
import type { TermList } from "./term-list.ts";

/** A term of a list. The same object serves as long as its line and the notation do not change. */
export class Listing {
  private all?: Variant[];

  constructor(
    readonly name: string,
    readonly phrase: Phrase,
    readonly abbreviation: string | undefined,
    readonly list: TermList,
  ) {}

  get variants(): Variant[] {
    return (this.all ??= this.variantsWithin());
  }

  /** With `labels`, only the variants that use no other transformation, in their parts either. */
  variantsWithin(labels?: readonly string[]): Variant[] {
    const expand = (phrase: Phrase, name: string): Variant[] => {
      const parts = phrase.parts.map((part) =>
        part.kind === "phrase" ? { variants: expand(part, part.text) } : undefined,
      );
      return this.list
        .template(phrase)
        .variants.filter(({ via }) => !labels || via.every((label) => labels.includes(label)))
        .flatMap((blank) => this.fill(blank, phrase, name, parts) ?? []);
    };
    return [...expand(this.phrase, this.name), ...(this.abbreviated() ?? [])];
  }

  /** The term as listed, with no variation in its parts either. */
  plain(): Variant {
    return this.variantsWithin([])[0]!;
  }

  abbreviated(): [Variant] | undefined {
    if (this.abbreviation === undefined) return undefined;
    const { span, body: full } = this.list.template(this.phrase).base;
    const written: Term = { kind: "literal", text: this.abbreviation, block: [], span };
    const body: Term = {
      kind: "sequence",
      block: full.block.slice(0, 1).map((spec) => spec && { ...spec, from: 0 }),
      terms: [written],
      span,
    };
    return [variant(this, "abbreviation", "abbreviation", body, span)];
  }

  /**
   * A template's variant with a phrase's words in it; undefined if a look-up finds none. The holes for
   * smaller phrases become calls to `inner`, or without it stay holes.
   */
  fill(
    blank: Variant,
    phrase: Phrase,
    name: string,
    inner?: readonly Call["inline"][],
  ): Variant | undefined {
    const visit = (term: Term): Term | undefined => {
      if (term.kind === "repeat") {
        const inner = visit(term.terms[0]);
        return inner && { ...term, terms: [inner] };
      }
      if ("terms" in term) {
        const terms = term.terms.map(visit);
        return terms.includes(undefined) ? undefined : { ...term, terms: terms as Term[] };
      }
      if (term.kind !== "word" || !term.hole) return term;
      const { block, span, hole } = term;
      const part = phrase.parts[hole.index]!;
      if (part.kind === "phrase")
        return inner
          ? { kind: "call", rule: "", text: part.text, inline: inner[hole.index], block, span }
          : term;
      const found = hole.lookup === undefined ? part : this.list.lookUp(hole.lookup, part);
      return found && restate({ ...found, span }, block);
    };
    const body = visit(blank.body);
    return body && { ...blank, rule: name, body };
  }
}

/** A line of a term list, as a rule. */
export class ListedRule implements Rule {
  readonly helper = false;

  constructor(
    readonly listed: Listing,
    readonly span: Span,
  ) {}

  get name(): string {
    return this.listed.name;
  }

  get nameSpan(): Span {
    return this.span;
  }

  get variants(): Variant[] {
    return this.listed.variants;
  }

  get row(): Rule["row"] {
    return this.listed.list.template(this.listed.phrase).row;
  }
}
