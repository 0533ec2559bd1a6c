import { Pin } from "lucide-react";
import type { ReactNode } from "react";
import type { ConcordanceQuery } from "../../project/views/concordance.ts";
import { t } from "../../text/messages/messages.ts";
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
          <b className="good">{t`${figure(summary.gained)} gained`}</b>,{" "}
          <b className="error">{t`${figure(summary.lost)} lost`}</b>{" "}
          {pinned ? t`since the pinned state` : t`by the last edit`}
        </span>
        <button
          aria-pressed={pinned}
          title={t`Keep counting from the present matches, over any number of edits`}
          onClick={() => pinResults(!pinned)}
        >
          <Pin size={13} aria-hidden /> {t`Pin this state`}
        </button>
      </div>
      <Lines
        label={t`Gained and lost matches`}
        query={CHANGES}
        empty={t`Edit the grammar: the matches that it gains and loses are listed here.`}
      />
    </>
  );
}
