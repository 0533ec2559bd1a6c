import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef } from "react";
import type { Loads } from "../../project/views/lexicalisation.ts";
import { t } from "../../text/messages/messages.ts";
import { drawLoads } from "./draw-loads.ts";

export function LoadChart(props: {
  loads: Loads;
  selected: string | null | undefined;
  onSelect(word: string): void;
}): ReactNode {
  const { loads, selected, onSelect } = props;
  const svg = useRef<SVGSVGElement>(null);
  useLayoutEffect(
    () => drawLoads(svg.current!, loads, selected, onSelect),
    [loads, selected, onSelect],
  );
  return <svg ref={svg} role="group" aria-label={t`Load per word`} onKeyDown={moveFocus} />;
}

function moveFocus(event: KeyboardEvent<SVGSVGElement>): void {
  if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
  event.preventDefault();
  const bars = [...event.currentTarget.querySelectorAll<SVGElement>(".word")];
  bars[bars.indexOf(event.target as SVGElement) + (event.key === "ArrowUp" ? -1 : 1)]?.focus();
}
