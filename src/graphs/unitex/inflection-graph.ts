// Each path of an inflection graph edits a lemma into one form: `Lux/:mp` makes chevaux of cheval.
import type { Span } from "../../compounds/diagnostic.ts";
import { Misread } from "../../statements/cursor.ts";
import { t } from "../../text/messages/messages.ts";
import { unescaped } from "../delaf.ts";
import { type Box, FINAL, INITIAL, splitBox } from "../grf.ts";

/** The boxes of an inflection graph, if there is one of that name. */
export type Paradigms = (name: string) => readonly Box[] | undefined;

export interface Form {
  form: string;
  /** As the outputs of its path wrote them: `+Old` and `:ms:mp`. */
  features: string;
  inflections: string;
}

/** The letters so far, which may go on past the cursor. What is written before the first of them is lost. */
interface Draft extends Omit<Form, "form"> {
  letters: string[];
  cursor: number;
  variables: Record<string, string>;
}

/** It gives false if the word does not fit. */
type Edit = (draft: Draft, lemma: string) => unknown;

/** A box, each line of which is the name of a graph or some edits. */
interface Step extends Omit<Form, "form"> {
  lines: (string | Edit[])[];
  next: number[];
}

/** For one lemma. More would be a loop. */
const MOST_STEPS = 100_000;

const stepsOfBoxes = new WeakMap<readonly Box[], Step[]>();

export function formsOf(lemma: string, name: string, paradigms: Paradigms, span: Span): Form[] {
  let count = 0;
  const run = (graph: string, first: Draft, depth: number): Draft[] => {
    const boxes = paradigms(graph);
    if (!boxes)
      throw new Misread(
        "unknown-rule",
        span,
        t`${name} calls ${graph}, and there is no such graph`,
      );
    if (!stepsOfBoxes.has(boxes)) stepsOfBoxes.set(boxes, boxes.map(stepOf));
    const steps = stepsOfBoxes.get(boxes)!;
    const finished: Draft[] = [];
    for (const agenda: [number, Draft][] = [[INITIAL, first]]; agenda.length > 0;) {
      const [box, draft] = agenda.pop()!;
      if (++count > MOST_STEPS || depth > 100 || draft.letters.length > 1000)
        throw new Misread("limit", span, t`${name} has a loop, so this word has no end of forms`);
      if (box === FINAL) {
        finished.push(draft);
        continue;
      }
      const step = steps[box]!;
      for (const line of step.lines) {
        const own = entering(step, draft);
        const ends =
          typeof line === "string" ? run(line, own, depth + 1) : edited(own, line, lemma);
        for (const end of ends) for (const next of step.next) agenda.push([next, end]);
      }
    }
    return finished;
  };
  const letters = [...lemma];
  const first = { letters, cursor: letters.length, features: "", inflections: "", variables: {} };
  return run(name, first, 0).map((draft) => ({
    form: beforeCursor(draft),
    features: draft.features,
    inflections: draft.inflections,
  }));
}

function entering(step: Step, { letters, cursor, features, inflections, variables }: Draft): Draft {
  features += step.features;
  inflections += step.inflections;
  return { letters, cursor, features, inflections, variables };
}

function edited(draft: Draft, edits: readonly Edit[], lemma: string): Draft[] {
  if (edits.length > 0) draft.letters = draft.letters.slice();
  return edits.every((edit) => edit(draft, lemma) !== false) ? [draft] : [];
}

function beforeCursor({ letters, cursor }: Draft): string {
  return letters.slice(0, Math.max(0, cursor)).join("");
}

const SIGN = /"(?:\\.|[^"\\])*"|<[^>]*>|[$£](?:\d|\{\d+\})?|\\.|[^\s"]/gsu;

function stepOf({ text, next }: Box): Step {
  const { lines, output = "" } = splitBox(text.normalize());
  const [, features, inflections] = /^(\+[^:]*|)(.*)$/s.exec(
    unescaped(output.replace(/^<E>$/, "")),
  )!;
  return {
    lines: lines.map((line) => /^\s*:(.*?)\s*$/s.exec(line)?.[1] ?? editsOf(line)),
    features: features!,
    inflections: inflections!,
    next: next.toReversed(),
  };
}

function editsOf(line: string): Edit[] {
  return (line.match(SIGN) ?? []).filter((sign) => sign !== "<E>").map(editOf);
}

const OPERATORS = new Map<string, Edit>([
  ["L", (draft) => (draft.cursor = Math.max(0, draft.cursor - 1))],
  ["R", (draft) => draft.cursor++],
  ["C", (draft) => draft.letters.splice(draft.cursor, 0, draft.letters[draft.cursor++ - 1] ?? "")],
  ["D", (draft) => draft.letters.splice((draft.cursor = Math.max(0, draft.cursor - 1)), 1)],
  ["U", (draft) => write(draft, draft.letters[draft.cursor]?.normalize("NFD")[0] ?? "")],
  ["P", ({ letters }) => (letters[0] = letters[0]?.toUpperCase() ?? "")],
  ["W", ({ letters }) => (letters[0] = letters[0]?.toLowerCase() ?? "")],
  ["<LEMMA>", write],
]);

/** L and R move the cursor, C copies the letter before it and D deletes that one. Other letters are written. */
function editOf(sign: string): Edit {
  if (OPERATORS.has(sign)) return OPERATORS.get(sign)!;
  const [, operator, operand = ""] = /^<([RIX])=(.+)>$/.exec(sign) ?? [];
  if (operator === "R") return ({ letters }) => (letters[0] = operand);
  if (operator === "I")
    return (draft) => {
      draft.letters.unshift(operand);
      draft.cursor++;
    };
  if (operator === "X")
    return (draft) => (draft.cursor -= draft.letters.splice(0, Number(operand)).length);
  if (/^<.*>$/s.test(sign)) {
    const parts = (sign.slice(1, -1).match(PART) ?? []).map(partOf).reverse();
    return (draft) => takeEnding(draft, parts);
  }
  if (isVariable(sign)) return (draft) => write(draft, draft.variables[sign] ?? "");
  const letters = unescaped(sign.startsWith('"') ? sign.slice(1, -1) : sign);
  return (draft) => write(draft, letters);
}

function write(draft: Draft, text: string): void {
  for (const letter of text) if (draft.cursor++ >= 0) draft.letters[draft.cursor - 1] = letter;
}

const PART = /[$£](?:\d|\{\d+\})?|'[^']*'|(?:\\.|[^$£'\\])+|'/gsu;

function isVariable(part: string): boolean {
  return part[0] === "$" || part[0] === "£";
}

/** Of an ending such as `é$er`. Letters in `'` are only looked at, and `^` is the start of the word. */
type Part = { variable: string } | { letters: string; isKept: boolean; isFirst: boolean };

function partOf(written: string): Part {
  if (isVariable(written)) return { variable: written };
  const quoted = /^'(.*)'$/s.exec(written)?.[1];
  const text = quoted ?? written;
  const isFirst = text.startsWith("^");
  return {
    letters: unescaped(isFirst ? text.slice(1) : text),
    isKept: quoted !== undefined,
    isFirst,
  };
}

/** Goes back over an ending, given its parts from the last. */
function takeEnding(draft: Draft, parts: readonly Part[]): boolean {
  let rest = beforeCursor(draft);
  for (const [i, part] of parts.entries()) {
    if ("variable" in part) {
      const from = startOf(part.variable, parts[i + 1], rest);
      if (from === undefined) return false;
      draft.variables = { ...draft.variables, [part.variable]: rest.slice(from) };
      rest = rest.slice(0, from);
    } else {
      if (part.isFirst ? rest !== part.letters : !rest.endsWith(part.letters)) return false;
      if (!part.isKept) rest = rest.slice(0, rest.length - part.letters.length);
    }
  }
  draft.cursor = [...rest].length;
  return true;
}

/** After `é`, `$` takes what follows the last é of a text, and `£` the first. After no letters, they take one and all. */
function startOf(variable: string, left: Part | undefined, text: string): number | undefined {
  const isShort = variable.startsWith("$");
  if (!left || "variable" in left) return isShort ? Math.max(0, text.length - 1) : 0;
  const at = isShort ? text.lastIndexOf(left.letters) : text.indexOf(left.letters);
  return at < 0 ? undefined : at + left.letters.length;
}
