import type { ReactNode } from "react";
import type { CandidateRow } from "../../../project/kinds/indexing/candidates.ts";
import { decimal, t } from "../../../text/messages/messages.ts";
import { revealText } from "../../state/workspace.ts";
import { SketchTree } from "../../tree/SketchTree.tsx";
import { figure } from "../../widgets/words.ts";
import { Work } from "../Work.tsx";
import { useView } from "./client.ts";

/** What each reason means when it raises a candidate, and when it lowers one. */
const REASONS: Record<keyof CandidateRow["reasons"], [string, string]> = {
  frequency: [t`frequent`, t`rare in so large a corpus`],
  specificity: [t`commoner here than in general language`, t`common in general language`],
  spread: [t`comes back, or in bursts`, ""],
  nesting: ["", t`often part of a longer phrase`],
  roots: [t`has a learned root`, ""],
  structure: ["", t`a structure that terms seldom have`],
  words: ["", t`a vague word, a name or a symbol`],
  variants: [t`has variants or an acronym`, ""],
  decisions: [t`like the terms that you have`, t`like what you rejected`],
};
const LEAST_SHOWN = 0.15;

function Reasons({ reasons }: CandidateRow): ReactNode {
  const shown = Object.entries(reasons)
    .filter(([, odds]) => Math.abs(odds) >= LEAST_SHOWN)
    .sort(([, a], [, b]) => b - a);
  return (
    <ul className="reasons" aria-label={t`Why it ranks here`}>
      {shown.map(([name, odds]) => (
        <li key={name} className={odds > 0 ? "pill good" : "pill bad"}>
          {odds > 0 ? "+" : "−"}
          {decimal(Math.abs(odds), 1)}{" "}
          {REASONS[name as keyof typeof REASONS][Number(odds < 0)] || name}
        </li>
      ))}
    </ul>
  );
}

export function CandidateDetails({ row }: { row: CandidateRow }): ReactNode {
  const answer = useView("candidateDetails", [row.key]);
  return (
    <section className="half" aria-label={t`Candidate`} tabIndex={0}>
      <Reasons {...row} />
      <Work label={t`Looking for variants`} answer={answer} />
      {answer.value?.groups.map(({ title, count: total, contexts }) => (
        <div key={title}>
          <p className="caption">
            <b>{title || t`as it stands`}</b> ({figure(total)})
          </p>
          {contexts.map((place) => (
            <button
              key={`${place.document} ${place.start} ${place.end}`}
              className="plain context"
              onClick={() => revealText(place)}
            >
              <span>{place.left}</span>
              <b>{place.text}</b>
              <span>{place.right}</span>
            </button>
          ))}
        </div>
      ))}
      {answer.value && (
        <div className="tree-frame">
          <SketchTree sketch={answer.value.graph} label={t`Broader and narrower terms`} />
        </div>
      )}
    </section>
  );
}
