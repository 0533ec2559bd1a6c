import { Check, Undo2, X } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useRef, useState } from "react";
import type { CandidateQuery, CandidateRow } from "../../../project/kinds/indexing/candidates.ts";
import { decimal, t } from "../../../text/messages/messages.ts";
import { VERDICTS } from "../../review/decisions.ts";
import { isFresh, useEngine } from "../../state/engine.ts";
import { MOVES, useRowWindow } from "../../state/use-window.ts";
import { IconButton, Select } from "../../widgets/controls.tsx";
import { ROW_HEIGHT, RowGrid } from "../../widgets/RowGrid.tsx";
import { count, figure } from "../../widgets/words.ts";
import { TextField } from "../controls.tsx";
import { Work } from "../Work.tsx";
import { CandidateDetails } from "./CandidateDetails.tsx";
import { useView } from "./client.ts";
import { accept, reject, undo, useSteps } from "./decisions.ts";
import "../../concordance/concordance.css";

/** Those of the review screen. Both ways of accepting a variant accept a candidate. */
const KEYS = new Map([
  [VERDICTS.synonym.key, accept],
  [VERDICTS.narrower.key, accept],
  [VERDICTS.reject.key, reject],
]);

/** The candidates, best first. One key decides the one that is selected, and the rest are ranked again. */
export function Candidates(): ReactNode {
  const grid = useRef<HTMLDivElement>(null);
  const [query, setQuery] = useState<CandidateQuery>({ show: "waiting", minWords: 1, search: "" });
  const [length, setLength] = useState(0);
  const [selected, select] = useState(0);
  const inView = useRowWindow(length, ROW_HEIGHT);
  const { reveal, first, last } = inView;
  const answer = useView("candidateRows", [query, first, last]);
  const steps = useSteps((state) => state.steps);
  const fresh = useEngine(isFresh);
  if ((answer.value?.length ?? 0) !== length) setLength(answer.value?.length ?? 0);

  const rowAt = (index: number): CandidateRow | undefined =>
    answer.value?.rows[index - answer.args![1]];
  const active = Math.min(selected, length - 1);
  const row = rowAt(active);
  const moveTo = (wanted: number): void => {
    const index = Math.max(0, Math.min(length - 1, wanted));
    select(index);
    reveal(index);
  };
  const take = (decide: typeof accept, own: CandidateRow | undefined): void => {
    // Until the list is ranked again, it still shows what was just decided.
    if (own && !own.known && fresh && own.key !== steps.at(-1)?.key) decide(own);
    grid.current?.focus();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const key = event.key.toUpperCase();
    const isModified = event.ctrlKey || event.metaKey || event.altKey;
    if (key === (isModified ? "Z" : "U")) undo();
    else if (!isModified && KEYS.has(key)) take(KEYS.get(key)!, row);
    else if (MOVES.has(event.key)) moveTo(active + MOVES.get(event.key)!);
    else return;
    event.preventDefault();
  };
  const ask = (change: Partial<CandidateQuery>): void => {
    setQuery({ ...query, ...change });
    moveTo(0);
  };

  return (
    <>
      <div className="bar wrap">
        <Select<CandidateQuery["show"]>
          label={t`Candidates shown`}
          value={query.show}
          options={[
            ["waiting", t`To decide`],
            ["known", t`Already held (${figure(answer.value?.known ?? 0)})`],
          ]}
          onChange={(show) => ask({ show })}
        />
        <Select
          label={t`Length`}
          value={`${query.minWords}`}
          options={[
            ["1", t`Words and phrases`],
            ["2", t`Phrases only`],
          ]}
          onChange={(words) => ask({ minWords: Number(words) })}
        />
        <TextField
          label={t`Search candidates`}
          value={query.search}
          onChange={(search) => ask({ search })}
        />
      </div>
      <Work label={t`Discovery`} answer={answer} />
      {answer.value?.length === 0 && (
        <p className="empty">
          {query.search || query.show === "known"
            ? t`No candidate passes these filters.`
            : t`No candidate term. Add texts to the corpus.`}
        </p>
      )}
      <RowGrid
        label={t`Candidates`}
        className="lines candidates"
        hidden={length === 0}
        {...{ length, active, grid, onKeyDown }}
        rows={inView}
        draw={(index) => {
          const own = rowAt(index);
          return (
            own && {
              children: <Cells row={own} onDecide={(decide) => take(decide, own)} />,
              onClick: () => moveTo(index),
            }
          );
        }}
      />
      {row && <CandidateDetails row={row} />}
      {answer.value && (
        <p className="tally">
          <span role="status">
            {steps.at(-1)?.summary ??
              t`${figure(answer.value.proposed)} proposed of ${count(length, t`candidate`, t`candidates`)}`}
          </span>
          <span className="inline">
            <kbd>{VERDICTS.synonym.key}</kbd> {t`accepts`} <kbd>{VERDICTS.reject.key}</kbd>{" "}
            {t`rejects`}
            <button disabled={steps.length === 0} onClick={undo}>
              <Undo2 size={13} aria-hidden /> {t`Undo`} <kbd>U</kbd>
            </button>
          </span>
        </p>
      )}
    </>
  );
}

function Cells({
  row,
  onDecide,
}: {
  row: CandidateRow;
  onDecide(decide: typeof accept): void;
}): ReactNode {
  const { term, forms, synonyms, frequency, score, proposed, known } = row;
  return (
    <>
      <span role="gridcell" className="wording" title={forms.join("\n")}>
        {term} <small>{synonyms.join(", ")}</small>
      </span>
      <span role="gridcell">
        {proposed && !known && <span className="pill">{t`proposed`}</span>}
      </span>
      <span role="gridcell" className="figure" title={t`Occurrences, with its variants`}>
        {figure(frequency)}×
      </span>
      <span role="gridcell" className="figure" title={t`Score, out of 100`}>
        {decimal(score, 1)}
      </span>
      <span role="gridcell" className="figure">
        {known ? (
          <span className="pill good">{t`held`}</span>
        ) : (
          <>
            <IconButton
              icon={Check}
              title={t`Accept ${term}`}
              tabIndex={-1}
              onClick={() => onDecide(accept)}
            />
            <IconButton
              icon={X}
              title={t`Reject ${term}`}
              tabIndex={-1}
              onClick={() => onDecide(reject)}
            />
          </>
        )}
      </span>
    </>
  );
}
