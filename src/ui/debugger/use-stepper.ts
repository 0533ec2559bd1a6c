import { useEffect, useState } from "react";
import { breaks, type Landmark, type Moment, type Run } from "../../project/views/debugger.ts";
import { named, t } from "../../text/messages/messages.ts";
import { ask } from "../state/engine.ts";
import { useView } from "../state/use-view.ts";
import { attempt, notify } from "../widgets/notices.ts";

/** Milliseconds between two steps when playing. */
const TEMPO = 350;

export interface Stepper {
  index: number;
  moment?: Moment;
  /** How many nodes of the step's unification are shown. */
  unified: number;
  playing: boolean;
  goTo(index: number): void;
  forward(): void;
  back(): void;
  togglePlay(): void;
  seek(landmark: Landmark, direction: 1 | -1): void;
}

/** A position in a trace. With `slowly`, a finished tree is unified one node a step. */
export function useStepper(
  run: Run,
  length: number,
  slowly: boolean,
  breakpoints: string[],
): Stepper {
  const [position, setPosition] = useState({ index: 0, unified: 0 });
  const [playing, setPlaying] = useState(false);
  const index = Math.min(position.index, length - 1);
  const moment = useView("moment", [run, index])?.value;
  const nodes = moment?.unification.length ?? 0;
  const unified = slowly ? Math.min(position.unified, nodes) : nodes;
  const arrived = moment?.index === index;
  const atEnd = index === length - 1 && unified === nodes;

  const goTo = (target: number, shown = 0): void =>
    setPosition({ index: Math.max(0, Math.min(target, length - 1)), unified: shown });
  const forward = (): void => {
    if (arrived && unified < nodes) goTo(index, unified + 1);
    else if (index < length - 1) goTo(index + 1);
  };
  const back = (): void =>
    slowly && arrived && unified > 0
      ? goTo(index, unified - 1)
      : goTo(index - 1, index > 0 ? Infinity : 0);

  useEffect(() => {
    if (!playing || !arrived) return;
    const timer = setTimeout(() => (atEnd ? setPlaying(false) : forward()), TEMPO);
    return () => clearTimeout(timer);
  });
  const [seen, setSeen] = useState(moment);
  if (seen !== moment) {
    setSeen(moment);
    if (playing && moment && breaks(moment.stack.at(-1)!, breakpoints)) setPlaying(false);
  }

  const seek = (landmark: Landmark, direction: 1 | -1): void =>
    attempt(async () => {
      const reply = await ask("seek", run, index, landmark, direction);
      if (reply?.value !== undefined) goTo(reply.value, landmark === "failure" ? Infinity : 0);
      else if (reply)
        notify(
          t`There is no ${direction > 0 ? t`later` : t`earlier`} ${typeof landmark === "string" ? named(landmark) : t`breakpoint`}.`,
        );
    });
  const togglePlay = (): void => {
    if (atEnd && !playing) goTo(0);
    setPlaying(!playing);
  };
  return { index, moment, unified, playing, goTo, forward, back, togglePlay, seek };
}
