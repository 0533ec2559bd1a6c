// What a reviewer has decided, one decision a line. The id is there if the concept has one.
//
//   synonym "infarctus du myocarde" of "infarctus myocardique" <c12>
//   narrower "contrat saisonnier de travail" than "contrat de travail"
//   reject "personne physique ou morale" for "personne morale"
//   label "legal person" in en for "personne morale"
import { detached } from "../../text/detached.ts";
import type { Span } from "../diagnostic.ts";
import { unescaped, writeId } from "./concept-line.ts";
import {
  type Decision,
  emptyFile,
  type FileSyntax,
  type Label,
  type ListEntry,
  type Verdict,
} from "./syntax.ts";
import { t } from "../../text/messages/messages.ts";

export const DECISIONS_VERSION = 1;
export const DECISIONS_HEADER = `@decisions ${DECISIONS_VERSION};\n`;

const LINKS: Record<Verdict, string> = { synonym: "of", narrower: "than", reject: "for" };
const QUOTED = String.raw`"(?:\\.|[^\\"]){1,2000}"`;
const DECISION = new RegExp(
  String.raw`^(synonym|narrower|reject|label)\s+(${QUOTED})\s+(\w+|in [a-z]{2,3} for)\s+(${QUOTED})\s*(?:<(.+)>)?$`,
  "d",
);
const SHAPES = Object.entries(LINKS).map(([verdict, link]) => `${verdict} "…" ${link} "…"`);

/** An accepted wording is an entry of a list too, so it is searched for like any term. */
export function parseDecisions(path: string, text: string): FileSyntax {
  const file = emptyFile(path);
  const decisions: Decision[] = [];
  const labels: Label[] = [];
  const entries: ListEntry[] = [];
  const starts: number[] = [];
  const refuse = (span: Span, message: string): number =>
    file.diagnostics.push({ severity: "error", code: "syntax", message, span, suggestions: [] });

  for (const { 0: found, index: from } of text.matchAll(/\S[^\r\n]*/g)) {
    const line = detached(found.trimEnd());
    const span = { file: path, from, to: from + line.length };
    const version = /^@decisions\s+(\d+)\s*;?$/.exec(line)?.[1];
    if (version && Number(version) !== DECISIONS_VERSION)
      refuse(
        span,
        t`these decisions are in version ${version}, and this Grappe reads version ${DECISIONS_VERSION}`,
      );
    if (version || line.startsWith("//")) continue;

    const parts = DECISION.exec(line);
    const verdict = parts?.[1] as Verdict;
    const language = parts?.[1] === "label" ? parts[3]!.split(" ")[1] : undefined;
    if (!parts || (!language && parts[3] !== LINKS[verdict])) {
      refuse(span, t`a decision is one of: ${SHAPES.join(", ")}, label "…" in en for "…"`);
      continue;
    }
    const [wording, term] = [unescaped(parts[2]!.slice(1, -1)), unescaped(parts[4]!.slice(1, -1))];
    const concept = parts[5] === undefined ? term : `<${unescaped(parts[5])}>`;
    if (language) labels.push({ language, wording, term, concept, span });
    else decisions.push({ verdict, wording, term, concept, span });
    if (language || verdict === "reject") continue;
    const sense: ListEntry["sense"] =
      verdict === "synonym"
        ? { concept, status: "admitted", rank: Infinity, verdict }
        : { concept: wording, broader: concept, rank: 0, verdict };
    entries.push({ name: wording, length: parts[2]!.length, sense });
    starts.push(from + parts.indices![2]![0]);
  }
  return {
    ...file,
    decisions,
    labels,
    list: { entries, starts: Int32Array.from(starts), directives: [] },
  };
}

export function writeDecision(decision: Omit<Decision, "span"> | Omit<Label, "span">): string {
  const { wording, term, concept } = decision;
  const quoted = (text: string): string => `"${text.replace(/[\\"]/g, "\\$&")}"`;
  const id = concept === term ? "" : ` <${writeId(concept.slice(1, -1))}>`;
  const [verb, link] =
    "verdict" in decision
      ? [decision.verdict, LINKS[decision.verdict]]
      : ["label", `in ${decision.language} for`];
  return `${verb} ${quoted(wording)} ${link} ${quoted(term)}${id}`;
}
