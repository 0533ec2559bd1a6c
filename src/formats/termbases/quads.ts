import type { Quad, Term } from "n3";
import { relative } from "./iri.ts";
import { writeNode, type Triple } from "./triples.ts";

/** Triples from what a parser gives. `isTyped` tells a literal whose datatype the file states. */
export function triplesOf(quads: readonly Quad[], isTyped: (literal: Term) => boolean): Triple[] {
  // The parser's names for blank nodes depend on what it has read before.
  const blanks = new Map<string, string>();

  const node = (term: Term | Quad): string => {
    if (term.termType === "Quad") {
      const parts = [term.subject, term.predicate, term.object].map((one) => writeNode(value(one)));
      return `<<( ${parts.join(" ")} )>>`;
    }
    if (term.termType !== "BlankNode") return relative(term.value);
    if (!blanks.has(term.value)) blanks.set(term.value, `_:b${blanks.size + 1}`);
    return blanks.get(term.value)!;
  };

  const value = (term: Term): Triple["object"] => {
    if (term.termType !== "Literal") return node(term);
    const { value: text, language, datatype } = term;
    if (language) return { text, language, direction: (term as { direction?: string }).direction };
    return { text, language, ...(isTyped(term) && { datatype: node(datatype) }) };
  };

  return quads.map(({ subject, predicate, object }) => ({
    subject: node(subject),
    predicate: node(predicate),
    object: value(object),
  }));
}
