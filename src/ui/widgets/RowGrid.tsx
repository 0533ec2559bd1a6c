import { type HTMLAttributes, type ReactNode, type RefObject, useId } from "react";
import type { RowWindow } from "../state/use-window.ts";

export const ROW_HEIGHT = 28;

type Attributes = HTMLAttributes<HTMLDivElement>;

interface Props extends Pick<Attributes, "className" | "hidden" | "onKeyDown"> {
  label: string;
  length: number;
  active: number;
  rows: RowWindow;
  grid?: RefObject<HTMLDivElement | null>;
  /** A row's cells and handlers, or nothing if it has not come yet. */
  draw(index: number): Attributes | undefined;
}

/** A long list of which one row is selected, and only those in view are drawn. */
export function RowGrid({
  label,
  length,
  active,
  rows: { scroller, shown, height },
  grid,
  draw,
  ...attributes
}: Props): ReactNode {
  const id = useId();
  return (
    <div
      className="lines"
      {...attributes}
      ref={(element) => {
        if (grid) grid.current = element;
        if (element) scroller(element);
      }}
      role="grid"
      aria-label={label}
      aria-rowcount={length}
      aria-activedescendant={shown.includes(active) && draw(active) ? `${id}-${active}` : undefined}
      tabIndex={0}
    >
      <div role="rowgroup" style={{ height: length * height }}>
        {shown.map((index) => {
          const row = draw(index);
          return (
            row && (
              <div
                key={index}
                {...row}
                id={`${id}-${index}`}
                role="row"
                aria-rowindex={index + 1}
                aria-selected={index === active}
                style={{ top: index * height, height }}
              />
            )
          );
        })}
      </div>
    </div>
  );
}
