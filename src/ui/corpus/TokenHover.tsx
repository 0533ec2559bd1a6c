import { type ReactNode, type RefObject, useEffect, useState } from "react";
import { useView } from "../state/use-view.ts";
import { offsetAt } from "./pointer.ts";
import { Readings } from "./Readings.tsx";

const DELAY = 450;
const WIDTH = 340;

/** Shows the readings of the token that the pointer rests on, and the terms that cover it. */
export function TokenHover({
  document,
  area,
}: {
  document: string;
  area: RefObject<HTMLElement | null>;
}): ReactNode {
  const [rest, setRest] = useState<{ x: number; y: number; offset: number }>();
  const answer = useView("readingsAt", rest && [document, rest.offset]);

  useEffect(() => {
    const listening = new AbortController();
    let timer: ReturnType<typeof setTimeout>;
    const hide = (): void => {
      clearTimeout(timer);
      setRest(undefined);
    };
    const wait = ({ clientX: x, clientY: y, buttons }: PointerEvent): void => {
      hide();
      if (buttons !== 0) return;
      timer = setTimeout(() => {
        const offset = offsetAt(x, y);
        if (offset !== undefined) setRest({ x, y, offset });
      }, DELAY);
    };
    area.current!.addEventListener("pointermove", wait, listening);
    for (const type of ["pointerleave", "pointerdown", "scroll"])
      area.current!.addEventListener(type, hide, listening);
    return () => {
      listening.abort();
      clearTimeout(timer);
    };
  }, [area]);

  if (!rest || answer?.args[1] !== rest.offset || answer.value.words.length === 0) return null;
  const { x, y } = rest;
  const style = {
    left: Math.min(x, innerWidth - WIDTH - 8),
    maxWidth: WIDTH,
    ...(y < innerHeight / 2 ? { top: y + 18 } : { bottom: innerHeight - y + 14 }),
  };
  return (
    <div className="popup token-hover" role="tooltip" style={style}>
      {answer.value.matches.map(({ term, via, advice }, i) => (
        <div key={i}>
          <b className="term">&lt;{term}&gt;</b> {via.join(", ")}
          {advice && <div className="error">{advice}</div>}
        </div>
      ))}
      <Readings words={answer.value.words} />
    </div>
  );
}
