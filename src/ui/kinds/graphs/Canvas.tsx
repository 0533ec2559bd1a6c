import { drag, linkHorizontal, select } from "d3";
import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useRef,
  useState,
} from "react";
import { type Box, FINAL, INITIAL, splitBox } from "../../../graphs/grf.ts";
import { t } from "../../../text/messages/messages.ts";
import { textWidth } from "../../tree/layout.ts";
import "./graphs.css";
import type { Arrow } from "./path.ts";

const LINE = 16;
const MOST_LINES = 14;
const MARGIN = 60;

interface Shape extends Box {
  lines: string[];
  output?: string;
  width: number;
  height: number;
}

function shapeOf(box: Box, number: number): Shape {
  const { lines: all, output } = splitBox(box.text);
  const bare = number === FINAL || (all.length === 1 && all[0] === "<E>");
  const lines = bare
    ? []
    : all.length > MOST_LINES
      ? [...all.slice(0, MOST_LINES), t`… ${all.length - MOST_LINES} more`]
      : all;
  return {
    ...box,
    lines,
    output,
    width: Math.max(6, ...lines.map((line) => textWidth(line, 12))) + 12,
    height: Math.max(1, lines.length) * LINE + 2,
  };
}

function arrow(from: Shape, to: Shape): string {
  const [x, y] = [from.x + from.width + 8, from.y];
  if (to.x >= x) return linkHorizontal()({ source: [x, y], target: [to.x, to.y] })!;
  // An arrow that goes back loops over the boxes, or between their rows.
  const level =
    Math.abs(to.y - y) > 60
      ? (y + to.y) / 2
      : Math.min(y - from.height / 2, to.y - to.height / 2) - 12;
  return `M${x},${y}C${x + 18},${y} ${x + 18},${level} ${x},${level}H${to.x}C${to.x - 18},${level} ${to.x - 18},${to.y} ${to.x},${to.y}`;
}

export interface Editing {
  choose(box: number, connecting: boolean): void;
  move(box: number, x: number, y: number): void;
  connect(from: number, to: number): void;
  add(x: number, y: number): void;
  key(event: KeyboardEvent, box: number): void;
  open(box: number): void;
}

interface Props {
  label: string;
  boxes: readonly Box[];
  /** Class names for a box. */
  lookOf(box: number): string;
  /** The arrows of a match. */
  taken?: readonly Arrow[];
  /** The boxes to draw, if not all. */
  only?: readonly number[];
  editing?: Editing;
}

/** Boxes and arrows, where the graph's file puts them. */
export function Canvas({ label, boxes, lookOf, taken, only, editing }: Props): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  const [dragged, setDragged] = useState<{ box: number; x: number; y: number; arrow: boolean }>();
  const shapes = boxes.map((box, i) =>
    shapeOf(dragged?.box === i && !dragged.arrow ? { ...box, ...dragged } : box, i),
  );
  const shown = only ?? [...shapes.keys()];
  const latest = useRef({ boxes, editing });
  useEffect(() => void (latest.current = { boxes, editing }));

  useEffect(() => {
    const numberOf = (element: Element | null): number =>
      Number(element?.closest("[data-box]")?.getAttribute("data-box") ?? NaN);
    let moved: typeof dragged;
    const behaviour = drag<SVGSVGElement, unknown, NonNullable<typeof dragged>>()
      .container(svg.current!)
      .clickDistance(3)
      .filter(
        ({ target, button }) =>
          latest.current.editing !== undefined && button === 0 && numberOf(target as Element) >= 0,
      )
      .subject(({ sourceEvent, x, y }) => {
        const target = (sourceEvent as Event).target as Element;
        const box = numberOf(target);
        return target.matches(".handle")
          ? { box, x, y, arrow: true }
          : { ...latest.current.boxes[box]!, box, arrow: false };
      })
      .on("drag", ({ subject, x, y }) =>
        setDragged(
          (moved = {
            box: subject.box,
            arrow: subject.arrow,
            x: Math.max(10, x),
            y: Math.max(10, y),
          }),
        ),
      )
      .on("end", ({ sourceEvent }) => {
        const { clientX, clientY } = sourceEvent as PointerEvent;
        const target = moved?.arrow ? numberOf(document.elementFromPoint(clientX, clientY)) : NaN;
        if (moved && !moved.arrow) latest.current.editing!.move(moved.box, moved.x, moved.y);
        else if (moved && target >= 0) latest.current.editing!.connect(moved.box, target);
        setDragged((moved = undefined));
      });
    select(svg.current!).call(behaviour);
  }, []);

  const addAt = ({ target, currentTarget, clientX, clientY }: MouseEvent): void => {
    const { left, top } = currentTarget.getBoundingClientRect();
    if (target === currentTarget) editing?.add(clientX - left, clientY - top);
  };
  const width =
    Math.max(
      ...shown.map(
        (i) => shapes[i]!.x + Math.max(shapes[i]!.width, textWidth(shapes[i]!.output ?? "", 11)),
      ),
    ) + MARGIN;
  const height = Math.max(...shown.map((i) => shapes[i]!.y + shapes[i]!.height / 2)) + MARGIN / 2;
  const source = dragged?.arrow && shapes[dragged.box];
  return (
    <svg
      ref={svg}
      className={editing ? "graph editable" : "graph"}
      role="group"
      aria-label={label}
      width={width}
      height={height}
      onDoubleClick={addAt}
    >
      {shown.flatMap((from) =>
        shapes[from]!.next.filter((to) => !only || only.includes(to)).map((to) => (
          <path
            key={`${from} ${to}`}
            className={taken?.some(([a, b]) => a === from && b === to) ? "taken" : undefined}
            d={arrow(shapes[from]!, shapes[to]!)}
          />
        )),
      )}
      {source && (
        <path
          className="taken"
          d={`M${source.x + source.width + 8},${source.y}L${dragged.x},${dragged.y}`}
        />
      )}
      {shown.map((number) => {
        const { x, y, text, lines, output, width: own, height: tall, next } = shapes[number]!;
        const name =
          number === INITIAL ? t`Initial box` : number === FINAL ? t`Final box` : t`Box ${text}`;
        const actions = editing && {
          role: "button",
          tabIndex: 0,
          "aria-label": name,
          "aria-description": t`leads to ${next.map((to) => (to === FINAL ? t`the end` : boxes[to]!.text)).join(", ") || t`nothing`}`,
          onClick: (event: MouseEvent<SVGElement>) => {
            event.currentTarget.focus();
            editing.choose(number, event.shiftKey);
          },
          onDoubleClick: () => editing.open(number),
          onKeyDown: (event: KeyboardEvent) => editing.key(event, number),
        };
        return (
          <g
            key={number}
            data-box={number}
            className={`box ${lookOf(number)}`}
            transform={`translate(${x},${y})`}
            {...actions}
          >
            <rect y={-tall / 2} width={own} height={tall} rx={lines.length > 0 ? 3 : 9} />
            {number === FINAL ? (
              <rect className="stop" x={5} y={-4} width={8} height={8} />
            ) : (
              <polygon className="handle" points={`${own},-7 ${own + 10},0 ${own},7`} />
            )}
            {lines.map((line, i) => (
              <text
                key={i}
                className={line.startsWith(":") ? "call" : undefined}
                x={6}
                y={-tall / 2 + (i + 1) * LINE - 3}
              >
                {line}
              </text>
            ))}
            {output && (
              <text className="output" y={tall / 2 + 12}>
                {output.replace(/^ | $/g, "␣")}
              </text>
            )}
          </g>
        );
      })}
    </svg>
  );
}
