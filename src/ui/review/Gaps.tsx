import { type KeyboardEvent, type ReactNode, useRef, useState } from "react";
import type { GapRow } from "../../project/views/gaps.ts";
import { t } from "../../text/messages/messages.ts";
import { useView } from "../state/use-view.ts";
import { MOVES, useRowWindow } from "../state/use-window.ts";
import { request } from "../widgets/dialogs.ts";
import { figure } from "../widgets/words.ts";
import { label, undo } from "./decisions.ts";
import { ROW_HEIGHT, RowGrid } from "../widgets/RowGrid.tsx";
import { Tally } from "./Tally.tsx";

/** As many as have a figure for a key. */
const SHOWN = 9;

/** The concepts with no label in a language. A figure accepts the proposal that it numbers. */
export function Gaps({ to }: { to: string }): ReactNode {
  const grid = useRef<HTMLDivElement>(null);
  const [length, setLength] = useState(0);
  const [active, select] = useState(0);
  const inView = useRowWindow(length, ROW_HEIGHT);
  const answer = useView("gapRows", [to, inView.first, inView.last]);
  if (answer && answer.value.length !== length) setLength(answer.value.length);
  if (!answer) return <p className="empty">{t`Learning from the termbase…`}</p>;
  if (length === 0)
    return <p className="empty">{t`Every concept has a label in this language.`}</p>;

  const rowAt = (index: number): GapRow | undefined => answer.value.rows[index - answer.args[1]];
  const row = rowAt(active);
  const moveTo = (wanted: number): void => {
    const index = Math.max(0, Math.min(length - 1, wanted));
    select(index);
    inView.reveal(index);
    grid.current?.focus();
  };
  const take = (text: string | undefined): void => {
    label(row!, to, text);
    moveTo(text ? active + 1 : active);
  };
  const write = (): void =>
    request({
      title: t`A label for “${row!.text}”`,
      field: { label: t`Label`, value: row!.accepted ?? row!.proposals[0]?.text ?? "" },
      verb: t`Accept`,
      submit: take,
    });
  const onKeyDown = (event: KeyboardEvent): void => {
    const key = event.key.toUpperCase();
    // By its place, since a French keyboard needs Shift for a figure.
    const proposal =
      row?.proposals[key === "A" ? 0 : Number(/^(?:Digit|Numpad)(\d)$/.exec(event.code)?.[1]) - 1];
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (proposal) take(proposal.text);
    else if (key === "E" && row) write();
    else if (key === "U") undo();
    else if (key === "DELETE" && row) take(undefined);
    else if (event.target === grid.current && MOVES.has(event.key))
      moveTo(active + MOVES.get(event.key)!);
    else return;
    event.preventDefault();
  };

  return (
    <div className="review gaps" onKeyDown={onKeyDown}>
      <RowGrid
        label={t`Missing labels`}
        {...{ length, active, grid }}
        rows={inView}
        draw={(index) =>
          rowAt(index) && { children: <Cells {...rowAt(index)!} />, onClick: () => moveTo(index) }
        }
      />
      {row && (
        <section className="review-detail" aria-label={t`Proposals`}>
          <div className="bar">
            <b className="grow">{row.text}</b>
            <small>{t`${figure(answer.value.waiting)} to review`}</small>
            <button onClick={write}>
              {t`Write another`} <kbd>E</kbd>
            </button>
          </div>
          <ul className="scroll">
            {row.proposals.slice(0, SHOWN).map(({ text, entries, guessed, attested }, i) => (
              <li key={text}>
                <button aria-pressed={text === row.accepted} onClick={() => take(text)}>
                  <kbd>{i + 1}</kbd> <span lang={to}>{text}</span>
                </button>
                {attested > 0 && (
                  <span className="pill good">{t`${figure(attested)} in the corpus`}</span>
                )}
                {guessed.length > 0 && (
                  <span className="pill">{t`guess for ${guessed.join(", ")}`}</span>
                )}
                <small>
                  {entries
                    .map(
                      ({ source, target, builtIn }) =>
                        `${source} → ${target}${builtIn ? t` (built in)` : ""}`,
                    )
                    .join(" · ")}
                </small>
              </li>
            ))}
          </ul>
        </section>
      )}
      <Tally onUndo={undo} />
    </div>
  );
}

function Cells({ text, accepted, proposals: [first] }: GapRow): ReactNode {
  return (
    <>
      <span role="gridcell" className="wording" title={text}>
        {text}
      </span>
      <span role="gridcell" className="wording">
        {accepted ?? first?.text}
      </span>
      <span role="gridcell">
        {accepted ? (
          <span className="pill good">{t`accepted`}</span>
        ) : (
          first?.guessed[0] && <span className="pill">{t`guess`}</span>
        )}
      </span>
    </>
  );
}
