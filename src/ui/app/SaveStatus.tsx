import { Check, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { exportProject } from "../projects/actions.ts";
import { useWorkspace } from "../state/workspace.ts";
import { save, useSaveState } from "../storage/autosave.ts";
import { reconnect, useFolder } from "../storage/folder-link.ts";
import { usePersistence } from "../storage/persistence.ts";
import { attempt } from "../widgets/notices.ts";
import { useLasting } from "./use-lasting.ts";

export function SaveStatus(): ReactNode {
  const { saved, failure } = useSaveState();
  const upToDate = useWorkspace((state) => state.project === saved?.project);
  const slow = useLasting(!upToDate);
  if (failure && !upToDate) {
    return (
      <span className="saving error" role="alert">
        <TriangleAlert size={13} aria-hidden /> Not saved: {failure}
        <button onClick={() => attempt(save)}>Try again</button>
        <button onClick={() => attempt(exportProject)}>Export the project</button>
      </span>
    );
  }
  return (
    <>
      <span className="saving" role="status" aria-label="Saving" aria-busy={!upToDate}>
        {slow || !saved ? (
          "Saving…"
        ) : (
          <>
            <Check size={13} aria-hidden /> Saved in this browser
          </>
        )}
      </span>
      <Safety />
    </>
  );
}

const RISKS = {
  space: "The browser may delete it if the disk runs low",
  week: "Safari deletes it after seven days without a visit",
};

/** Where else the work is, or that it is nowhere else. */
function Safety(): ReactNode {
  const { risk } = usePersistence();
  const { name, fault } = useFolder();
  if (name !== undefined && fault === undefined)
    return <span role="note">and in the folder {name}</span>;
  if (name === undefined && !risk) return null;
  return (
    <span className="at-risk" role="note">
      <TriangleAlert size={13} aria-hidden />{" "}
      {name === undefined ? RISKS[risk!] : `Not in the folder ${name}: ${fault}`}
      {name === undefined ? (
        <button onClick={() => attempt(exportProject)}>Keep a copy</button>
      ) : (
        <button onClick={() => attempt(reconnect)}>Reconnect</button>
      )}
    </span>
  );
}
