// A line of a list in version 2 is a concept: its terms between bars, each perhaps with its status in
// braces, then perhaps its id. A backslash keeps the next character from meaning any of that.
//
//   cuve d'inertie {preferred} | réservoir tampon {deprecated} <c12>
import { type Concept, type Status, STATUSES } from "../terms/concept.ts";
import { t } from "../../text/messages/messages.ts";

export interface ConceptLine extends Pick<Concept, "id" | "row"> {
  /** Each with where its name lies in the line. */
  terms: { text: string; status?: Status; from: number; to: number }[];
}

/** What is wrong with a line, and where. */
export interface LineFault {
  fault: string;
  from: number;
  to: number;
}

/** An escape, a status, an id, a bar, or any other characters. A mark that is not closed stands alone. */
const PIECE = /\\[^]?|\{[^{}|]*\}|<(?:\\[^]|[^\\>]){0,2000}>|[|{<]|[^\\|{<]+/g;
const ROW = /^row ([1-9]\d{0,8})$/;

export function readConceptLine(line: string): ConceptLine | LineFault {
  const concept: ConceptLine = { terms: [] };
  let term: ConceptLine["terms"][number] | undefined;
  let hasId = false;
  for (const { 0: piece, index: from } of line.matchAll(PIECE)) {
    const to = from + piece.length;
    const fault = (message: string): LineFault => ({ fault: message, from, to });
    const inner = piece.slice(1, -1).trim();
    if (piece.trim() === "") {
      if (term) term.text += piece;
    } else if (hasId) return fault(t`the id of a concept ends its line`);
    else if (piece === "|") term = undefined;
    else if (piece === "{" || piece === "<")
      return fault(t`this ${piece} is not closed; write \\${piece} for one that is part of a term`);
    else if (piece.startsWith("{")) {
      const status = STATUSES.find((each) => each === inner);
      if (!status) return fault(t`"${inner}" is no status; those are ${STATUSES.join(", ")}`);
      if (!term || term.status) return fault(t`a status follows its term, which has only one`);
      term.status = status;
    } else if (piece.startsWith("<")) {
      if (inner === "") return fault(t`this id is empty`);
      hasId = true;
      if (ROW.test(inner)) concept.row = Number(ROW.exec(inner)![1]);
      else concept.id = unescaped(inner);
    } else if (term?.status) return fault(t`put a | before the next term`);
    else {
      if (!term) {
        term = { text: "", from: to - piece.trimStart().length, to };
        concept.terms.push(term);
      }
      term.text += unescaped(piece);
      term.to = from + piece.trimEnd().length;
    }
  }
  for (const each of concept.terms) each.text = each.text.trim();
  return concept.terms.length > 0
    ? concept
    : { fault: t`this concept has no term`, from: 0, to: line.length };
}

export function writeConceptLine({ id, row, terms }: Concept): string {
  const written = terms.map(
    ({ text, status }) => text.replace(/[\\|{<]/g, "\\$&") + (status ? ` {${status}}` : ""),
  );
  const name = id === undefined ? row && `row ${row}` : writeId(id);
  return written.join(" | ").replace(/^(?:\/\/|@)/, "\\$&") + (name ? ` <${name}>` : "");
}

/** What goes between the angle brackets. */
export function writeId(id: string): string {
  const escaped = id.replace(/[\\>]/g, "\\$&").replace(/[\r\n]+/g, " ");
  return ROW.test(escaped) ? `\\${escaped}` : escaped;
}

export function unescaped(text: string): string {
  return text.includes("\\") ? text.replace(/\\([^])/g, "$1") : text;
}
