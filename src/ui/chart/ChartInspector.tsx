import { select } from "d3";
import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import type { ChartView, TableCell } from "../../chart/inspect.ts";
import { t } from "../../text/messages/messages.ts";
import { asButtons, SMALLEST_SCALE } from "../tree/draw.ts";
import { textWidth } from "../tree/layout.ts";
import "./chart.css";

const ROW = 22;

/** The triangle of all constituents. Choosing a cell shows how each was built, and Earley's items at its end. */
export function ChartInspector({ chart }: { chart: ChartView }): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  const [span, setSpan] = useState<[number, number]>();
  const { words, cells, sets } = chart;
  const cell = cells.find(({ from, to }) => from === span?.[0] && to === span[1]) ?? cells.at(-1);
  useLayoutEffect(
    () => draw(svg.current!, chart, cell, ({ from, to }) => setSpan([from, to])),
    [chart, cell],
  );
  return (
    <div className="chart">
      <div className="tree-frame">
        <svg ref={svg} role="group" aria-label={t`Chart`} />
      </div>
      {cell && (
        <div className="columns">
          <section aria-label={t`Constituents`}>
            <h4>{words.slice(cell.from, cell.to).join(" ")}</h4>
            {cell.entries.map(({ symbol, value, derivations, useful }, i) => (
              <p key={i} className={useful ? undefined : "unused"}>
                <b>{symbol}</b> <small>{value}</small>{" "}
                {derivations
                  .map((children) => `→ ${children.map((child) => child.symbol).join(" ")}`)
                  .join("  ")}
              </p>
            ))}
          </section>
          {sets && (
            <section aria-label={t`Earley's items`}>
              <h4>{t`Earley’s items after word ${cell.to}`}</h4>
              {sets[cell.to]!.map(({ item, origin, lookahead }, i) => (
                <p key={i}>
                  <code>{item}</code>{" "}
                  <small>{t`from ${origin}, before ${lookahead.join(" ")}`}</small>
                </p>
              ))}
            </section>
          )}
        </div>
      )}
    </div>
  );
}

function draw(
  element: SVGSVGElement,
  { words, cells }: ChartView,
  chosen: TableCell | undefined,
  choose: (cell: TableCell) => void,
): void {
  const label = ({ entries }: TableCell): string =>
    [...new Set(entries.map(({ symbol }) => symbol))].join(" ");
  const column =
    10 +
    Math.max(
      30,
      ...words.map((word) => textWidth(word, 12, 600)),
      ...cells.map((cell) => textWidth(label(cell), 11)),
    );
  const height = Math.max(1, ...cells.map(({ from, to }) => to - from)) * ROW;
  const svg = select(element)
    .attr("width", words.length * column)
    .attr("viewBox", `0 0 ${words.length * column} ${height + ROW}`)
    .style("min-width", `${words.length * column * SMALLEST_SCALE}px`);
  svg
    .selectAll<SVGElement, string>("text.word")
    .data(words)
    .join("text")
    .attr("class", "word")
    .attr("x", (_, i) => (i + 0.5) * column)
    .attr("y", height + 16)
    .text((word) => word);
  const boxes = svg
    .selectAll<SVGElement, TableCell>("g")
    .data(cells, ({ from, to }) => `${from} ${to}`)
    .join<SVGElement>((enter) =>
      enter
        .append<SVGElement>("g")
        .call((box) => box.append("rect"))
        .call((box) => box.append("text")),
    )
    .attr("class", (cell) =>
      cell === chosen ? "chosen" : cell.entries.some(({ useful }) => useful) ? "useful" : null,
    )
    .attr(
      "transform",
      ({ from, to }) => `translate(${((from + to) / 2) * column},${height - (to - from) * ROW})`,
    );
  boxes
    .select("rect")
    .attr("x", 2 - column / 2)
    .attr("y", 1)
    .attr("width", column - 4)
    .attr("height", ROW - 3)
    .attr("rx", 4);
  boxes.select("text").attr("y", 14).text(label);
  asButtons(
    boxes,
    (cell) => `${words.slice(cell.from, cell.to).join(" ")}: ${label(cell)}`,
    choose,
  );
}
