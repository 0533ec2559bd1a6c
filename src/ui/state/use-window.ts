import { useVirtualizer, type Virtualizer } from "@tanstack/react-virtual";
import { type RefObject, useRef } from "react";

export interface RowWindow {
  scroller: RefObject<HTMLDivElement | null>;
  virtual: Virtualizer<HTMLDivElement, Element>;
  /** The rows to ask the worker for: those in view, rounded out so that scrolling seldom waits. */
  first: number;
  last: number;
}

const PAGE = 20;

/** Shows only the visible part of a long list whose rows are about `height` pixels high. */
export function useRowWindow(count: number, height: number): RowWindow {
  const scroller = useRef<HTMLDivElement>(null);
  const virtual = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    overscan: 4,
    useFlushSync: false,
  });
  const items = virtual.getVirtualItems();
  const first = Math.max(0, Math.floor((items[0]?.index ?? 0) / PAGE) - 1) * PAGE;
  const last = (Math.floor((items.at(-1)?.index ?? 0) / PAGE) + 3) * PAGE;
  return { scroller, virtual, first, last };
}
