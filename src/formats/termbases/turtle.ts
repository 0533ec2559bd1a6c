import { Parser, type Quad } from "n3";
import { SkosGraph } from "./skos.ts";
import { messageOf, TermbaseError, type Termbase } from "./termbase.ts";

/** Reads SKOS in Turtle, of which N-Triples is a subset. */
export function readTurtle(text: string): Termbase {
  const graph = new SkosGraph();
  for (const { subject, predicate, object } of parse(text)) {
    if (object.termType !== "Literal") graph.link(subject.id, predicate.value, object.id);
    else graph.literal(subject.id, predicate.value, object.value, object.language);
  }
  return { format: "turtle", columns: graph.columns(), warnings: [] };
}

function parse(text: string): Quad[] {
  try {
    return new Parser({ format: "text/turtle", baseIRI: "file:///termbase" }).parse(text);
  } catch (error) {
    const line = (error as { context?: { line?: number } }).context?.line;
    const cause = messageOf(error).replace(/ on line \d+\.$/, "");
    throw new TermbaseError(
      `${line ? `line ${line}: ` : ""}not valid Turtle: ${cause.slice(0, 200)}`,
    );
  }
}
