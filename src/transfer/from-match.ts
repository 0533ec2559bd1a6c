import type { TreeNode } from "../compounds/match/tree.ts";
import { attach, type Node, nodeWith, setFeatures, topOf } from "./tree.ts";

/**
 * The dependencies of a term's match. The head of a phrase is the term that its first `!n` takes a value
 * from, or else its first term of the same category, or else its first. The others are labelled with the rule.
 */
export function dependenciesOf(tree: TreeNode): Node {
  let position = 0;
  const convert = (
    { kind, label, detail, features = {}, children }: TreeNode,
    outer: string,
  ): Node => {
    if (children.length === 0)
      return {
        ...nodeWith(
          { ...features, written: [label], form: [label.toLowerCase()], lemma: [detail] },
          position++,
        ),
        low: features,
      };
    const rule = kind === "rule" ? label : outer;
    const alike = children.find((child) =>
      child.features?.pos?.some((each) => features.pos?.includes(each)),
    );
    const nodes = children.map((child) => convert(child, rule));
    const head =
      nodes[children.indexOf(children.find((child) => child.head) ?? alike ?? children[0]!)]!;
    for (const node of nodes.filter((each) => each !== head)) {
      setFeatures(node, { label: [rule] });
      attach(node, head);
    }
    head.children.sort((a, b) => a.position! - b.position!);
    setFeatures(head, { ...features, pos: head.features.pos });
    return head;
  };
  return topOf(convert(tree, ""));
}
