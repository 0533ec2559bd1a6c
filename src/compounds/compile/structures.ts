import type { Report } from "../diagnostic.ts";
import type { FileSyntax } from "../notation/syntax.ts";
import type { Structure } from "../terms/structure.ts";
import type { TermLinker } from "./terms.ts";
import { t } from "../../text/messages/messages.ts";

export function linkStructure(
  syntax: FileSyntax["structures"][number],
  linker: TermLinker,
  report: Report,
): Structure | undefined {
  const body = report.unlessFaulty(() => linker.term(syntax.body));
  if (!body) return undefined;
  if (
    body.kind === "sequence" &&
    body.terms.every(({ kind }) => kind === "any" || kind === "word" || kind === "literal")
  ) {
    return { table: syntax.table.text, body };
  }
  report.error(
    "misplaced",
    syntax.body.span,
    t`a structure is a head, then words and open categories: {N, !1, !1} <>{N} <>{A, a1, a1}`,
  );
  return undefined;
}
