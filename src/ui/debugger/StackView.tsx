import { select } from "d3";
import { type ReactNode, useLayoutEffect, useRef } from "react";
import type { Block, Moment } from "../../project/views/debugger.ts";
import { t } from "../../text/messages/messages.ts";
import { textWidth } from "../tree/layout.ts";

const [WIDTH, ROW, RANKS] = [250, 20, 36];

interface Row extends Block {
  undone: boolean;
}

function rankOf({ kind, rank, options }: Block): string {
  return kind === "leaf" ? "F" : `${rank}/${options}`;
}

function isOpenChoice({ choice, rank, options }: Block): boolean {
  return choice && options > 1 && rank < options;
}

/** The stack of the thesis's figures 19 and 20, from its bottom down, then what was just popped. */
export function StackView({ moment }: { moment: Moment }): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  useLayoutEffect(() => draw(svg.current!, moment), [moment]);
  return (
    <div className="stack-frame" role="region" aria-label={t`Stack view`} tabIndex={0}>
      <p className="caption">
        {t`Stack.`} <span className="choice-key">◆</span>{" "}
        {t`marks a choice still open; F is a word of the text.`}
      </p>
      <svg ref={svg} className="stack" width={WIDTH}>
        <g role="list" aria-label={t`Stack`} />
        <g role="list" aria-label={t`Undone by backtracking`} />
      </svg>
    </div>
  );
}

function draw(element: SVGSVGElement, { stack, undone, resumesAt, index }: Moment): void {
  const groups = [
    stack.map((block) => ({ ...block, undone: false })),
    undone.map((block) => ({ ...block, undone: true })),
  ];
  const gap = undone.length > 0 ? 6 : 0;
  const rows = select(element)
    .attr("height", (stack.length + undone.length) * ROW + gap + 2)
    .selectChildren<SVGGElement, unknown>("g")
    .data(groups)
    .selectAll<SVGGElement, Row>("g")
    .data((group) => group)
    .join((enter) => {
      const row = enter.append("g").attr("role", "listitem");
      row.append("title");
      row
        .append("rect")
        .attr("x", 22)
        .attr("width", WIDTH - 24)
        .attr("height", ROW - 2)
        .attr("rx", 3);
      for (const [name, x] of Object.entries({ height: 17, label: 27, rank: WIDTH - 6 }))
        row.append("text").attr("class", name).attr("x", x).attr("y", 13);
      return row;
    })
    .attr(
      "transform",
      (row, i) => `translate(0,${1 + i * ROW + (row.undone ? stack.length * ROW + gap : 0)})`,
    )
    .attr("class", (row) =>
      row.undone
        ? "undone"
        : [
            row.kind,
            row.step === index && `current ${row.outcome ?? ""}`,
            isOpenChoice(row) && "open",
            row.step === resumesAt && "resumes",
          ]
            .filter(Boolean)
            .join(" "),
    )
    .attr(
      "aria-label",
      (row) =>
        `${row.label}, ${rankOf(row)}${!row.undone && isOpenChoice(row) ? t`, choice point` : ""}`,
    );
  rows.select("title").text((row) => row.label);
  rows.select(".height").text((row) => row.height);
  rows.select(".label").text((row) => shortened(row.label, WIDTH - 40 - RANKS));
  rows.select(".rank").text((row) => (!row.undone && isOpenChoice(row) ? "◆ " : "") + rankOf(row));
  element.querySelector(".current")?.scrollIntoView({ block: "nearest" });
}

function shortened(text: string, width: number): string {
  const ratio = width / textWidth(text, 11.5);
  return ratio >= 1 ? text : `${text.slice(0, Math.floor(text.length * ratio) - 1)}…`;
}
