import { type KeyboardEvent, type ReactNode, useRef, useState } from "react";
import { RELATIONS } from "../../compounds/model.ts";
import type { Verdict } from "../../compounds/notation/syntax.ts";
import type { ReviewQuery, ReviewRow } from "../../project/views/review.ts";
import { named, t } from "../../text/messages/messages.ts";
import { useEngine } from "../state/engine.ts";
import { useView } from "../state/use-view.ts";
import { MOVES, useRowWindow } from "../state/use-window.ts";
import { revealText, showConcordance } from "../state/workspace.ts";
import { Start } from "../terms/Start.tsx";
import { Select } from "../widgets/controls.tsx";
import { count, figure } from "../widgets/words.ts";
import { decide, undo, VERDICTS } from "./decisions.ts";
import { ROW_HEIGHT, RowGrid } from "../widgets/RowGrid.tsx";
import { Tally } from "./Tally.tsx";

const KEYED = Object.entries(VERDICTS) as [Verdict, (typeof VERDICTS)[Verdict]][];
const EMPTY: Record<ReviewQuery["show"], string> = {
  waiting: t`No variant waits for a decision.`,
  decided: t`Nothing has been decided yet.`,
  listed: t`No variant is another concept's term.`,
};

/** The distinct variants, commonest first. One key decides the one that is selected. */
export function Variants(): ReactNode {
  const grid = useRef<HTMLDivElement>(null);
  const [query, setQuery] = useState<ReviewQuery>({ show: "waiting", relation: "", search: "" });
  const [length, setLength] = useState(0);
  // Rows come and go with each decision, so the selection follows its row where it can.
  const [selected, select] = useState<{ key?: string; index: number }>({ index: 0 });
  const inView = useRowWindow(length, ROW_HEIGHT);
  const { reveal, first, last } = inView;
  const answer = useView("reviewRows", [query, first, last]);
  const hasTerms = useEngine(({ analysed }) => (analysed?.summary.terms ?? 1) > 0);
  if (answer && answer.value.length !== length) setLength(answer.value.length);
  if (!hasTerms) return <Start />;
  if (!answer) return <p className="empty">{t`Gathering the variants…`}</p>;

  const { rows, totals } = answer.value;
  const offset = answer.args[1];
  const rowAt = (index: number): ReviewRow | undefined => rows[index - offset];
  const found = rows.findIndex(({ key }) => key === selected.key);
  const active = found >= 0 ? offset + found : Math.min(selected.index, length - 1);
  const row = rowAt(active);
  const moveTo = (wanted: number): void => {
    const index = Math.max(0, Math.min(length - 1, wanted));
    select({ key: rowAt(index)?.key, index });
    reveal(index);
  };
  const take = (verdict: Verdict | undefined): void => {
    if (!row) return;
    decide(row, verdict);
    if (!(verdict && row.verdict)) select({ key: rowAt(active + 1)?.key, index: active });
    grid.current?.focus();
  };
  const takeBack = (): void => {
    const step = undo();
    if (step) select({ key: step.key, index: active });
    grid.current?.focus();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if ((event.target as Element).matches("input, select") || event.altKey) return;
    const key = event.key.toUpperCase();
    const verdict = KEYED.find(([, each]) => each.key === key)?.[0];
    const isList = event.target === grid.current;
    if (event.ctrlKey || event.metaKey) {
      if (key !== "Z") return;
      takeBack();
    } else if (verdict) take(verdict);
    else if (key === "U") takeBack();
    else if (key === "DELETE" && row?.verdict) take(undefined);
    else if (isList && MOVES.has(event.key)) moveTo(active + MOVES.get(event.key)!);
    else if (isList && key === "ENTER" && row?.contexts[0]) revealText(row.contexts[0]);
    else return;
    event.preventDefault();
  };
  const ask = (change: Partial<ReviewQuery>): void => {
    setQuery({ ...query, ...change });
    select({ index: 0 });
    reveal(0);
  };

  return (
    <div className="review" onKeyDown={onKeyDown}>
      <div className="bar wrap">
        <Select<ReviewQuery["show"]>
          label={t`Variants shown`}
          value={query.show}
          options={[
            ["waiting", t`To review (${figure(totals.waiting)})`],
            ["decided", t`Decided (${figure(totals.decided)})`],
            ["listed", t`Already listed (${figure(totals.listed)})`],
          ]}
          onChange={(show) => ask({ show })}
        />
        <Select<ReviewQuery["relation"]>
          label={t`Relation`}
          value={query.relation}
          options={[
            ["", t`Any relation`],
            ...RELATIONS.map((each): [typeof each, string] => [each, named(each)]),
          ]}
          onChange={(relation) => ask({ relation })}
        />
        <input
          className="grow"
          type="search"
          aria-label={t`Search the variants`}
          placeholder={t`Search variants and terms`}
          value={query.search}
          onChange={(event) => ask({ search: event.target.value })}
        />
      </div>
      {length === 0 && (
        <p className="empty">
          {query.search || query.relation ? t`Nothing passes these filters.` : EMPTY[query.show]}
        </p>
      )}
      <RowGrid
        label={t`Variants`}
        {...{ length, active, grid }}
        rows={inView}
        draw={(index) =>
          rowAt(index) && { children: <Cells {...rowAt(index)!} />, onClick: () => moveTo(index) }
        }
      />
      {row && <Detail row={row} onDecide={take} />}
      <Tally onUndo={takeBack} />
    </div>
  );
}

function Cells({ count: matches, wording, term, relation, verdict }: ReviewRow): ReactNode {
  return (
    <>
      <span role="gridcell" className="figure">
        {verdict === "reject" ? "" : figure(matches)}
      </span>
      <span role="gridcell" className="wording" title={wording}>
        {wording}
      </span>
      <span role="gridcell">
        <span className={verdict ? `pill ${verdict === "reject" ? "bad" : "good"}` : "pill"}>
          {named(verdict ?? relation ?? "")}
        </span>
      </span>
      <span role="gridcell" className="term" title={term}>
        {term}
      </span>
    </>
  );
}

function Detail({
  row,
  onDecide,
}: {
  row: ReviewRow;
  onDecide(verdict: Verdict | undefined): void;
}): ReactNode {
  const { wording, term, title, through, families, listedAs, contexts, verdict } = row;
  return (
    <section className="review-detail" aria-label={t`Selected variant`}>
      <div className="bar wrap">
        <span className="grow">
          <b>{wording}</b> {t`for`}{" "}
          <button
            className="plain term"
            title={t`Show the concept's concordance`}
            onClick={() => showConcordance({ concept: title })}
          >
            {term}
          </button>{" "}
          <small>
            {[
              through && t`from its synonym “${through}”`,
              ...families.map(named),
              listedAs && t`already listed as “${listedAs}”`,
            ]
              .filter(Boolean)
              .join(", ")}
          </small>
        </span>
        <span className="inline">
          {KEYED.map(([each, { title: name, key }]) => (
            <button key={each} aria-pressed={each === verdict} onClick={() => onDecide(each)}>
              {name} <kbd>{key}</kbd>
            </button>
          ))}
          {verdict && (
            <button onClick={() => onDecide(undefined)}>
              {t`Withdraw`} <kbd>{t`Del`}</kbd>
            </button>
          )}
        </span>
      </div>
      <ul className="scroll" aria-label={t`Contexts`}>
        {contexts.map((context, i) => (
          <li key={i}>
            <button className="plain" title={context.document} onClick={() => revealText(context)}>
              <span className="left">
                <bdi>{context.left.replace(/ $/, "\u00a0")}</bdi>
              </span>
              <span>
                <mark className="variant">{context.text}</mark>
                {context.right}
              </span>
            </button>
          </li>
        ))}
        {row.count > contexts.length && (
          <li className="caption">{t`and ${count(row.count - contexts.length, t`more match`, t`more matches`)}`}</li>
        )}
        {verdict === "reject" && (
          <li className="caption">{t`This wording no longer matches the concept.`}</li>
        )}
      </ul>
    </section>
  );
}
