// The rules of a stage, which form a program.
import type { Span } from "../../compounds/diagnostic.ts";
import { type Cursor, known, Misread, type Token } from "../../statements/cursor.ts";
import { t } from "../../text/messages/messages.ts";
import { readSlot } from "../families.ts";
import { type Assignment, checkNumbers, readAssignment } from "../features.ts";
import type { Features } from "../tree.ts";
import { BINARY, type Operation, UNARY } from "./moves.ts";
import { type Pattern, readPattern } from "./patterns.ts";

export interface RewriteRule {
  name: string;
  span: Span;
  pattern?: Pattern;
  /** The length of the index once its new nodes are made. */
  size: number;
  moves: { operation: Operation; nodes: [number, number] }[];
  settings: { node: number; fixed: Features; assignment: Assignment }[];
  /** Words that become another member of their family. */
  slots: { node: number; slot: string }[];
  pivot?: number;
  /** The places of the rules to go to after a success and after a failure. */
  then: number;
  otherwise: number;
}

export interface Stage {
  name: string;
  /** It runs once from the root, and moves its own pivot. Otherwise it runs on each node in prefix order. */
  manual: boolean;
  rules: RewriteRule[];
}

type Draft = Omit<RewriteRule, "then" | "otherwise"> & { then?: Token; otherwise?: Token };

/** `name [manual] { rule …; rule …; }` */
export function readStage(cursor: Cursor): Stage {
  const name = cursor.name(t`the name of a stage`).text;
  const manual = Boolean(cursor.take("manual"));
  const drafts = cursor.within("{", (inner) => {
    const all: Draft[] = [];
    while (!inner.done) {
      const draft = readRule(inner);
      if (all.some((each) => each.name === draft.name))
        throw new Misread("duplicate", draft.span, t`this stage already has a rule ${draft.name}`);
      all.push(draft);
    }
    return all;
  });
  const rules = drafts.map((draft, i) => {
    const places = new Map([
      ...drafts.map((each, j) => [each.name, j] as const),
      ["SUITE", i + 1],
      ["STOP", Infinity],
      ["stop", Infinity],
    ]);
    const [then, otherwise] = [draft.then, draft.otherwise].map((target) =>
      target ? known(places, target, t`rule`) : i + 1,
    ) as [number, number];
    return { ...draft, then, otherwise };
  });
  return { name, manual, rules };
}

function readRule(cursor: Cursor): Draft {
  const word = (...names: string[]): boolean => names.some((name) => cursor.take(name));
  const used: Token[] = [];
  const number = (from: Cursor): number =>
    Number(used[used.push(from.next(t`the number of a node`, "Number")) - 1]!.text);
  if (!word("rule", "REGLE")) cursor.fail('"rule"');
  const { text: name, span } = cursor.name(t`the name of a rule`);
  const rule: Draft = { name, span, size: 1, moves: [], settings: [], slots: [] };
  if (word("else", ",")) rule.otherwise = cursor.name(t`a rule, or stop`);
  if (word("match", "GAUCHE")) rule.size = (rule.pattern = readPattern(cursor)).size;
  word("CONDIT");
  if (word("move", "STRUCT"))
    do rule.moves.push(cursor.within("(", (inner) => readMove(inner, number)));
    while (cursor.sees("(") && cursor.peek()!.inner![0]?.text !== "A");
  // Each further number that a move names is a new node.
  for (const { text } of used) if (Number(text) === rule.size) rule.size++;
  for (;;) {
    if (word("slot")) rule.slots.push({ node: number(cursor), slot: readSlot(cursor) });
    else if (word("set", "SYMBO")) rule.settings.push(readSetting(cursor, number(cursor)));
    else break;
  }
  if (word("pivot", "PIVOT")) rule.pivot = number(cursor);
  if (word("goto")) rule.then = cursor.name(t`a rule, or stop`);
  else if (cursor.sees("("))
    rule.then = cursor.within(
      "(",
      (inner) => (inner.expect("A"), inner.expect(","), inner.name(t`a rule`)),
    );
  if (word("FREGLE")) cursor.expect(name);
  else if (!cursor.sees(";"))
    cursor.fail(t`";", or the next of match, move, slot, set, pivot and goto`);
  cursor.take(";");
  checkNumbers(
    [...used, ...rule.settings.flatMap(({ assignment }) => assignment.sources)],
    0,
    rule.size - 1,
  );
  return rule;
}

/** `(1, first, 5)`, or `(absorb, 1)`. */
function readMove(cursor: Cursor, number: (from: Cursor) => number): RewriteRule["moves"][number] {
  const moved = cursor.has("Number") ? number(cursor) : undefined;
  cursor.take(",");
  const operation = known(
    moved === undefined ? UNARY : BINARY,
    cursor.name(t`an operation`),
    t`operation`,
  );
  cursor.expect(",");
  const other = number(cursor);
  return { operation, nodes: [moved ?? other, other] };
}

const KEYWORDS = ["set", "SYMBO", "slot", "pivot", "PIVOT", "goto", "FREGLE"];

/** A label, a signed weight and features, each if wanted. */
function readSetting(cursor: Cursor, node: number): RewriteRule["settings"][number] {
  cursor.take(",");
  const label = cursor.has("Name") &&
    !KEYWORDS.some((each) => cursor.sees(each)) && [cursor.name("").text];
  const weight = (cursor.sees("+") || cursor.sees("-")) && [String(cursor.number(t`a weight`))];
  return {
    node,
    fixed: { ...(label && { label }), ...(weight && { weight }) },
    assignment: readAssignment(cursor),
  };
}
