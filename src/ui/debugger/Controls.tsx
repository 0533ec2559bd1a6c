import { area, curveStep, max, scaleLinear } from "d3";
import {
  CircleCheck,
  CircleX,
  FastForward,
  Pause,
  Play,
  SkipBack,
  StepBack,
  StepForward,
} from "lucide-react";
import { type KeyboardEvent, memo, type ReactNode } from "react";
import type { TraceOutline } from "../../project/views/debugger.ts";
import { t } from "../../text/messages/messages.ts";
import { IconButton } from "../widgets/controls.tsx";
import { figure } from "../widgets/words.ts";
import type { Stepper } from "./use-stepper.ts";

/** Steps by key, unless a field has the focus. Shift goes backwards. */
export function stepByKey(event: KeyboardEvent, stepper: Stepper, breakpoints: string[]): void {
  const { target, key, shiftKey, ctrlKey, metaKey, altKey } = event;
  if (
    ctrlKey ||
    metaKey ||
    altKey ||
    (target instanceof HTMLInputElement && target.type === "text")
  )
    return;
  const direction = shiftKey ? -1 : 1;
  const actions: Partial<Record<string, () => void>> = {
    arrowright: stepper.forward,
    arrowleft: stepper.back,
    home: () => stepper.goTo(0),
    end: () => stepper.goTo(Infinity),
    p: stepper.togglePlay,
    f: () => stepper.seek("failure", direction),
    s: () => stepper.seek("solution", direction),
    b: () => stepper.seek({ breakpoints }, direction),
  };
  const action = actions[key.toLowerCase()];
  if (!action) return;
  event.preventDefault();
  action();
}

export function Controls({
  stepper,
  outline,
  breakpoints,
}: {
  stepper: Stepper;
  outline: TraceOutline;
  breakpoints: string[];
}): ReactNode {
  const { index, playing } = stepper;
  return (
    <>
      <div className="bar wrap" role="toolbar" aria-label={t`Stepping`}>
        <IconButton
          icon={SkipBack}
          title={t`First step`}
          keys="Home"
          onClick={() => stepper.goTo(0)}
        />
        <IconButton icon={StepBack} title={t`Back`} keys="←" onClick={stepper.back} />
        <IconButton
          icon={playing ? Pause : Play}
          title={playing ? t`Pause` : t`Play`}
          keys="P"
          onClick={stepper.togglePlay}
        />
        <IconButton icon={StepForward} title={t`Forward`} keys="→" onClick={stepper.forward} />
        <button
          title={t`F; with Shift, the one before`}
          onClick={(event) => stepper.seek("failure", event.shiftKey ? -1 : 1)}
        >
          <CircleX className="error" size={13} aria-hidden /> {t`Next failure`}
        </button>
        <button
          title={t`S; with Shift, the one before`}
          onClick={(event) => stepper.seek("solution", event.shiftKey ? -1 : 1)}
        >
          <CircleCheck className="good" size={13} aria-hidden /> {t`Next solution`}
        </button>
        <IconButton
          icon={FastForward}
          title={t`Next breakpoint`}
          keys="B"
          disabled={breakpoints.length === 0}
          onClick={() => stepper.seek({ breakpoints }, 1)}
        />
        <span className="counter">
          {t`Step`} <b>{figure(index + 1)}</b> {t`of ${figure(outline.length)}`}
        </span>
        {outline.truncated && <span className="pill warning">{t`cut short at the limit`}</span>}
      </div>
      <div className="timeline">
        <Timeline bins={outline.timeline} />
        <input
          type="range"
          aria-label={t`Step`}
          min={1}
          max={outline.length}
          value={index + 1}
          onChange={(event) => stepper.goTo(Number(event.target.value) - 1)}
        />
      </div>
    </>
  );
}

const HEIGHT = 30;

/** The height of the stack over the whole run, with its solutions above and its failures below. */
const Timeline = memo(function Timeline({ bins }: { bins: TraceOutline["timeline"] }): ReactNode {
  const y = scaleLinear([0, max(bins, ({ height }) => height) ?? 1], [HEIGHT - 4, 5]);
  const shape = area<(typeof bins)[number]>(
    (_, i) => i,
    y(0),
    ({ height }) => y(height),
  ).curve(curveStep);
  return (
    <svg
      viewBox={`0 0 ${Math.max(1, bins.length - 1)} ${HEIGHT}`}
      preserveAspectRatio="none"
      aria-hidden
    >
      <path d={shape(bins) ?? ""} />
      {bins.map(
        ({ match }, i) =>
          match && <rect key={i} className="solution" x={i - 0.45} width={0.9} height={4} />,
      )}
      {bins.map(
        ({ failure }, i) =>
          failure && (
            <rect key={i} className="failure" x={i - 0.45} y={HEIGHT - 4} width={0.9} height={4} />
          ),
      )}
    </svg>
  );
});
