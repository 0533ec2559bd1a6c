import { type ReactNode, useLayoutEffect, useRef } from "react";
import type { Sketch } from "../../chart/sketch.ts";
import { drawTree, heightOf } from "./draw.ts";

function tallest({ lines, children }: Sketch): number {
  return Math.max(children.length > 0 ? lines.length : 1, ...children.map(tallest));
}

export function SketchTree({
  sketch,
  label,
  alignLeaves,
}: {
  sketch: Sketch;
  label: string;
  alignLeaves?: boolean;
}): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  useLayoutEffect(() => {
    drawTree(svg.current!, sketch, {
      children: (node) => node.children,
      lines: (node) => node.lines,
      className: (node) => node.look ?? "",
      dashed: (node) => node.dashed,
      levelHeight: heightOf(tallest(sketch)) + 14,
      alignLeaves,
    });
  }, [sketch, alignLeaves]);
  return <svg ref={svg} className="tree" role="img" aria-label={label} />;
}
