import { type ReactNode, useLayoutEffect, useRef } from "react";
import type { TreeNode } from "../../compounds/match/tree.ts";
import { t } from "../../text/messages/messages.ts";
import { revealSource } from "../state/workspace.ts";
import { type Drawing, drawTree } from "./draw.ts";

export const PARSE_TREE: Drawing<TreeNode> = {
  children: (node) => node.children,
  lines({ kind, label, detail, values, guessed }) {
    if (kind === "group") return [values];
    if (kind === "rule") return [`<${label}>`, detail ? t`${values} by ${detail}` : values];
    return [label, guessed ? `${detail} (guessed)` : detail, values];
  },
  className: ({ kind, open, detail }) => (open || (kind === "rule" && detail) ? "varied" : kind),
  levelHeight: 56,
  alignLeaves: true,
};

export function ParseTree({ tree }: { tree: TreeNode }): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  useLayoutEffect(
    () =>
      void drawTree(svg.current!, tree, {
        ...PARSE_TREE,
        activate: ({ span }) => revealSource(span),
      }),
    [tree],
  );
  return <svg ref={svg} className="tree" role="group" aria-label={t`Parse tree`} />;
}
