import { type ReactNode, useState } from "react";
import { t } from "../../../text/messages/messages.ts";
import { revealText, useWorkspace } from "../../state/workspace.ts";
import { type Action, Menu, Select } from "../../widgets/controls.tsx";
import { download } from "../../widgets/download.ts";
import { count, figure } from "../../widgets/words.ts";
import { TextField } from "../controls.tsx";
import { Work } from "../Work.tsx";
import { ask, useView } from "./client.ts";

function exporter(format: "csv" | "skos", extension: string, type: string): Action {
  const run = async (): Promise<void> => {
    const reply = await ask("exportIndex", format);
    if (!reply) throw new Error(t`The results changed meanwhile. Export again.`);
    download(`${useWorkspace.getState().project!.name} index.${extension}`, [reply.value], type);
  };
  return { title: t`Export the index as ${format.toUpperCase()}`, run };
}

const EXPORTS = [exporter("csv", "csv", "text/csv"), exporter("skos", "ttl", "text/turtle")];
const SHOWN = 3;

export function Index(): ReactNode {
  const [question, setQuestion] = useState("");
  const answer = useView("descriptorRows", [question]);
  const { length = 0, skipped = 0, rows = [] } = answer.value ?? {};
  return (
    <>
      <div className="bar">
        <TextField label={t`Search by a phrase`} value={question} onChange={setQuestion} />
        {answer.value && <span>{count(length, t`descriptor`, t`descriptors`)}</span>}
        {skipped > 0 && (
          <span className="pill warning">{t`${count(skipped, t`phrase`, t`phrases`)} too long to parse`}</span>
        )}
        <Menu title={t`Export index`} actions={EXPORTS} />
      </div>
      <Work label={t`Indexing`} answer={answer} />
      <div className="scroll">
        <table className="sheet descriptors" aria-label={t`Descriptors`}>
          <thead>
            <tr>
              <th>{t`Descriptor`}</th>
              <th>{t`Broader`}</th>
              <th>{t`Documents`}</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ label, broader, documents }, i) => (
              <tr key={i}>
                <th scope="row">{label}</th>
                <td>
                  {broader.slice(0, SHOWN).map((other) => (
                    <button key={other} className="plain term" onClick={() => setQuestion(other)}>
                      {other}
                    </button>
                  ))}
                </td>
                <td>
                  {documents.slice(0, SHOWN).map((place) => (
                    <button
                      key={place.document}
                      className="plain"
                      onClick={() => revealText(place)}
                    >
                      <small>{figure(place.count)}×</small> {place.document}
                    </button>
                  ))}
                  {documents.length > SHOWN && (
                    <small>{t`and ${documents.length - SHOWN} more`}</small>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        {length > rows.length && (
          <p className="caption">{t`These are the ${rows.length} commonest. Search or export for the rest.`}</p>
        )}
      </div>
    </>
  );
}

const SLOTS = [t`C0 subject`, t`C1 object`, t`C2 dative`, t`C3 place`, "C4 de", t`C5 other`];

export function Governors(): ReactNode {
  const [lemma, setLemma] = useState("");
  const answer = useView("governorRows", [lemma]);
  const { governors = [], chosen, fillers = [] } = answer.value ?? {};
  return (
    <>
      {chosen !== undefined && (
        <div className="bar">
          <Select
            label={t`Governor`}
            value={chosen}
            options={governors.map(([name, total]) => [name, `${name} (${total})`])}
            onChange={setLemma}
          />
        </div>
      )}
      <Work label={t`Indexing`} answer={answer} />
      <div className="scroll" tabIndex={0}>
        <table className="sheet" aria-label={t`Complements`}>
          <thead>
            <tr>
              <th>{t`Slot`}</th>
              <th>{t`Preposition`}</th>
              <th>{t`Complement`}</th>
              <th className="figure">{t`Count`}</th>
            </tr>
          </thead>
          <tbody>
            {fillers.map(({ slot, preposition, text, deverbal, count: total }, i) => (
              <tr key={i}>
                <td className="turner">{slot === undefined ? t`free` : SLOTS[slot]}</td>
                <td>{preposition}</td>
                <td>
                  {text} {deverbal && <span className="pill">{t`deverbal`}</span>}
                </td>
                <td className="figure">{figure(total)}</td>
              </tr>
            ))}
          </tbody>
        </table>
        {answer.value && chosen === undefined && (
          <p className="empty">{t`No word of the corpus governs a complement.`}</p>
        )}
      </div>
    </>
  );
}
