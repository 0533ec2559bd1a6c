import { useLayoutEffect, useState } from "react";

/** The rows to ask the worker for: those in view, rounded out so that scrolling seldom waits. */
export interface RowRange {
  first: number;
  last: number;
}

export interface RowWindow extends RowRange {
  /** The `ref` of the element that scrolls. */
  scroller(element: HTMLDivElement | null): void;
  /** Of each row, in pixels. */
  height: number;
  /** The indices of the rows to draw. */
  shown: number[];
  /** The heights of the rows that are left out, above those and below. */
  above: number;
  below: number;
  /** Scrolls no more than it takes to show a row. */
  reveal(index: number): void;
}

const PAGE = 20;
/** Rows drawn beyond each edge. */
export const OVERSCAN = 4;

/** By key, how many rows the selection moves. */
export const MOVES = new Map(
  Object.entries({
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: 10,
    PageUp: -10,
    End: Infinity,
    Home: -Infinity,
  }),
);

export function rangeAround(top: number, bottom: number): RowRange {
  return {
    first: Math.max(0, Math.floor(top / PAGE) - 1) * PAGE,
    last: (Math.floor(bottom / PAGE) + 3) * PAGE,
  };
}

/**
 * Shows only the visible part of a long list whose rows are all `height` pixels high. A virtualiser
 * would lay out every row again whenever an edit changes their number.
 */
export function useRowWindow(count: number, height: number): RowWindow {
  const [element, scroller] = useState<HTMLDivElement | null>(null);
  const [scrolled, setScrolled] = useState(0);
  const [fitting, setFitting] = useState(0);
  useLayoutEffect(() => {
    if (!element) return;
    const measure = (): void => {
      setScrolled(Math.floor(element.scrollTop / height));
      setFitting(Math.ceil(element.clientHeight / height) + 1);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener("scroll", measure, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener("scroll", measure);
    };
  }, [element, height]);

  const end = Math.min(count, scrolled + fitting + OVERSCAN);
  const start = Math.max(0, Math.min(scrolled, count - fitting) - OVERSCAN);
  return {
    ...rangeAround(start, end),
    scroller,
    height,
    shown: Array.from({ length: end - start }, (_, i) => start + i),
    above: start * height,
    below: (count - end) * height,
    reveal(index) {
      if (!element) return;
      const [least, most] = [(index + 1) * height - element.clientHeight, index * height];
      element.scrollTo({ top: Math.min(most, Math.max(least, element.scrollTop)) });
    },
  };
}
