import { DataFactory, Parser, type Quad, type Term } from "n3";
import { relative, UNKNOWN_BASE } from "./iri.ts";
import { readSkos } from "./skos.ts";
import { messageOf, TermbaseError, type Contents } from "./termbase.ts";
import { writeNode, type Triple } from "./triples.ts";

/** The parser drops `^^xsd:string`, which some tools do not take for granted. */
const typed = new WeakSet<Term>();
const factory = {
  ...DataFactory,
  literal(
    ...given: Parameters<typeof DataFactory.literal>
  ): ReturnType<typeof DataFactory.literal> {
    const literal = DataFactory.literal(...given);
    if (given[1]) typed.add(literal);
    return literal;
  },
};

/** Reads SKOS in Turtle, of which N-Triples is a subset. */
export function readTurtle(text: string): Contents {
  const prefixes: Record<string, string> = {};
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
    return { text, language, ...(typed.has(term) && { datatype: node(datatype) }) };
  };

  const quads = parse(text, (name, iri) => (prefixes[name] = relative(iri.value)));
  const triples = quads.map(({ subject, predicate, object }) => ({
    subject: node(subject),
    predicate: node(predicate),
    object: value(object),
  }));
  return readSkos("turtle", { triples, prefixes });
}

function parse(text: string, onPrefix: (name: string, iri: { value: string }) => void): Quad[] {
  try {
    return new Parser({ format: "text/turtle", baseIRI: UNKNOWN_BASE, factory }).parse(
      text,
      null,
      onPrefix,
    );
  } catch (error) {
    const line = (error as { context?: { line?: number } }).context?.line;
    const cause = messageOf(error).replace(/ on line \d+\.$/, "");
    throw new TermbaseError(
      `${line ? `line ${line}: ` : ""}not valid Turtle: ${cause.replace(/x-relative:\S*/g, relative).slice(0, 200)}`,
    );
  }
}
