import { useVirtualizer } from "@tanstack/react-virtual";
import { type ReactNode, useEffect, useRef } from "react";
import { t } from "../../text/messages/messages.ts";
import { ask, useEngine } from "../state/engine.ts";
import { ASIDE_DELAY, useView } from "../state/use-view.ts";
import { OVERSCAN, rangeAround } from "../state/use-window.ts";
import { askWhyNot, useWorkspace } from "../state/workspace.ts";
import { PassageView } from "./PassageView.tsx";
import { selectedWords } from "./pointer.ts";
import { TokenHover } from "./TokenHover.tsx";

const ESTIMATED_HEIGHT = 60;

export function CorpusView({ document, count }: { document: string; count: number }): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const virtual = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ESTIMATED_HEIGHT,
    overscan: OVERSCAN,
    useFlushSync: false,
  });
  const items = virtual.getVirtualItems();
  const { first, last } = rangeAround(items[0]?.index ?? 0, items.at(-1)?.index ?? 0);
  const hidden = useWorkspace((state) => state.resultsTab !== "corpus");
  const answer = useView("passages", [document, first, last], hidden ? ASIDE_DELAY : 0);
  const preview = useEngine(({ preview }) =>
    preview?.document === document ? preview : undefined,
  );
  useEffect(() => {
    if (answer && preview) useEngine.setState({ preview: undefined });
  }, [answer, preview]);
  const reveal = useWorkspace((state) => state.revealText);

  useEffect(() => {
    if (reveal?.document !== document) return;
    void ask("passageAt", document, reveal.start).then(
      (reply) => reply && virtual.scrollToIndex(Math.max(0, reply.value), { align: "start" }),
    );
  }, [reveal, document, virtual]);

  // Once the passage is drawn, the words themselves are brought into view.
  useEffect(() => {
    const pieces = [...scroller.current!.querySelectorAll<HTMLElement>("[data-start]")];
    const target =
      reveal &&
      pieces.find(
        ({ dataset, textContent }) =>
          Number(dataset.start) <= reveal.start &&
          reveal.start < Number(dataset.start) + textContent.length,
      );
    if (!target) return;
    const timer = setTimeout(() => {
      target.scrollIntoView({ block: "center" });
      useWorkspace.setState({ revealText: undefined });
    }, 100);
    return () => clearTimeout(timer);
  });

  const explainSelection = (): void => {
    const question = selectedWords();
    if (question) askWhyNot(question);
  };
  return (
    <div
      className="corpus"
      ref={scroller}
      role="region"
      aria-label={t`Corpus text`}
      tabIndex={0}
      onMouseUp={explainSelection}
    >
      <div style={{ height: virtual.getTotalSize(), position: "relative" }}>
        {items.map(({ index, start }) => {
          const passage = answer ? answer.value[index - answer.args[1]] : preview?.passages[index];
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
      <TokenHover document={document} area={scroller} />
    </div>
  );
}
