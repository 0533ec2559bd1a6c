import { type BaseType, linkVertical, select, type Selection } from "d3";
import { layOut, type Placed, textWidth } from "./layout.ts";
import "./tree.css";

export interface Drawing<T> {
  children(node: T): T[];
  /** A node's lines of text. The first is its title. */
  lines(node: T): string[];
  className(node: T): string;
  dashed?(node: T): boolean | undefined;
  levelHeight: number;
  alignLeaves?: boolean;
  /** Makes the nodes buttons. */
  activate?(node: T): void;
}

const LINE = 14;
const PADDING = 7;
const MARGIN = 3;
/** A wide tree shrinks this far to fit its pane, and beyond that scrolls. */
export const SMALLEST_SCALE = 0.75;

export function heightOf(lines: number): number {
  return lines * LINE + PADDING;
}

/** Draws a tree of boxes afresh, and gives where each node went. */
export function drawTree<T>(element: SVGSVGElement, root: T, drawing: Drawing<T>): Placed<T>[] {
  const { lines, levelHeight, activate } = drawing;
  const width = (node: T): number =>
    Math.max(
      ...lines(node).map((line, i) => (i === 0 ? textWidth(line, 12, 600) : textWidth(line, 11))),
    ) +
    2 * PADDING;
  const bottom = ({ y, data }: Placed<T>): number => y + heightOf(lines(data).length);
  const layout = layOut(root, { ...drawing, width });
  const height = Math.max(...layout.nodes.map(bottom)) + 2 * MARGIN;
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
  const link = ({ parent, x, y }: Placed<T>): string =>
    `${curve({ source: [parent!.x, bottom(parent!)], target: [x, parent!.y + levelHeight] })}V${y}`;
  svg
    .selectAll("path")
    .data(layout.nodes.filter(({ parent }) => parent))
    .join("path")
    .attr("class", "link")
    .attr("stroke-dasharray", ({ data }) => (drawing.dashed?.(data) ? "4 3" : null))
    .attr("d", link);

  const nodes = svg
    .selectAll<SVGElement, never>("g")
    .data(layout.nodes)
    .join<SVGElement>("g")
    .attr("class", ({ data }) => `node ${drawing.className(data)}`)
    .attr("transform", ({ x, y }) => `translate(${x},${y})`);
  nodes
    .append("rect")
    .attr("x", (node) => -node.width / 2)
    .attr("width", (node) => node.width)
    .attr("height", ({ data }) => heightOf(lines(data).length))
    .attr("rx", 5);
  nodes
    .selectAll("text")
    .data(({ data }) => lines(data))
    .join("text")
    .attr("class", (_, i) => (i === 0 ? "title" : "detail"))
    .attr("y", (_, i) => (i + 1) * LINE)
    .text((line) => line);
  if (activate)
    asButtons(
      nodes,
      ({ data }) => lines(data).join(" "),
      ({ data }) => activate(data),
    );
  return layout.nodes;
}

/** Makes drawn shapes work like buttons, for the pointer and the keyboard alike. */
export function asButtons<T, P extends BaseType>(
  shapes: Selection<SVGElement, T, P, unknown>,
  label: (datum: T) => string,
  activate: (datum: T) => void,
): void {
  shapes
    .attr("role", "button")
    .attr("tabindex", 0)
    .attr("aria-label", label)
    .on("click", (_, datum) => activate(datum))
    .on("keydown", (event: KeyboardEvent, datum) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      activate(datum);
    });
}
