// The matches of the project's terms: searched by their structure, and translated.
import { targets as termsOf } from "../../../compounds/grammar.ts";
import { isOfTerm } from "../../../compounds/match/findings.ts";
import { parseTree } from "../../../compounds/match/tree.ts";
import { csvLine } from "../../../formats/concordance.ts";
import { Misread } from "../../../statements/cursor.ts";
import { tokensOf } from "../../../statements/read.ts";
import { oneLine } from "../../../text/lines.ts";
import { t } from "../../../text/messages/messages.ts";
import { brackets } from "../../../transfer/export.ts";
import { dependenciesOf } from "../../../transfer/from-match.ts";
import { type Pattern, readPattern } from "../../../transfer/rewriting/patterns.ts";
import { translate, whyNone } from "../../../transfer/translate.ts";
import { descendants, type Node, valueOf } from "../../../transfer/tree.ts";
import { matchRows as allMatches, type Row } from "../../views/rows.ts";
import { remembered } from "../../views/scene.ts";
import type { Context } from "./views.ts";

export interface FormRow {
  text: string;
  term: string;
  count: number;
  brackets: string;
  /** The words that the pattern found. */
  found: string;
  targets: string[];
  /** Why there is no target. */
  note: string;
}

interface Form {
  text: string;
  term: string;
  count: number;
  row?: Row;
  top?: Node;
}

const ROWS_SHOWN = 300;

/** Each spelling that the corpus has, then the terms that it lacks. */
function formsOf({ scene }: Context): Form[] {
  return remembered(scene, "forms", "", () => {
    const forms = new Map<string, Form>();
    for (const row of allMatches(scene.results).filter(({ match }) => isOfTerm(match))) {
      const { start, end, term } = row.match;
      const text = oneLine(row.document.text.text.slice(start, end));
      (
        forms.get(text.toLowerCase()) ??
        forms.set(text.toLowerCase(), { text, term, count: 0, row }).get(text.toLowerCase())!
      ).count++;
    }
    for (const { name } of termsOf(scene.results.grammar))
      if (!forms.has(name.toLowerCase()))
        forms.set(name.toLowerCase(), { text: name, term: name, count: 0 });
    return [...forms.values()].sort((a, b) => b.count - a.count);
  });
}

function* search(
  context: Context,
  pattern: Pattern | undefined,
  most: number,
): Generator<number, { rows: FormRow[]; length: number }> {
  const forms = formsOf(context);
  const rows: FormRow[] = [];
  let length = 0;
  for (const [i, form] of forms.entries()) {
    yield i / forms.length;
    const { text, term, count, row } = form;
    const tree =
      row &&
      !form.top &&
      (pattern || length < most) &&
      parseTree(context.scene.results.grammar, row.document.text, row.match);
    const top = (form.top ??= tree ? dependenciesOf(tree) : undefined);
    const index = pattern && top && descendants(top).map(pattern.match).find(Boolean);
    if ((pattern && !index) || ++length > most) continue;
    const translation = translate(context.grammar, text);
    const { targets } = translation;
    const found = (index ?? []).map((node) => valueOf(node, "lemma")).join(" · ");
    rows.push({
      text,
      term,
      count,
      brackets: top ? brackets(top) : "",
      found,
      targets,
      note: targets.length > 0 ? "" : whyNone(translation).join("; "),
    });
  }
  return { rows, length };
}

function patternOf(text: string): Pattern | undefined {
  if (text.trim() === "") return undefined;
  const cursor = tokensOf({ path: "", text });
  const pattern = readPattern(cursor);
  cursor.end();
  return pattern;
}

export async function matchRows(
  context: Context,
  pattern: string,
): Promise<{ rows: FormRow[]; length: number; fault?: string }> {
  try {
    return await context.run(search(context, patternOf(pattern), ROWS_SHOWN));
  } catch (error) {
    if (error instanceof Misread)
      return {
        rows: [],
        length: 0,
        fault: t`At character ${error.span.from + 1}: ${error.message}`,
      };
    throw error;
  }
}

export async function bilingualList(context: Context, pattern: string): Promise<string> {
  const { rows } = await context.run(search(context, patternOf(pattern), Infinity));
  const lines = rows.map(({ text, term, count, targets: [first = "", ...others], note }) =>
    csvLine([text, first, others.join(" | "), term, count, note]),
  );
  return `\ufeff${[csvLine(["source", "target", "other targets", "term", "count", "note"]), ...lines].join("")}`;
}
