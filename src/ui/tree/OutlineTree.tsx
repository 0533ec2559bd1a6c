import { type ReactNode, useLayoutEffect, useRef } from "react";
import type { Outline } from "../../project/views/rule.ts";
import { drawTree } from "./draw.ts";

export function OutlineTree({ outline, label }: { outline: Outline; label: string }): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  useLayoutEffect(() => {
    drawTree(svg.current!, outline, {
      children: (node) => node.children,
      lines: (node) => [
        `${node.label} ${node.features}`.trim(),
        ...(node.bound ? [node.bound] : []),
      ],
      className: (node) => (node.bound ? "rule" : ""),
      levelHeight: 36,
    });
  }, [outline]);
  return <svg ref={svg} className="tree" role="img" aria-label={label} />;
}
