import { DataFactory, Parser, type Quad, type Term } from "n3";
import { t } from "../../text/messages/messages.ts";
import { relative, UNKNOWN_BASE } from "./iri.ts";
import { triplesOf } from "./quads.ts";
import { readSkos } from "./skos.ts";
import { messageOf, TermbaseError, type Contents } from "./termbase.ts";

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
  const quads = parse(text, (name, iri) => (prefixes[name] = relative(iri.value)));
  const triples = triplesOf(quads, (literal) => typed.has(literal));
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
      t`${line ? t`line ${line}: ` : ""}not valid Turtle: ${cause.replace(/x-relative:\S*/g, relative).slice(0, 200)}`,
    );
  }
}
