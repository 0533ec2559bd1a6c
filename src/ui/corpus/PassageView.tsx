import { type CSSProperties, memo, type ReactNode } from "react";
import type { Match } from "../../compounds/match/analyser.ts";
import type { MatchId, Passage } from "../../project/views/corpus.ts";
import { selectMatch, useWorkspace } from "../state/workspace.ts";
import { kindOf, type Segment, segmentsOf } from "./segments.ts";

/** More underlines than this would run into the next line. */
const LANES = 3;
const LANE_PIXELS = 3;

export const PassageView = memo(function PassageView({
  document,
  passage,
}: {
  document: string;
  passage: Passage;
}): ReactNode {
  const selected = useWorkspace((state) =>
    state.match?.document === document ? state.match : undefined,
  );
  return segmentsOf(passage).map(({ start, text, covers }) => {
    if (covers.length === 0)
      return (
        <span key={start} data-start={start}>
          {text}
        </span>
      );
    const current = covers.findIndex(({ match }) => isMatch(match, selected));
    // Each click moves to the next match under the pointer, from the shortest outwards.
    const select = (): void => {
      if (getSelection()?.isCollapsed === false) return;
      const { term, start: from, end } = covers[(current + 1) % covers.length]!.match;
      selectMatch({ document, term, start: from, end });
    };
    const matches = covers.map(({ match }) => match);
    const kind = kindOf(
      matches.find(({ advice }) => advice) ??
        matches.find(({ via }) => via.length > 0) ??
        matches[0]!,
    );
    return (
      <mark
        key={start}
        data-start={start}
        className={current >= 0 ? `${kind} selected` : kind}
        style={underlines(covers)}
        onClick={select}
      >
        {text}
      </mark>
    );
  });
});

function isMatch(match: Match, id: MatchId | undefined): boolean {
  return match.term === id?.term && match.start === id.start && match.end === id.end;
}

/** One line under the words for each match: solid for a base form, dashed for a variant. */
function underlines(covers: Segment["covers"]): CSSProperties {
  const lines = covers.filter(({ lane }) => lane < LANES);
  return {
    backgroundImage: lines.map(({ match }) => `var(--${kindOf(match)}-line)`).join(),
    backgroundPosition: lines
      .map(({ lane }) => `0 calc(100% - ${(LANES - 1 - lane) * LANE_PIXELS}px)`)
      .join(),
  };
}
