import { Check, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { insertion } from "../../../project/editing/edits.ts";
import type { CandidateRow } from "../../../project/kinds/indexing/candidates.ts";
import { isFresh, useEngine } from "../../state/engine.ts";
import { useRowWindow } from "../../state/use-window.ts";
import { applyEdits, revealText } from "../../state/workspace.ts";
import { SketchTree } from "../../tree/SketchTree.tsx";
import { IconButton } from "../../widgets/controls.tsx";
import { attempt } from "../../widgets/notices.ts";
import { count, figure } from "../../widgets/words.ts";
import { TextField } from "../controls.tsx";
import { Work } from "../Work.tsx";
import { ask, useView } from "./client.ts";

const ROW_HEIGHT = 27;

export function Candidates(): ReactNode {
  const [search, setSearch] = useState("");
  const [length, setLength] = useState(0);
  const [chosen, setChosen] = useState<string>();
  const { scroller, shown, above, below, first, last } = useRowWindow(length, ROW_HEIGHT);
  const answer = useView("candidateRows", [search, first, last]);
  if ((answer.value?.length ?? 0) !== length) setLength(answer.value?.length ?? 0);

  return (
    <>
      <div className="bar">
        <TextField label="Search candidates" value={search} onChange={setSearch} />
        {answer.value && <span>{count(length, "candidate")}</span>}
      </div>
      <Work label="Discovery" answer={answer} />
      <div className="half" ref={scroller}>
        <table className="sheet candidates" aria-label="Candidates" aria-rowcount={length + 1}>
          <thead>
            <tr>
              <th>Candidate</th>
              <th className="figure">Frequency</th>
              <th className="figure">Score</th>
              <th className="figure">Decision</th>
            </tr>
          </thead>
          <tbody>
            <tr aria-hidden style={{ height: above }} />
            {shown.map((index) => {
              const row = answer.value?.rows[index - answer.args![1]];
              return (
                <tr
                  key={index}
                  aria-rowindex={index + 2}
                  aria-current={row && row.key === chosen}
                  style={{ height: ROW_HEIGHT }}
                >
                  {row && <Cells row={row} choose={() => setChosen(row.key)} />}
                </tr>
              );
            })}
            <tr aria-hidden style={{ height: below }} />
          </tbody>
        </table>
        {answer.value?.length === 0 && (
          <p className="empty">
            {search
              ? "No candidate fits this search."
              : "No candidate term. Add French texts to the corpus."}
          </p>
        )}
      </div>
      {chosen !== undefined && <Details candidate={chosen} />}
    </>
  );
}

function Cells({
  row: { term, forms, frequency, score, known },
  choose,
}: {
  row: CandidateRow;
  choose(): void;
}): ReactNode {
  const fresh = useEngine(isFresh);
  const accept = async (): Promise<void> =>
    applyEdits((await ask("acceptance", term))?.value ?? []);
  const reject = (): void =>
    applyEdits([insertion("rejected.phrases", 0, `@dismiss ${JSON.stringify(forms[0])};\n`)]);
  return (
    <>
      <th scope="row">
        <button className="plain" title={forms.join("\n")} onClick={choose}>
          {term}
        </button>
      </th>
      <td className="figure">{figure(frequency)}</td>
      <td className="figure">{score.toFixed(1)}</td>
      <td className="figure">
        {known ? (
          <span className="pill good">in the grammar</span>
        ) : (
          <>
            <IconButton
              icon={Check}
              title={`Accept ${term}`}
              disabled={!fresh}
              onClick={() => attempt(accept)}
            />
            <IconButton icon={X} title={`Reject ${term}`} onClick={reject} />
          </>
        )}
      </td>
    </>
  );
}

function Details({ candidate }: { candidate: string }): ReactNode {
  const answer = useView("candidateDetails", [candidate]);
  if (answer.args && !answer.value) return null;
  return (
    <section className="half" aria-label="Candidate" tabIndex={0}>
      <Work label="Looking for variants" answer={answer} />
      {answer.value && (
        <div className="tree-frame">
          <SketchTree sketch={answer.value.graph} label="Broader and narrower terms" />
        </div>
      )}
      {answer.value?.groups.map(({ title, count: total, contexts }) => (
        <div key={title}>
          <p className="caption">
            <b>{title || "as it stands"}</b> ({figure(total)})
          </p>
          {contexts.map((place) => (
            <button
              key={`${place.document} ${place.start} ${place.end}`}
              className="plain context"
              onClick={() => revealText(place)}
            >
              <span>{place.left}</span>
              <b>{place.text}</b>
              <span>{place.right}</span>
            </button>
          ))}
        </div>
      ))}
    </section>
  );
}
