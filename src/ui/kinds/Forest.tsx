import type { ReactNode } from "react";
import type { Sketch } from "../../chart/sketch.ts";
import { t } from "../../text/messages/messages.ts";
import { SketchTree } from "../tree/SketchTree.tsx";

/** Several trees side by side. */
export function Forest({
  label,
  sketches,
}: {
  label: string;
  sketches: readonly Sketch[];
}): ReactNode {
  return (
    <div className="forest" role="group" aria-label={label}>
      {sketches.map((sketch, i) => (
        <SketchTree key={i} sketch={sketch} label={t`${label}, part ${i + 1}`} />
      ))}
    </div>
  );
}
