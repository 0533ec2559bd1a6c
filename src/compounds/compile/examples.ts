import type { Report } from "../diagnostic.ts";
import type { Example } from "../model.ts";
import type { ExampleSyntax } from "../notation/syntax.ts";
import { t } from "../../text/messages/messages.ts";

/** Reads an example's text, in which `[` and `]` mark the words concerned and `\[` is a bracket. */
export function linkExample(
  { accept, rule, text: { text: written, span } }: ExampleSyntax,
  report: Report,
): Example {
  const marks: [mark: string, at: number][] = [];
  let text = "";
  for (const [piece] of written.matchAll(/\\[[\]]|[^]/g)) {
    if (piece === "[" || piece === "]") marks.push([piece, text.length]);
    else text += piece.at(-1);
  }
  const example = { accept, rule: rule.text, text, span };
  if (text.trim() === "") report.error("example", span, t`this example has no text`);
  if (marks.length === 0) return example;
  if (marks.map(([mark]) => mark).join("") !== "[]") {
    report.error(
      "example",
      span,
      t`an example marks one stretch of words with [ and ]; write \\[ for a bracket of the text`,
    );
    return example;
  }
  const [from, to] = marks.map(([, at]) => at) as [number, number];
  const inner = text.slice(from, to);
  if (inner.trim() === "")
    report.error("example", span, t`the brackets of this example hold no word`);
  const start = to - inner.trimStart().length;
  return { ...example, range: { start, end: start + inner.trim().length } };
}

/** An example's text as the source writes it, quotes included. */
export function writeExample(text: string, range?: Example["range"]): string {
  const escape = (part: string): string =>
    part.replace(/[\\"[\]]/g, "\\$&").replace(/\r\n?|\n/g, "\\n");
  if (!range) return `"${escape(text)}"`;
  const [before, inside, after] = [
    text.slice(0, range.start),
    text.slice(range.start, range.end),
    text.slice(range.end),
  ].map(escape);
  return `"${before}[${inside}]${after}"`;
}
