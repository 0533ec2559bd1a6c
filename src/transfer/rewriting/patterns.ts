// Tree patterns. Each property takes its first candidate that fits, and a later failure does not reopen it.
import { type Cursor, known, Misread } from "../../statements/cursor.ts";
import { t } from "../../text/messages/messages.ts";
import { checkNumbers, readTest } from "../features.ts";
import { inWordOrder, type Node, valueOf } from "../tree.ts";

/** Whether it holds of a node. It adds the nodes that it reaches to the index, and only if it holds. */
type Property = (node: Node, index: Node[]) => boolean;

export interface Pattern {
  /** The length of its index, which begins with the pivot. */
  size: number;
  match(pivot: Node): Node[] | undefined;
}

const ancestors = ({ parent }: Node): Node[] =>
  parent?.parent ? [parent, ...ancestors(parent)] : [];
const later = (node: Node, row = node.parent?.children ?? []): Node[] =>
  row.includes(node) ? row.slice(row.indexOf(node) + 1) : [];
const wordsAround = (node: Node): Node[] =>
  node.parent ? wordsAround(node.parent) : inWordOrder(node);
const wordsAfter = (node: Node): Node[] => later(node, wordsAround(node));
const wordsBefore = (node: Node): Node[] => later(node, wordsAround(node).reverse());

/** Looks a thing up by any of its names, of which the first is Grappe's and the others are those of Veillon (1970). */
export function byNames<T>(table: Record<string, T>): Map<string, T> {
  return new Map(
    Object.entries(table).flatMap(([names, value]) =>
      names.split(" ").map((name) => [name, value] as const),
    ),
  );
}

export const RELATIONS = byNames<(node: Node) => Node[]>({
  "child FILS FS": ({ children }) => children,
  "later FRERE FR": (node) => later(node),
  "next CADET": (node) => later(node).slice(0, 1),
  "earlier AC": (node) => later(node, node.parent?.children.toReversed()),
  "parent PERE PA": (node) => ancestors(node).slice(0, 1),
  "ancestor ANCETRE AN": ancestors,
  "first FN": ({ children }) => children.slice(0, 1),
  "last FB": ({ children }) => children.slice(-1),
  "nephew ND": (node) => later(node)[0]?.children.slice(0, 1) ?? [],
  "previous-word VG": (node) => wordsBefore(node).slice(0, 1),
  "next-word VD": (node) => wordsAfter(node).slice(0, 1),
  "word-before GH": wordsBefore,
  "word-after DR": wordsAfter,
  "antecedent AT": ({ link }) => (link ? [link.to] : []),
});
const COMPARISONS = byNames({ "other DIF": false, "same IDEM": true });
const NEGATION = "not";

/** `(child adj [pos=A] (child adv), not(parent), other(0))`. A comma may also come before a label, and `0` is any. */
export function readPattern(cursor: Cursor): Pattern {
  let size = 1;
  const all =
    (properties: Property[]): Property =>
    (node, index) => {
      const { length } = index;
      const holds = properties.every((property) => property(node, index));
      if (!holds) index.length = length;
      return holds;
    };
  const list = (outer: Cursor): Property =>
    outer.within("(", (inner) => all(inner.done ? [] : inner.list(() => property(inner))));
  const property = (inner: Cursor): Property => {
    if (inner.sees("(")) return list(inner);
    if (inner.sees("[")) {
      const test = readTest(inner);
      return ({ features }) => test(features);
    }
    const name = inner.name(t`a relation such as child, or a test in [ ]`);
    if (name.text === NEGATION) {
      const before = size;
      const negated = list(inner);
      size = before;
      return (node, index) => !negated(node, [...index]);
    }
    const same = COMPARISONS.get(name.text);
    if (same !== undefined) {
      const number = inner.within("(", (own) => own.next(t`the number of a node`, "Number"));
      checkNumbers([number], 0, size - 1);
      return (node, index) => (index[Number(number.text)] === node) === same;
    }
    const candidates = known(RELATIONS, name, t`relation`);
    const { type, text = "" } = inner.peek(1) ?? {};
    if (
      text === "0" ||
      (type === "Name" && !RELATIONS.has(text) && !COMPARISONS.has(text) && text !== NEGATION)
    )
      inner.take(",");
    const labels =
      inner.take("0") || !inner.has("Name", "String")
        ? undefined
        : inner.list(() => inner.next(t`a label`, "Name", "String").text, "|");
    size++;
    const nested: Property[] = [];
    while (inner.sees("[") || inner.sees("(")) nested.push(property(inner));
    const fits = all([
      (node, index) => (!labels || labels.includes(valueOf(node, "label"))) && index.push(node) > 0,
      ...nested,
    ]);
    return (node, index) => candidates(node).some((candidate) => fits(candidate, index));
  };
  if (!cursor.sees("("))
    throw new Misread(
      "syntax",
      cursor.peek()?.span ?? cursor.whole,
      t`a pattern is written in ( ), as in ([pos=Nc], child [pos=A])`,
    );
  const whole = list(cursor);
  return { size, match: (pivot) => [[pivot]].find((index) => whole(pivot, index)) };
}
