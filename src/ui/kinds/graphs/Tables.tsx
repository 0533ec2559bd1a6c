import { type ReactNode, useState } from "react";
import { readRows } from "../../../formats/termbases/rows.ts";
import { columnName } from "../../../graphs/tables/table.ts";
import { oneLine } from "../../../text/lines.ts";
import { t } from "../../../text/messages/messages.ts";
import { importSources } from "../../projects/import-sources.ts";
import { chooseFile } from "../../projects/open-files.ts";
import { revealSource, useWorkspace } from "../../state/workspace.ts";
import { type Action, Menu, Select } from "../../widgets/controls.tsx";
import { download } from "../../widgets/download.ts";
import { notify } from "../../widgets/notices.ts";
import { Work } from "../Work.tsx";
import { Canvas } from "./Canvas.tsx";
import { ask, useView } from "./client.ts";

function addTable(): void {
  chooseFile(async (name, bytes) => {
    const lines = (await readRows(name, bytes)).map((row) => `${row.map(oneLine).join("\t")}\n`);
    importSources([{ path: name.replace(/(\.\w+)?$/, ".table"), text: lines.join("") }]);
  });
}

async function exportEntries(): Promise<void> {
  const text = (await ask("dictionaryOfTables"))?.value;
  if (text) download(`${useWorkspace.getState().project!.name}.dic`, [text], "text/plain");
  else notify(t`No table gives entries. Add to a .graphs file: @entries TABLE COLUMN as N+Top;`);
}

const ACTIONS: Action[] = [
  { title: t`Add a spreadsheet…`, run: addTable },
  { title: t`Export the tables' entries as a DELAF`, run: exportEntries },
];

export function Tables(): ReactNode {
  const [{ name, row }, setAsked] = useState({ name: "", row: 1 });
  const answer = useView("tableRows", [name]);
  const { tables = [], chosen, headings = [], rows = [], length = 0 } = answer.value ?? {};
  const preview = useView("rowPreview", chosen === undefined ? undefined : [chosen, row]).value;
  return (
    <>
      <div className="bar">
        {chosen !== undefined && (
          <Select
            label={t`Table`}
            value={chosen}
            options={tables.map((each) => [each, each])}
            onChange={(next) => setAsked({ name: next, row: 1 })}
          />
        )}
        <span className="grow">
          {length > rows.length && t`The first ${rows.length} rows of ${length}`}
        </span>
        <Menu title={t`Tables`} actions={ACTIONS} />
      </div>
      <Work label={t`The table`} answer={answer} />
      <div className="half">
        {chosen === undefined ? (
          <p className="empty">{t`No table yet. Add a spreadsheet, then a template graph with boxes such as @A and @B.`}</p>
        ) : (
          <table className="sheet cells" aria-label={t`Rows`}>
            <thead>
              <tr>
                <th>{t`Row`}</th>
                {headings.map((heading, i) => (
                  <th key={i}>
                    <b>{columnName(i)}</b> {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((cells, i) => (
                <tr
                  key={i}
                  aria-current={i + 1 === row}
                  onClick={() => setAsked({ name, row: i + 1 })}
                >
                  <th scope="row">
                    <button className="plain term" aria-label={t`Preview row ${i + 1}`}>
                      {i + 1}
                    </button>
                  </th>
                  {cells.map(({ text, span }, j) => (
                    <td key={j} onDoubleClick={() => revealSource(span)}>
                      {text}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </div>
      {preview && (
        <section className="half" aria-label={t`Preview`} tabIndex={0}>
          {preview.graphs.map(({ name: own, boxes, live }) => (
            <div key={own}>
              <p className="caption">
                <b>{own}</b> {live.length === 0 && t`has no path left.`}
              </p>
              {live.length > 0 && (
                <Canvas label={own} boxes={boxes} only={live} lookOf={() => ""} />
              )}
            </div>
          ))}
          {preview.rules.map((text, i) => (
            <pre key={i} className="caption">
              {text}
            </pre>
          ))}
          {preview.graphs.length + preview.rules.length === 0 && (
            <p className="empty">
              {t`No template is expanded for this table. To use one, write in a .graphs file:`}{" "}
              <code>
                @expand {chosen} {t`with TEMPLATE as NAME;`}
              </code>
            </p>
          )}
        </section>
      )}
    </>
  );
}
