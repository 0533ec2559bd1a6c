import { type ReactNode, useState } from "react";
import { useWorkspace } from "../../state/workspace.ts";
import { count } from "../../widgets/words.ts";
import { Turner } from "../controls.tsx";
import { Forest } from "../Forest.tsx";
import { Work } from "../Work.tsx";
import { useView } from "./client.ts";

export function Descriptions(): ReactNode {
  const file = useWorkspace((state) => state.file);
  const cursor = useWorkspace((state) => state.cursor);
  const [asked, setAsked] = useState(0);
  const answer = useView("classAt", [file ?? "", cursor, asked]);
  const view = answer.value;
  const index = Math.min(asked, (view?.length ?? 0) - 1);
  return (
    <>
      <Work label="The class" answer={answer} />
      {view ? (
        <div className="bar">
          <span className="grow" role="status" aria-label="Class">
            <b>{view.name}</b>{" "}
            {view.fault ?? `gives ${count(view.length, "description", "descriptions")}`}
          </span>
          {view.length > 1 && (
            <Turner noun="description" index={index} length={view.length} onChange={setAsked} />
          )}
        </div>
      ) : (
        <p className="empty">Put the cursor in a class to see its descriptions.</p>
      )}
      {view?.shown && (
        <div className="scroll" tabIndex={0}>
          <p className="caption">{[view.shown.name, ...view.shown.notes].join(" · ")}</p>
          <Forest label="Description" sketches={view.shown.sketches} />
        </div>
      )}
    </>
  );
}
