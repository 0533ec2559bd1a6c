// A DELAS gives each lemma the name of a graph, whose paths edit it into its forms: `cheval,N4+Anl`.
import type { Report, Span } from "../../compounds/diagnostic.ts";
import { Misread } from "../../statements/cursor.ts";
import { reporting } from "../../statements/read.ts";
import { type Entry, unescaped } from "../delaf.ts";
import { type Box, FINAL, INITIAL, splitBox } from "../grf.ts";

/** The boxes of an inflection graph, if there is one of that name. */
export type Paradigms = (name: string) => readonly Box[] | undefined;

const LINE = /^((?:\\.|[^,\\])+),(\$?[^.+/\s(),]+)((?:\+[^./\s]*)?)\s*(?:\/.*)?$/;
/** For one lemma. More would be a loop. */
const MOST_STEPS = 100_000;

/** By its first entry: a DELAF has a dot before its codes, and a DELAC gives the lemma of a word in parentheses. */
export function dictionaryType(text: string): "delaf" | "delas" | "delac" {
  const first = /^[^/\s].*/m.exec(text.slice(0, 10_000))?.[0] ?? "";
  if (/,NC_[^.]*$|\(.+\..+\).*,[^.]*$/.test(first)) return "delac";
  return LINE.test(first) ? "delas" : "delaf";
}

export function inflectAll(
  file: string,
  text: string,
  paradigms: Paradigms,
  report: Report,
): Entry[] {
  const missing = new Set<string>();
  return [...text.matchAll(/^[^/\s].*/gm)].flatMap(({ 0: line, index: from }) => {
    const span = { file, from, to: from + line.length };
    const inflected = reporting(report, () => {
      const [, written, name, features] = LINE.exec(line) ?? [];
      if (!name)
        throw new Misread(
          "syntax",
          span,
          "this line is not an entry of a DELAS, written lemma,GRAPH+feature",
        );
      if (name.startsWith("$"))
        throw new Misread("unsupported", span, "Semitic inflection is not run");
      if (!paradigms(name)) {
        if (!missing.has(name))
          report.warn(
            "unknown-rule",
            span,
            `there is no inflection graph ${name}, so its words are left out`,
          );
        missing.add(name);
        return [];
      }
      const lemma = unescaped(written!).normalize();
      return formsOf(lemma, name, paradigms, span).flatMap(({ form, output }): Entry[] => {
        const [added = "", ...inflections] = output.split(":");
        const codes = [
          /^\p{L}*/u.exec(name)![0],
          ...`${features}${added}`.split("+").filter(Boolean),
        ];
        const groups = inflections.length > 0 ? inflections.map((each) => [each]) : [[]];
        return form ? groups.map((own) => ({ form, lemma, codes, inflections: own })) : [];
      });
    });
    return inflected ?? [];
  });
}

/** The letters so far, which may go on past the cursor. */
interface Draft {
  letters: string[];
  cursor: number;
  output: string;
}

function formsOf(
  lemma: string,
  name: string,
  paradigms: Paradigms,
  span: Span,
): { form: string; output: string }[] {
  let steps = 0;
  const run = (graph: string, first: Draft, depth: number): Draft[] => {
    const boxes = paradigms(graph);
    if (!boxes)
      throw new Misread("unknown-rule", span, `${name} calls ${graph}, and there is no such graph`);
    const finished: Draft[] = [];
    for (const agenda: [number, Draft][] = [[INITIAL, first]]; agenda.length > 0;) {
      const [box, draft] = agenda.pop()!;
      if (++steps > MOST_STEPS || depth > 100 || draft.letters.length > 1000)
        throw new Misread("limit", span, `${name} has a loop, so this word has no end of forms`);
      if (box === FINAL) {
        finished.push(draft);
        continue;
      }
      const { lines, output = "" } = splitBox(boxes[box]!.text);
      const marked = { ...draft, output: draft.output + unescaped(output.replace(/^<E>$/, "")) };
      for (const line of lines.map((each) => each.trim()))
        for (const after of line.startsWith(":")
          ? run(line.slice(1), marked, depth + 1)
          : [edited(marked, line, boxes[box]!.span)])
          for (const next of boxes[box]!.next.toReversed()) agenda.push([next, after]);
    }
    return finished;
  };
  return run(name, { letters: [...lemma], cursor: [...lemma].length, output: "" }, 0).map(
    ({ letters, cursor, output }) => ({ form: letters.slice(0, cursor).join(""), output }),
  );
}

/** L and R move the cursor, C copies the letter before it and D deletes that one. Other letters are written. */
function edited({ letters: old, cursor: from, output }: Draft, line: string, span: Span): Draft {
  const letters = [...old];
  let cursor = from;
  for (const [sign] of line.normalize().matchAll(/<E>|\\.|[^"]/gsu)) {
    if (sign === "<" || sign === "$")
      throw new Misread("unsupported", span, "inflection with variables is not run");
    if (sign === "L") cursor = Math.max(0, cursor - 1);
    else if (sign === "R") cursor++;
    else if (sign === "C") letters.splice(cursor, 0, letters[cursor++ - 1] ?? "");
    else if (sign === "D") letters.splice((cursor = Math.max(0, cursor - 1)), 1);
    else if (sign === "U") letters[cursor] = letters[cursor++]?.normalize("NFD")[0] ?? "";
    else if (sign === "P" || sign === "W")
      letters[0] = (sign === "P" ? letters[0]?.toUpperCase() : letters[0]?.toLowerCase()) ?? "";
    else if (sign !== "<E>") letters[cursor++] = unescaped(sign);
  }
  return { letters, cursor, output };
}
