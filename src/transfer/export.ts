// A dependency tree in brackets and in CoNLL-U.
import { showFeatures } from "./features.ts";
import { inWordOrder, type Node, valueOf } from "./tree.ts";

const [DELTA, GAMMA] = [Symbol("δ"), Symbol("γ")];
export type Prefix = (string | symbol)[];

/** As a binary tree in prefix order, in which δ has its head on the right and γ on the left. */
export function prefixOf(node: Node): Prefix {
  const children = node.children.toSorted((a, b) => a.position! - b.position!);
  const before = children.filter((child) => child.position! < node.position!);
  const after = children.slice(before.length);
  return [
    ...before.flatMap((child) => [DELTA, ...prefixOf(child)]),
    ...after.map(() => GAMMA),
    valueOf(node, "written"),
    ...after.flatMap(prefixOf),
  ];
}

/** The pushdown transducer of Veillon (1970), which writes each dependant in brackets. Yields what it has written at each move. */
export function* transduce(prefix: Prefix): Generator<string> {
  let written = "";
  const write = (piece: string): string =>
    (written += (piece && piece !== ")" && /[^(]$/.test(written) ? " " : "") + piece);
  /** For each open node, what to write after each of its daughters. */
  const stack = [[")"]];
  yield written;
  yield write("(");
  for (const item of prefix) {
    if (typeof item === "symbol") {
      stack.push(item === DELTA ? [")", ""] : ["(", ")"]);
      yield write(item === DELTA ? "(" : "");
      continue;
    }
    yield write(item);
    for (let left = 0; left === 0 && stack.length > 0;) {
      yield write(stack.at(-1)!.shift()!);
      if ((left = stack.at(-1)!.length) === 0) stack.pop();
    }
  }
}

export function brackets(top: Node): string {
  return top.children.map((root) => [...transduce(prefixOf(root))].at(-1)).join(" ");
}

const UNIVERSAL = new Map(
  Object.entries({
    Nc: "NOUN",
    Np: "PROPN",
    A: "ADJ",
    V: "VERB",
    Aux: "AUX",
    Av: "ADV",
    Ne: "ADV",
    P: "ADP",
    Dd: "DET",
    Di: "DET",
    Dc: "NUM",
    C: "CCONJ",
    Cs: "SCONJ",
    Pro: "PRON",
    I: "INTJ",
    Pct: "PUNCT",
  }),
);
const UNIVERSAL_FEATURES = new Map(
  Object.entries({
    "gender=m": "Gender=Masc",
    "gender=f": "Gender=Fem",
    "number=s": "Number=Sing",
    "number=p": "Number=Plur",
    "person=1": "Person=1",
    "person=2": "Person=2",
    "person=3": "Person=3",
  }),
);

/** The rows for `writeConllu`. A feature that is still ambiguous is left out. */
export function conlluWords(
  top: Node,
): { form: string; lemma: string; labels: string[]; head: number; relation: string }[] {
  const words = inWordOrder(top);
  return words.map((node) => ({
    form: valueOf(node, "written"),
    lemma: valueOf(node, "lemma"),
    labels: [
      UNIVERSAL.get(node.features.pos?.[0] ?? "") ?? "X",
      ...showFeatures(node.features).flatMap((each) => UNIVERSAL_FEATURES.get(each) ?? []),
    ],
    head: words.indexOf(node.parent!) + 1,
    relation: node.parent === top ? "root" : valueOf(node, "label").replace(/\s+/g, "_"),
  }));
}
