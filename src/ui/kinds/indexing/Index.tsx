import { type ReactNode, useState } from "react";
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
    if (!reply) throw new Error("The results changed meanwhile. Export again.");
    download(`${useWorkspace.getState().project!.name} index.${extension}`, [reply.value], type);
  };
  return { title: `Export the index as ${format.toUpperCase()}`, run };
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
        <TextField label="Search by a phrase" value={question} onChange={setQuestion} />
        {answer.value && <span>{count(length, "descriptor", "descriptors")}</span>}
        {skipped > 0 && (
          <span className="pill warning">
            {count(skipped, "phrase", "phrases")} too long to parse
          </span>
        )}
        <Menu title="Export index" actions={EXPORTS} />
      </div>
      <Work label="Indexing" answer={answer} />
      <div className="scroll">
        <table className="sheet descriptors" aria-label="Descriptors">
          <thead>
            <tr>
              <th>Descriptor</th>
              <th>Broader</th>
              <th>Documents</th>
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
                  {documents.length > SHOWN && <small>and {documents.length - SHOWN} more</small>}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        {length > rows.length && (
          <p className="caption">
            These are the {rows.length} commonest. Search or export for the rest.
          </p>
        )}
      </div>
    </>
  );
}

const SLOTS = ["C0 subject", "C1 object", "C2 dative", "C3 place", "C4 de", "C5 other"];

export function Governors(): ReactNode {
  const [lemma, setLemma] = useState("");
  const answer = useView("governorRows", [lemma]);
  const { governors = [], chosen, fillers = [] } = answer.value ?? {};
  return (
    <>
      {chosen !== undefined && (
        <div className="bar">
          <Select
            label="Governor"
            value={chosen}
            options={governors.map(([name, total]) => [name, `${name} (${total})`])}
            onChange={setLemma}
          />
        </div>
      )}
      <Work label="Indexing" answer={answer} />
      <div className="scroll" tabIndex={0}>
        <table className="sheet" aria-label="Complements">
          <thead>
            <tr>
              <th>Slot</th>
              <th>Preposition</th>
              <th>Complement</th>
              <th className="figure">Count</th>
            </tr>
          </thead>
          <tbody>
            {fillers.map(({ slot, preposition, text, deverbal, count: total }, i) => (
              <tr key={i}>
                <td className="turner">{slot === undefined ? "free" : SLOTS[slot]}</td>
                <td>{preposition}</td>
                <td>
                  {text} {deverbal && <span className="pill">deverbal</span>}
                </td>
                <td className="figure">{figure(total)}</td>
              </tr>
            ))}
          </tbody>
        </table>
        {answer.value && chosen === undefined && (
          <p className="empty">No word of the corpus governs a complement.</p>
        )}
      </div>
    </>
  );
}
