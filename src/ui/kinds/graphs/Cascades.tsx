import { type ReactNode, useState } from "react";
import { named, t } from "../../../text/messages/messages.ts";
import { revealSource, revealText } from "../../state/workspace.ts";
import { Select } from "../../widgets/controls.tsx";
import { download } from "../../widgets/download.ts";
import { attempt } from "../../widgets/notices.ts";
import { figure } from "../../widgets/words.ts";
import { Work } from "../Work.tsx";
import { ask, useView } from "./client.ts";

async function exportXml(name: string): Promise<void> {
  const reply = await ask("annotatedCorpus", name);
  if (!reply) throw new Error(t`the project changed meanwhile; try again`);
  download(`${name}.xml`, reply.value, "application/xml");
}

/** The stages of a cascade in their order, and what the chosen one did to the corpus. */
export function Cascades(): ReactNode {
  const [chosen, choose] = useState({ name: "", stage: 0 });
  const answer = useView("cascadeRows", []);
  const all = answer.value ?? [];
  const cascade = all.find(({ name }) => name === chosen.name) ?? all[0];
  if (!cascade)
    return (
      <>
        <Work label={t`The cascades`} answer={answer} />
        {answer.value && (
          <p className="empty">
            {t`No cascade yet. Add a .csc file with a graph on each line, as in`}{" "}
            <code>"Dates.grf" Merge</code>
          </p>
        )}
      </>
    );
  const { name, stages } = cascade;
  const stage = stages[chosen.stage] ?? stages[0];
  return (
    <>
      <div className="bar">
        <Select
          label={t`Cascade`}
          value={name}
          options={all.map((each) => [each.name, each.name])}
          onChange={(next) => choose({ name: next, stage: 0 })}
        />
        <span className="grow" />
        <button onClick={() => attempt(() => exportXml(name))}>{t`Export as XML`}</button>
      </div>
      <div className="half">
        <table className="sheet" aria-label={t`Stages`}>
          <thead>
            <tr>
              <th>{t`Stage`}</th>
              <th>{t`Outputs`}</th>
              <th className="figure">{t`Changes`}</th>
            </tr>
          </thead>
          <tbody>
            {stages.map((each, i) => (
              <tr key={i} aria-current={each === stage} onClick={() => choose({ name, stage: i })}>
                <th scope="row">
                  <button className="plain term" onClick={() => revealSource(each.source)}>
                    {i + 1}. {each.name}
                  </button>
                </th>
                <td>{named(each.mode)}</td>
                <td className="figure">{figure(each.count)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <section className="half" aria-label={t`Changes of the stage`} tabIndex={0}>
        {stage?.count === 0 && (
          <p className="empty">{t`This stage changes nothing in the corpus.`}</p>
        )}
        <table className="sheet">
          <tbody>
            {stage?.changes.map((change, i) => (
              <tr key={i}>
                <td>
                  <button className="plain" onClick={() => revealText(change)}>
                    {change.text}
                  </button>
                </td>
                <td>
                  <code>{change.output}</code>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    </>
  );
}
