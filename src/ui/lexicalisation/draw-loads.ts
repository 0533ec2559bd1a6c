import { scaleLinear, select } from "d3";
import type { Bar, Loads } from "../../project/views/lexicalisation.ts";
import { t } from "../../text/messages/messages.ts";
import { asButtons } from "../tree/draw.ts";
import { count, figure } from "../widgets/words.ts";

const [WIDTH, LABELS, TOTALS, HEAD, ROW] = [440, 120, 110, 18, 20];
const LONGEST_LABEL = 16;

function describe({ word, load, rules }: Bar): string {
  return t`${word}: load ${figure(load)}, ${count(rules, t`rule`, t`rules`)}`;
}

/** Draws a bar for each word, and a line at the lower bound. Bars that stay keep the focus. */
export function drawLoads(
  element: SVGSVGElement,
  { threshold, lowerBound, bars }: Loads,
  selected: string | null | undefined,
  onSelect: (word: string) => void,
): void {
  const x = scaleLinear([0, threshold], [LABELS, WIDTH - TOTALS]);
  const height = HEAD + bars.rows.length * ROW;
  const svg = select(element).attr("viewBox", `0 0 ${WIDTH} ${height}`);

  const rows = svg
    .selectAll<SVGElement, Bar>("g.word")
    .data(bars.rows, ({ word }) => word)
    .join<SVGElement>((enter) => {
      const row = enter.append<SVGElement>("g").attr("class", "word");
      row.append("title");
      row.append("rect").attr("class", "band").attr("width", WIDTH).attr("height", ROW);
      row.append("rect").attr("class", "load").attr("x", LABELS).attr("y", 4).attr("height", 12);
      row
        .append("text")
        .attr("class", "name")
        .attr("x", LABELS - 8)
        .attr("y", 14);
      row
        .append("text")
        .attr("class", "total")
        .attr("x", x(threshold) + 8)
        .attr("y", 14);
      return row;
    })
    .attr("transform", (_, i) => `translate(0,${HEAD + i * ROW})`)
    .attr("aria-pressed", ({ word }) => word === selected);
  rows.select("title").text(describe);
  rows.select(".load").attr("width", ({ load }) => Math.max(1, x(load) - LABELS));
  rows
    .select(".name")
    .text(({ word }) =>
      word.length > LONGEST_LABEL ? `${word.slice(0, LONGEST_LABEL - 1)}…` : word,
    );
  rows
    .select(".total")
    .text(({ load, rules }) => `${figure(load)} · ${count(rules, t`rule`, t`rules`)}`);
  asButtons(rows, describe, ({ word }) => onSelect(word));

  svg.select(".bound").remove();
  const bound = svg
    .append("g")
    .attr("class", "bound")
    .attr("transform", `translate(${x(lowerBound)},0)`);
  bound
    .append("line")
    .attr("y1", HEAD - 3)
    .attr("y2", height);
  bound
    .append("text")
    .attr("y", HEAD - 6)
    .text(t`lower bound ${figure(lowerBound)}`);
}
