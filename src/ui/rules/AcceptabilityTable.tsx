import { type ReactNode, useState } from "react";
import type { Mark } from "../../compounds/notation/syntax.ts";
import type { TableCell } from "../../project/views/table.ts";
import { named, t } from "../../text/messages/messages.ts";
import { consult, isFresh, useEngine } from "../state/engine.ts";
import { useView } from "../state/use-view.ts";
import { useRowWindow } from "../state/use-window.ts";
import { applyEdits } from "../state/workspace.ts";
import { switchFamily } from "../terms/actions.ts";
import { Select } from "../widgets/controls.tsx";
import { request } from "../widgets/dialogs.ts";
import { attempt } from "../widgets/notices.ts";
import { count, figure } from "../widgets/words.ts";
import { goToRule } from "./go-to-rule.ts";

const ROW_HEIGHT = 26;
const NEXT: Record<Mark, Mark> = { "+": "?", "?": "-", "-": "+" };
const MEANINGS = { "+": "accepted", "?": "doubtful", "-": "refused" };

export function AcceptabilityTable(): ReactNode {
  const [wanted, setWanted] = useState("");
  const [length, setLength] = useState(0);
  const { scroller, shown, above, below, first, last } = useRowWindow(length, ROW_HEIGHT);
  const answer = useView("acceptabilityTable", [wanted, first, last]);
  const table = answer?.value;
  if ((table?.length ?? 0) !== length) setLength(table?.length ?? 0);
  if (!table)
    return answer && <p className="empty">{t`The grammar has no metarule, and so no table.`}</p>;

  return (
    <div className="scroll" ref={scroller}>
      <table
        className="acceptability"
        aria-label={t`Acceptability table`}
        aria-rowcount={length + 1}
      >
        <thead>
          <tr>
            <th>
              <Select
                label={t`Table`}
                value={table.name}
                options={table.names.map((name) => [name, name])}
                onChange={setWanted}
              />
            </th>
            <th>{t`base form`}</th>
            {table.columns.map(({ column, title }) => (
              <th key={column} title={title && named(title)}>
                <b>{column}</b> {title && named(title)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr aria-hidden style={{ height: above }} />
          {shown.map((index) => {
            const row = table.rows[index - answer.args[1]];
            return (
              <tr key={index} aria-rowindex={index + 2} style={{ height: ROW_HEIGHT }}>
                <th scope="row">
                  {row && (
                    <button className="plain" onClick={() => attempt(() => goToRule(row.term))}>
                      {row.term}
                    </button>
                  )}
                </th>
                <td>{row && figure(row.base)}</td>
                {row?.cells.map((cell, i) => (
                  <td key={i}>
                    <Cell
                      term={row.term}
                      table={table.name}
                      column={table.columns[i]!.column}
                      cell={cell}
                    />
                  </td>
                ))}
              </tr>
            );
          })}
          <tr aria-hidden style={{ height: below }} />
        </tbody>
      </table>
    </div>
  );
}

function Cell({
  term,
  table,
  column,
  cell,
}: {
  term: string;
  table: string;
  column: number;
  cell: TableCell;
}): ReactNode {
  const { mark = "-", matches, fits, lacks, off } = cell;
  const write = async (parameters: string[]): Promise<void> => {
    const edits = await consult("markCell", term, table, column, NEXT[mark], parameters);
    if (edits?.length === 0) throw new Error(t`“${term}” cannot be the name of a rule.`);
    applyEdits(edits ?? []);
  };
  const change = (): void => {
    if (!isFresh(useEngine.getState()))
      throw new Error(t`The table is out of date until the grammar has compiled and run.`);
    if (off !== undefined) return attempt(() => switchFamily(off, true));
    if (lacks === 0) return attempt(() => write([]));
    const label =
      lacks === 1
        ? t`The word that it needs, such as pétrole{N}`
        : t`The ${lacks} words that it needs, separated by commas`;
    request({
      title: t`${table} ${column} for ${term}`,
      verb: t`Accept`,
      field: { label, value: "" },
      submit: (words) => write([words]),
    });
  };
  const state =
    off === undefined
      ? `${named(MEANINGS[mark])}, ${count(matches, t`match`, t`matches`)}`
      : t`switched off`;
  const meaning = fits ? state : t`does not fit`;
  return (
    <button
      className={off === undefined ? `cell ${MEANINGS[mark]}` : "cell"}
      disabled={!fits}
      aria-label={t`${term}, column ${column}: ${meaning}`}
      title={t`${meaning}. Click to ${off === undefined ? t`change` : t`switch on “${named(off)}” for every term`}.`}
      onClick={() => attempt(change)}
    >
      <b>{fits && (off === undefined ? mark.replace("-", "−") : t`off`)}</b>{" "}
      {matches > 0 && figure(matches)}
    </button>
  );
}
