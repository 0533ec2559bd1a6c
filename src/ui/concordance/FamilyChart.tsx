import { max, scaleLinear, scaleOrdinal, schemeTableau10, select, sum } from "d3";
import { type ReactNode, useLayoutEffect, useRef } from "react";
import type { Families } from "../../project/views/families.ts";
import { named, t } from "../../text/messages/messages.ts";
import { useView } from "../state/use-view.ts";
import { showConcordance } from "../state/workspace.ts";
import { asButtons } from "../tree/draw.ts";
import { count, figure } from "../widgets/words.ts";

const [WIDTH, LABELS, TOTALS, ROW] = [660, 220, 110, 20];
const LONGEST_LABEL = 31;
/** Families beyond the palette share one colour. */
const OTHER = "#8a8794";

export function FamilyChart(): ReactNode {
  const data = useView("families", [])?.value;
  const svg = useRef<SVGSVGElement>(null);
  useLayoutEffect(() => {
    if (data && svg.current) draw(svg.current, data);
  }, [data]);
  if (!data) return null;
  if (data.families.length === 0)
    return (
      <p className="empty">{t`There are no variants to chart. Accept a column in a rule's row to find some.`}</p>
    );
  const colour = colours(data);
  return (
    <div className="scroll">
      <ul className="families" aria-label={t`Variant families`}>
        {data.families.map(({ label, title, count: size }) => (
          <li key={label}>
            <button className="plain" onClick={() => showConcordance({ metarule: label })}>
              <i style={{ background: colour(label) }} /> {title || named(label)}{" "}
              <small>
                {title && label} · {figure(size)}
              </small>
            </button>
          </li>
        ))}
      </ul>
      <svg ref={svg} className="chart" role="group" aria-label={t`Variants by term`} />
    </div>
  );
}

function colours({ families }: Families): (label: string) => string {
  return scaleOrdinal(
    families.slice(0, schemeTableau10.length - 1).map(({ label }) => label),
    schemeTableau10,
  ).unknown(OTHER);
}

function draw(element: SVGSVGElement, data: Families): void {
  const total = ({ counts }: Families["terms"][number]): number => sum(Object.values(counts));
  const x = scaleLinear([0, max(data.terms, total) ?? 1], [LABELS, WIDTH - TOTALS]);
  const colour = colours(data);
  const svg = select(element).attr("viewBox", `0 0 ${WIDTH} ${data.terms.length * ROW}`);
  svg.selectChildren().remove();
  const rows = svg
    .selectAll("g")
    .data(data.terms)
    .join("g")
    .attr("transform", (_, i) => `translate(0,${i * ROW})`);
  rows
    .append("text")
    .attr("x", LABELS - 8)
    .attr("y", 14)
    .attr("text-anchor", "end")
    .text(({ name }) =>
      name.length > LONGEST_LABEL ? `${name.slice(0, LONGEST_LABEL - 1)}…` : name,
    );
  rows
    .append("text")
    .attr("class", "total")
    .attr("x", (term) => x(total(term)) + 6)
    .attr("y", 14)
    .text((term) => t`${figure(total(term))} (${figure(term.base)} base)`);

  const bars = rows
    .selectAll<SVGElement, never>("rect")
    .data(({ name, counts }) => {
      const own = data.families
        .filter(({ label }) => label in counts)
        .map(({ label }) => ({ name, label, size: counts[label]! }));
      return own.map((bar, i) => ({ ...bar, from: sum(own.slice(0, i), ({ size }) => size) }));
    })
    .join<SVGElement>("rect")
    .attr("x", ({ from }) => x(from))
    .attr("width", ({ size }) => Math.max(1, x(size) - x(0) - 1))
    .attr("y", 3)
    .attr("height", ROW - 5)
    .attr("fill", ({ label }) => colour(label));
  const describe = ({ name, label, size }: { name: string; label: string; size: number }): string =>
    t`${name}: ${count(size, t`match`, t`matches`)} by ${label}`;
  bars.append("title").text(describe);
  asButtons(bars, describe, ({ name, label }) => showConcordance({ term: name, metarule: label }));
}
