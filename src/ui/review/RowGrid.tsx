import { type ReactNode, type RefObject, useId } from "react";
import type { RowWindow } from "../state/use-window.ts";

export const ROW_HEIGHT = 28;

interface Props {
  label: string;
  length: number;
  active: number;
  rows: RowWindow;
  grid: RefObject<HTMLDivElement | null>;
  /** Nothing for a row that has not come yet. */
  cells(index: number): ReactNode;
  onSelect(index: number): void;
}

/** A long list of which one row is selected, and only those in view are drawn. */
export function RowGrid({
  label,
  length,
  active,
  rows: { scroller, shown },
  grid,
  cells,
  onSelect,
}: Props): ReactNode {
  const id = useId();
  return (
    <div
      className="lines"
      ref={(element) => {
        grid.current = element;
        if (element) scroller(element);
      }}
      role="grid"
      aria-label={label}
      aria-rowcount={length}
      aria-activedescendant={
        shown.includes(active) && cells(active) ? `${id}-${active}` : undefined
      }
      tabIndex={0}
    >
      <div role="rowgroup" style={{ height: length * ROW_HEIGHT }}>
        {shown.map(
          (index) =>
            cells(index) && (
              <div
                key={index}
                id={`${id}-${index}`}
                role="row"
                aria-rowindex={index + 1}
                aria-selected={index === active}
                style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT }}
                onClick={() => onSelect(index)}
              >
                {cells(index)}
              </div>
            ),
        )}
      </div>
    </div>
  );
}
