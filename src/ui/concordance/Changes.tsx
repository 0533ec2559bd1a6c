import { Pin } from "lucide-react";
import type { ReactNode } from "react";
import type { ConcordanceQuery } from "../../project/views/concordance.ts";
import { pinResults, useEngine } from "../state/engine.ts";
import { EVERYTHING } from "../state/workspace.ts";
import { figure } from "../widgets/words.ts";
import { Lines } from "./Lines.tsx";

const CHANGES: ConcordanceQuery = { ...EVERYTHING, source: "changes" };

export function Changes(): ReactNode {
  const analysed = useEngine((state) => state.analysed);
  if (!analysed) return null;
  const { pinned, summary } = analysed;
  return (
    <>
      <div className="bar">
        <span className="grow">
          <b className="good">{figure(summary.gained)} gained</b>,{" "}
          <b className="error">{figure(summary.lost)} lost</b>{" "}
          {pinned ? "since the pinned state" : "by the last edit"}
        </span>
        <button
          aria-pressed={pinned}
          title="Keep counting from the present matches, over any number of edits"
          onClick={() => pinResults(!pinned)}
        >
          <Pin size={13} aria-hidden /> Pin this state
        </button>
      </div>
      <Lines
        label="Gained and lost matches"
        query={CHANGES}
        empty="Edit the grammar: the matches that it gains and loses are listed here."
      />
    </>
  );
}
