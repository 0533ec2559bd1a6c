import { type ReactNode, useState } from "react";
import { t } from "../../../text/messages/messages.ts";
import { useWorkspace } from "../../state/workspace.ts";
import { download } from "../../widgets/download.ts";
import { attempt } from "../../widgets/notices.ts";
import { count } from "../../widgets/words.ts";
import { TextField } from "../controls.tsx";
import type { PartProps } from "../panel.tsx";
import { Work } from "../Work.tsx";
import { ask, useTerm, useView } from "./client.ts";

async function exportList(pattern: string): Promise<void> {
  const reply = await ask("bilingualList", pattern);
  if (!reply) throw new Error(t`The project changed meanwhile; export again.`);
  download(t`${useWorkspace.getState().project!.name} bilingual.csv`, [reply.value], "text/csv");
}

export function Matches({ showPart }: PartProps): ReactNode {
  const [pattern, setPattern] = useState("");
  const answer = useView("matchRows", [pattern]);
  const { rows = [], length = 0, fault } = answer.value ?? {};
  const open = (typed: string): void => {
    useTerm.setState({ typed });
    showPart(t`Steps`);
  };
  return (
    <>
      <div className="bar">
        <TextField
          label={t`Tree pattern`}
          placeholder={t`Tree pattern: ([pos=Nc], child [pos=A])`}
          value={pattern}
          onChange={setPattern}
        />
        <button
          disabled={length === 0}
          onClick={() => attempt(() => exportList(pattern))}
        >{t`Export bilingual list`}</button>
      </div>
      <Work label={t`The search`} answer={answer} />
      <p className={fault ? "caption error" : "caption"} role="status" aria-label={t`Forms`}>
        {fault ??
          `${count(length, t`form`, t`forms`)}${length > rows.length ? t`, of which the first ${rows.length} are shown` : ""}`}
      </p>
      <div className="half">
        <table className="sheet" aria-label={t`Forms and targets`}>
          <thead>
            <tr>
              {[t`Form`, t`Count`, pattern ? t`Found` : t`Structure`, t`Target`].map((title) => (
                <th key={title}>{title}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ text, count: times, brackets, found, targets, note }) => (
              <tr key={text}>
                <th scope="row">
                  <button className="plain term" onClick={() => open(text)}>
                    {text}
                  </button>
                </th>
                <td className="figure">{times}</td>
                <td>{found || brackets}</td>
                <td className={note && "error"}>{targets[0] ?? note}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
