import { type ReactNode, useState } from "react";
import { t } from "../../../text/messages/messages.ts";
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
      <Work label={t`The class`} answer={answer} />
      {view ? (
        <div className="bar">
          <span className="grow" role="status" aria-label={t`Class`}>
            <b>{view.name}</b>{" "}
            {view.fault ?? t`gives ${count(view.length, t`description`, t`descriptions`)}`}
          </span>
          {view.length > 1 && (
            <Turner noun={t`description`} index={index} length={view.length} onChange={setAsked} />
          )}
        </div>
      ) : (
        <p className="empty">{t`Put the cursor in a class to see its descriptions.`}</p>
      )}
      {view?.shown && (
        <div className="scroll" tabIndex={0}>
          <p className="caption">{[view.shown.name, ...view.shown.notes].join(" · ")}</p>
          <Forest label={t`Description`} sketches={view.shown.sketches} />
        </div>
      )}
    </>
  );
}
