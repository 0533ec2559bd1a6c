import { useVirtualizer } from "@tanstack/react-virtual";
import { type ReactNode, useRef } from "react";
import { useView } from "../state/use-view.ts";
import { PassageView } from "./PassageView.tsx";
import "./corpus.css";

/** Passages are asked for in pages of this many, so that scrolling seldom waits. */
const PAGE = 20;
const ESTIMATED_HEIGHT = 60;

export function CorpusView({ document, count }: { document: string; count: number }): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const virtual = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ESTIMATED_HEIGHT,
    overscan: 4,
  });
  const items = virtual.getVirtualItems();
  const first = Math.max(0, Math.floor((items[0]?.index ?? 0) / PAGE) - 1) * PAGE;
  const last = (Math.floor((items.at(-1)?.index ?? 0) / PAGE) + 2) * PAGE;
  const answer = useView("passages", [document, first, last]);

  return (
    <div className="corpus" ref={scroller} role="region" aria-label="Corpus text" tabIndex={0}>
      <div style={{ height: virtual.getTotalSize(), position: "relative" }}>
        {items.map(({ index, start }) => {
          const passage = answer?.value[index - answer.args[1]];
          return (
            passage && (
              <p
                key={index}
                data-index={index}
                ref={virtual.measureElement}
                style={{ transform: `translateY(${start}px)` }}
              >
                <PassageView document={document} passage={passage} />
              </p>
            )
          );
        })}
      </div>
    </div>
  );
}
