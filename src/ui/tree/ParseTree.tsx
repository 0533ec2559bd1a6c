import { linkVertical, select } from "d3";
import { type ReactNode, type RefObject, useLayoutEffect } from "react";
import type { TreeNode } from "../../compounds/match/tree.ts";
import { revealSource } from "../state/workspace.ts";
import { layOut, type Placed, textWidth } from "./layout.ts";
import "./tree.css";

const LINE = 14;
const PADDING = 8;
const LEVEL = 62;
const MARGIN = 4;
/** A wide tree shrinks this far to fit its pane, and beyond that scrolls. */
const SMALLEST_SCALE = 0.75;

/** A node's lines of text. The first is its title. */
function linesOf({ kind, label, detail, values, guessed }: TreeNode): string[] {
  if (kind === "group") return [values];
  if (kind === "rule") return [`<${label}>`, detail ? `${values} by ${detail}` : values];
  return [label, guessed ? `${detail} (guessed)` : detail, values];
}

function heightOf(node: TreeNode): number {
  return linesOf(node).length * LINE + PADDING;
}

function widthOf(node: TreeNode): number {
  return (
    Math.max(
      ...linesOf(node).map((line, i) =>
        i === 0 ? textWidth(line, 12.5, 600) : textWidth(line, 11),
      ),
    ) +
    2 * PADDING
  );
}

export function ParseTree({
  tree,
  svg,
}: {
  tree: TreeNode;
  svg: RefObject<SVGSVGElement | null>;
}): ReactNode {
  useLayoutEffect(() => draw(svg.current!, tree), [tree, svg]);
  return <svg ref={svg} className="tree" role="group" aria-label="Parse tree" />;
}

function draw(element: SVGSVGElement, tree: TreeNode): void {
  const layout = layOut(tree, {
    children: (node) => node.children,
    width: widthOf,
    levelHeight: LEVEL,
    alignLeaves: true,
  });
  const height = layout.height + 3 * LINE + PADDING + 2 * MARGIN;
  const svg = select(element)
    .attr("viewBox", `0 ${-MARGIN} ${layout.width} ${height}`)
    .attr("width", layout.width)
    .attr("height", height);
  svg
    .style("min-width", `${layout.width * SMALLEST_SCALE}px`)
    .selectChildren()
    .remove();

  // A link bends within one level and then drops straight, clear of the nodes that it passes.
  const curve = linkVertical();
  const link = ({ parent, x, y }: Placed<TreeNode>): string =>
    `${curve({ source: [parent!.x, parent!.y + heightOf(parent!.data)], target: [x, parent!.y + LEVEL] })}V${y}`;
  svg
    .selectAll("path")
    .data(layout.nodes.filter(({ parent }) => parent))
    .join("path")
    .attr("class", "link")
    .attr("d", link);

  const nodes = svg
    .selectAll("g")
    .data(layout.nodes)
    .join("g")
    .attr(
      "class",
      ({ data }) =>
        `node ${data.kind}${data.open || (data.kind === "rule" && data.detail) ? " varied" : ""}`,
    )
    .attr("transform", ({ x, y }) => `translate(${x},${y})`)
    .attr("role", "button")
    .attr("tabindex", 0)
    .attr("aria-label", ({ data }) => linesOf(data).join(" "))
    .on("click", (_, { data }) => revealSource(data.span))
    .on("keydown", (event: KeyboardEvent, { data }) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      revealSource(data.span);
    });
  nodes
    .append("rect")
    .attr("x", ({ width }) => -width / 2)
    .attr("width", ({ width }) => width)
    .attr("height", ({ data }) => heightOf(data))
    .attr("rx", 5);
  nodes
    .selectAll("text")
    .data(({ data }) => linesOf(data))
    .join("text")
    .attr("class", (_, i) => (i === 0 ? "title" : "detail"))
    .attr("y", (_, i) => (i + 1) * LINE + 1)
    .text((line) => line);
}
