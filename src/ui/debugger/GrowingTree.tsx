import { select } from "d3";
import { type ReactNode, useLayoutEffect, useRef } from "react";
import type { Block, Moment } from "../../project/views/debugger.ts";
import { t } from "../../text/messages/messages.ts";
import { drawTree, heightOf } from "../tree/draw.ts";

const LEVEL = 58;
const ARC_DROP = 18;
const LONGEST_NAME = 18;

/** The tree that the stack spells, with the values of its first `unified` nodes in post-order. */
export function GrowingTree({ moment, unified }: { moment: Moment; unified: number }): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  useLayoutEffect(() => draw(svg.current!, moment, unified), [moment, unified]);
  return (
    <div className="tree-frame" role="region" aria-label={t`Tree so far`} tabIndex={0}>
      <svg ref={svg} className="tree" />
    </div>
  );
}

function draw(
  element: SVGSVGElement,
  { stack, unification, index }: Moment,
  unified: number,
): void {
  const done = new Map(unification.slice(0, unified).map((node) => [node.step, node]));
  const current = unification[unified - 1]?.step ?? index;
  const state = (block: Block): string => {
    if (done.get(block.step)?.causes.length) return "failed";
    if (done.has(block.step)) return "unified";
    return block.outcome === "missing" || block.outcome === "refused" ? "failed" : "";
  };
  const placed = drawTree(element, stack[0]!, {
    children: ({ step }) => stack.filter(({ parent }) => parent === step),
    lines({ step, label, kind }) {
      const [, name = label, features = ""] = /^(.*?) ?(\{[^{}]*\})?$/.exec(label) ?? [];
      // What the rule asks for gives way to the values that have risen.
      const risen = kind === "leaf" ? undefined : done.get(step)?.values;
      const short =
        name.length > LONGEST_NAME
          ? `${name.slice(0, LONGEST_NAME / 3)}…${name.slice((-2 * LONGEST_NAME) / 3)}`
          : name;
      return [short, ...(risen ? [`↑ ${risen}`] : features ? [features] : [])];
    },
    className: (block) =>
      `${block.kind === "leaf" ? "leaf" : ""} ${state(block)} ${block.step === current ? "current" : ""}`,
    levelHeight: LEVEL,
  });

  const at = new Map(placed.map((node) => [node.data.step, node]));
  const links = new Map<string, { from: number; to: number; features: string[]; holds: boolean }>();
  for (const { from, to, feature, holds } of [...done.values()].flatMap(
    (node) => node.agreements,
  )) {
    const link = links.get(`${from} ${to}`) ?? { from, to, features: [], holds: true };
    links.set(`${from} ${to}`, {
      ...link,
      features: [...link.features, `${feature} ${holds ? "✓" : "✗"}`],
      holds: link.holds && holds,
    });
  }
  const arcs = select(element)
    .selectAll("g.arc")
    .data(links.values())
    .join("g")
    .attr("class", ({ holds }) => (holds ? "arc" : "arc failed"))
    .attr("role", "img")
    .attr("aria-label", ({ features }) => t`Agreement: ${features.join(", ")}`);
  const ends = ({
    from,
    to,
  }: {
    from: number;
    to: number;
  }): { x1: number; y1: number; x2: number; y2: number; low: number } => {
    const [a, b] = [at.get(from)!, at.get(to)!];
    const inward = Math.sign(b.x - a.x) * 14;
    const [y1, y2] = [a.y + heightOf(2), b.y + heightOf(2)];
    return { x1: a.x + inward, y1, x2: b.x - inward, y2, low: Math.max(y1, y2) + ARC_DROP };
  };
  arcs.append("path").attr("d", (link) => {
    const { x1, y1, x2, y2, low } = ends(link);
    return `M${x1},${y1}Q${(x1 + x2) / 2},${low} ${x2},${y2}`;
  });
  arcs
    .append("text")
    .attr("x", (link) => (ends(link).x1 + ends(link).x2) / 2)
    .attr("y", (link) => ends(link).low + 2)
    .text(({ features }) => features.join(" "));
  element.querySelector(".current")?.scrollIntoView({ block: "nearest", inline: "nearest" });
}
