// A dependency tree in brackets.
import { type Node, valueOf } from "./tree.ts";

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
