// A DELAS gives each lemma the name of a graph, whose paths edit it into its forms: `cheval,N4+Anl`.
import type { Report, Span } from "../../compounds/diagnostic.ts";
import { Misread } from "../../statements/cursor.ts";
import { reporting } from "../../statements/read.ts";
import { t } from "../../text/messages/messages.ts";
import { unescaped, writeEntry } from "../delaf.ts";
import { formsOf, type Paradigms } from "./inflection-graph.ts";

/** The lemma, the graph, the inflections that are kept or, after `!`, left out, and the features. */
const LINE = /^((?:\\.|[^,\\])+),([^.+/\s,]+?)(?:(!?)\[(:[^\]]*)\])?((?:\+[^./\s]*)?)\s*(?:\/.*)?$/;

/** By its first entry: a DELAF has a dot before its codes, and a DELAC gives the lemma of a word in parentheses. */
export function dictionaryType(text: string): "delaf" | "delas" | "delac" {
  const first = /^[^/\s].*/m.exec(text.slice(0, 10_000))?.[0] ?? "";
  if (/,(?:\w+\()?NC_[^.]*$|\(.+\..+\).*,[^.]*$/.test(first)) return "delac";
  return LINE.test(first) ? "delas" : "delaf";
}

/** The DELAF lines of each lemma in turn, since there may be ten million in all. */
export function* inflectAll(
  file: string,
  text: string,
  paradigms: Paradigms,
  report: Report,
): Generator<string> {
  const missing = new Set<string>();
  const linesOf = (line: string, span: Span): string => {
    const [, written, code, not, filter, own] = LINE.exec(line) ?? [];
    if (!code)
      throw new Misread(
        "syntax",
        span,
        t`this line is not an entry of a DELAS, written lemma,GRAPH+feature`,
      );
    if (code.startsWith("$"))
      throw new Misread("unsupported", span, t`Semitic inflection is not run`);
    // `N4` is a category and a graph. They may also be given apart, as in `N(al)`.
    const [, category, name = code] = /^(\p{L}*)(?:\((.+)\)$)?/u.exec(code)!;
    if (!paradigms(name)) {
      if (!missing.has(name))
        report.warn(
          "unknown-rule",
          span,
          t`there is no inflection graph ${name}, so its words are left out`,
        );
      missing.add(name);
      return "";
    }
    const lemma = unescaped(written!).normalize();
    const listed = filter?.split(":").slice(1);
    const lines: string[] = [];
    for (const { form, features, inflections } of formsOf(lemma, name, paradigms, span)) {
      const codes = [category!, ...`${own}${features}`.split("+").filter(Boolean)];
      for (const each of inflections.replace(/^:/, "").split(":"))
        if (form && (!listed || listed.includes(each) !== Boolean(not)))
          lines.push(writeEntry({ form, lemma, codes, inflections: each ? [each] : [] }), "\n");
    }
    return lines.join("");
  };
  for (const { 0: line, index: from } of text.matchAll(/^[^/\s].*/gm))
    yield reporting(report, () => linesOf(line, { file, from, to: from + line.length })) ?? "";
}
