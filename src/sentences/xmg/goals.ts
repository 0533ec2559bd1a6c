// The body of a class.
import { type Cursor, known, type Token } from "../../statements/cursor.ts";
import { t } from "../../text/messages/messages.ts";
import { NEED, NEUTRAL, OFFER, VIRTUAL } from "../polarity.ts";

export type Term =
  /** A variable, an atom or a type, and perhaps what an instance of a class exports. */
  | { kind: "name"; name: Token; field?: Token }
  | { kind: "atoms"; atoms: Token[]; except: boolean }
  | { kind: "&" | "|" | "least"; parts: Term[] };

export interface Pair {
  name: Token;
  polarity: number;
  value: Term;
}

export interface Call {
  kind: "call";
  name: Token;
  args: Term[];
  /** Gets the instance. */
  result?: Term;
}

export const RELATIONS = ["->", "->+", "->*", ">>", ">>+", ">>*"] as const;
export type Relation = (typeof RELATIONS)[number];

export type Goal =
  | Call
  | { kind: "all" | "any"; goals: Goal[] }
  | { kind: "unify"; terms: [Term, Term] }
  | { kind: "node"; node: Term; features: Pair[]; properties: Pair[] }
  | { kind: "relation"; relation: Relation; terms: [Term, Term]; path: Pair[] }
  | { kind: "face"; features: Pair[] }
  /** Text with a `%` for each term. */
  | { kind: "semantics"; form: string; terms: Term[] };

const POLARITIES = new Map(
  Object.entries({ "=": NEUTRAL, "=+": OFFER, "=-": NEED, "=~": VIRTUAL }),
);
const DIMENSIONS = new Map(Object.entries({ syn: readSyntax, sem: readSemantics, dyn: readFace }));

export function readGoal(cursor: Cursor, literal: (cursor: Cursor) => Goal = readStatement): Goal {
  const one = (): Goal => {
    if (cursor.sees("{")) return cursor.within("{", (inner) => readGoal(inner, literal));
    return cursor.done || cursor.sees("|") ? { kind: "all", goals: [] } : literal(cursor);
  };
  const goals = cursor.list((): Goal => ({ kind: "all", goals: cursor.list(one, ";") }), "|");
  if (!cursor.done) cursor.fail(t`";" or "|"`);
  return goals.length > 1 ? { kind: "any", goals } : goals[0]!;
}

export function readCall(cursor: Cursor): Call {
  const name = cursor.name(t`the name of a class`);
  return {
    kind: "call",
    name,
    args: cursor.within("[", (inner) => (inner.done ? [] : inner.list(() => readValue(inner)))),
  };
}

function readStatement(cursor: Cursor): Goal {
  if (cursor.take("<")) {
    const literal = known(DIMENSIONS, cursor.name(t`syn, sem or dyn`), t`dimension`);
    cursor.expect(">");
    return cursor.within("{", (inner) => readGoal(inner, literal));
  }
  return cursor.sees("[", 1) ? readCall(cursor) : readEquation(cursor, readTerm(cursor));
}

function readEquation(cursor: Cursor, left: Term): Goal {
  cursor.expect("=");
  return cursor.sees("[", 1)
    ? { ...readCall(cursor), result: left }
    : { kind: "unify", terms: [left, readTerm(cursor)] };
}

function readSyntax(cursor: Cursor): Goal {
  if (cursor.take("node")) {
    const node = readTerm(cursor);
    const before = readPairs(cursor, "(");
    return {
      kind: "node",
      node,
      features: readPairs(cursor, "["),
      properties: [...before, ...readPairs(cursor, "(")],
    };
  }
  let left = readTerm(cursor);
  if (cursor.sees("=")) return readEquation(cursor, left);
  const goals: Goal[] = [];
  for (let relation; (relation = RELATIONS.find((each) => cursor.take(each)));) {
    const right = readTerm(cursor);
    goals.push({
      kind: "relation",
      relation,
      terms: [left, right],
      path: /^->./.test(relation) ? readPairs(cursor, "[") : [],
    });
    left = right;
  }
  return goals.length > 0 ? { kind: "all", goals } : cursor.fail(t`a relation such as -> or >>`);
}

function readFace(cursor: Cursor): Goal {
  return cursor.sees("[")
    ? { kind: "face", features: readPairs(cursor, "[") }
    : cursor.fail(t`features in [ ]`);
}

/** `label:predicate(arguments)`, which `~` negates, or `label >> label` for scope. */
function readSemantics(cursor: Cursor): Goal {
  const not = cursor.take("~") ? "¬" : "";
  const terms = [readTerm(cursor)];
  if (!not && cursor.take(">>"))
    return { kind: "semantics", form: "% ≥ %", terms: [...terms, readTerm(cursor)] };
  cursor.expect(":");
  terms.push(readTerm(cursor));
  const args = cursor.within("(", (inner) => (inner.done ? [] : inner.list(() => readTerm(inner))));
  return {
    kind: "semantics",
    form: `${not}%:%(${args.map(() => "%").join(", ")})`,
    terms: [...terms, ...args],
  };
}

function readPairs(cursor: Cursor, bracket: string): Pair[] {
  const pair = (inner: Cursor): Pair => {
    const name = inner.name(t`a feature`);
    const sign =
      [...POLARITIES.keys()].find((each) => inner.take(each)) ?? inner.fail(t`=, =+, =- or =~`);
    return { name, polarity: POLARITIES.get(sign)!, value: readValue(inner) };
  };
  return cursor.sees(bracket)
    ? cursor.within(bracket, (inner) => (inner.done ? [] : inner.list(() => pair(inner))))
    : [];
}

function readValue(cursor: Cursor): Term {
  const joined = (kind: "&" | "|", read: () => Term): Term => {
    const parts = cursor.list(read, kind);
    return parts.length > 1 ? { kind, parts } : parts[0]!;
  };
  return joined("|", () => joined("&", () => readTerm(cursor)));
}

function readTerm(cursor: Cursor): Term {
  const atom = (from: Cursor): Token => from.next(t`a value`, "Name", "Number", "String", "Sign");
  const except = Boolean(cursor.take("~"));
  if (cursor.take("?")) return { kind: "atoms", atoms: [], except: !except };
  if (cursor.take("@")) {
    if (cursor.sees("{"))
      return {
        kind: "atoms",
        atoms: cursor.within("{", (inner) => inner.list(() => atom(inner))),
        except,
      };
    const atoms = [atom(cursor)];
    while (cursor.peek(1)?.type === "Number" && cursor.take(",")) atoms.push(atom(cursor));
    return { kind: "atoms", atoms, except };
  }
  if (except || cursor.has("String", "Number") || cursor.sees("+") || cursor.sees("-"))
    return { kind: "atoms", atoms: [atom(cursor)], except };
  if (cursor.sees("(", 1) && cursor.take("least"))
    return {
      kind: "least",
      parts: cursor.within("(", (inner) => [readTerm(inner), (inner.expect(","), readTerm(inner))]),
    };
  const name = cursor.next(t`a variable or a value`, "Name", "Variable");
  const field = cursor.take(".") && cursor.next(t`an exported variable`, "Name", "Variable");
  const plain = (token: Token): Token => ({ ...token, text: token.text.replace(/^\?/, "") });
  return { kind: "name", name: plain(name), field: field && plain(field) };
}
