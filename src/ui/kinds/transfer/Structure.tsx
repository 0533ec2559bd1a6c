import { type ReactNode, useState } from "react";
import { t } from "../../../text/messages/messages.ts";
import { ChartInspector } from "../../chart/ChartInspector.tsx";
import { ExportParse } from "../../tree/ExportParse.tsx";
import { Forest } from "../Forest.tsx";
import { Work } from "../Work.tsx";
import { useView } from "./client.ts";
import { useTermField } from "./TermField.tsx";

export function Structure(): ReactNode {
  const [text, field] = useTermField();
  const [asked, setAsked] = useState(0);
  const [inspecting, setInspecting] = useState(false);
  const answer = useView("structureView", text.trim() ? [text] : undefined);
  const { parses = [], causes = [], chart } = answer.value ?? {};
  const chosen = parses[asked] ?? parses[0];
  return (
    <>
      <div className="bar">
        {field}
        <button
          aria-pressed={inspecting}
          onClick={() => setInspecting(!inspecting)}
        >{t`Chart`}</button>
        {chosen && <ExportParse {...chosen} />}
      </div>
      <Work label={t`Parsing`} answer={answer} />
      <div className="scroll" tabIndex={0}>
        {causes.length > 0 && <p className="caption">{causes.join("; ")}</p>}
        {chart && (inspecting || !chosen) ? (
          <ChartInspector chart={chart} />
        ) : (
          chosen && <Forest label={t`Dependencies`} sketches={chosen.sketches} />
        )}
        <table className="sheet" aria-label={t`Parses`}>
          <tbody>
            {parses.map((parse, i) => (
              <tr key={i} aria-current={parse === chosen}>
                <th scope="row">
                  <button className="plain term" onClick={() => setAsked(i)}>
                    {parse.brackets}
                  </button>
                </th>
                <td>{parse.reason ? t`rejected: ${parse.reason}` : t`kept`}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
