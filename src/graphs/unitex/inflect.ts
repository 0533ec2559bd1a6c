// A DELAS gives each lemma the name of a graph, whose paths edit it into its forms: `cheval,N4+Anl`.
import type { Report, Span } from "../../compounds/diagnostic.ts";
import { Misread } from "../../statements/cursor.ts";
import { reporting } from "../../statements/read.ts";
import { t } from "../../text/messages/messages.ts";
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
          t`this line is not an entry of a DELAS, written lemma,GRAPH+feature`,
        );
      if (name.startsWith("$"))
        throw new Misread("unsupported", span, t`Semitic inflection is not run`);
      if (!paradigms(name)) {
        if (!missing.has(name))
          report.warn(
            "unknown-rule",
            span,
            t`there is no inflection graph ${name}, so its words are left out`,
          );
        missing.add(name);
        return [];
      }
      const lemma = unescaped(written!).normalize();
      return formsOf(lemma, name, paradigms, span).flatMap(({ form, output }): Entry[] => {
        const [added = "", ...inflections] = output.replace(/^(?=[^+:])/, ":").split(":");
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
  variables?: Record<string, string>;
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
      throw new Misread(
        "unknown-rule",
        span,
        t`${name} calls ${graph}, and there is no such graph`,
      );
    const finished: Draft[] = [];
    for (const agenda: [number, Draft][] = [[INITIAL, first]]; agenda.length > 0;) {
      const [box, draft] = agenda.pop()!;
      if (++steps > MOST_STEPS || depth > 100 || draft.letters.length > 1000)
        throw new Misread("limit", span, t`${name} has a loop, so this word has no end of forms`);
      if (box === FINAL) {
        finished.push(draft);
        continue;
      }
      const { lines, output = "" } = splitBox(boxes[box]!.text);
      const marked = { ...draft, output: draft.output + unescaped(output.replace(/^<E>$/, "")) };
      for (const line of lines.map((each) => each.trim()))
        for (const after of line.startsWith(":")
          ? run(line.slice(1), marked, depth + 1)
          : edited(marked, line))
          for (const next of boxes[box]!.next.toReversed()) agenda.push([next, after]);
    }
    return finished;
  };
  return run(name, { letters: [...lemma], cursor: [...lemma].length, output: "" }, 0).map(
    ({ letters, cursor, output }) => ({ form: letters.slice(0, cursor).join(""), output }),
  );
}

const SIGN = /<[^>]*>|[$£](?:\{\d+\})?|\\.|[^"]/gsu;

/** L and R move the cursor, C copies the letter before it and D deletes that one. Other letters are written. */
function edited(old: Draft, line: string): [Draft] | [] {
  const draft = { ...old, letters: [...old.letters] };
  const { letters } = draft;
  for (const [sign] of line.normalize().matchAll(SIGN)) {
    const { cursor } = draft;
    const [, operator, operand = ""] = /^<([RIX])=(.+)>$/.exec(sign) ?? [];
    if (sign === "L") draft.cursor = Math.max(0, cursor - 1);
    else if (sign === "R") draft.cursor++;
    else if (sign === "C") letters.splice(draft.cursor++, 0, letters[cursor - 1] ?? "");
    else if (sign === "D") letters.splice((draft.cursor = Math.max(0, cursor - 1)), 1);
    else if (sign === "U") letters[draft.cursor++] = letters[cursor]?.normalize("NFD")[0] ?? "";
    else if (sign === "P") letters[0] = letters[0]?.toUpperCase() ?? "";
    else if (sign === "W") letters[0] = letters[0]?.toLowerCase() ?? "";
    else if (operator === "R") letters[0] = operand;
    else if (operator === "I") {
      letters.unshift(operand);
      draft.cursor++;
    } else if (operator === "X")
      draft.cursor = Math.max(0, cursor - letters.splice(0, Number(operand)).length);
    else if (sign === "<E>") continue;
    else if (sign[0] === "<") {
      if (!takeEnding(draft, sign.slice(1, -1))) return [];
    } else
      for (const letter of draft.variables?.[sign] ?? unescaped(sign))
        letters[draft.cursor++] = letter;
  }
  return [draft];
}

/** Goes back over an ending such as `é$er`, in which `$` takes as few letters as it can, and `£` as many. */
function takeEnding(draft: Draft, pattern: string): boolean {
  const signs = pattern.match(SIGN) ?? [];
  const parts = signs.map((sign) =>
    sign[0] === "$"
      ? "(.+?)"
      : sign[0] === "£"
        ? "(.+)"
        : `(${unescaped(sign).replace(/\W/gu, (each) => `\\u{${each.codePointAt(0)!.toString(16)}}`)})`,
  );
  // A lookbehind is matched from right to left.
  const found = new RegExp(`$(?<=${parts.join("")})`, "u").exec(
    draft.letters.slice(0, draft.cursor).join(""),
  );
  if (!found) return false;
  const taken = found.slice(1);
  draft.cursor -= [...taken.join("")].length;
  const set = signs
    .map((sign, i) => [sign, taken[i]!] as const)
    .filter(([sign]) => /^[$£]/.test(sign));
  draft.variables = { ...draft.variables, ...Object.fromEntries(set) };
  return true;
}
