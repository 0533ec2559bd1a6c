import { Check, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { t } from "../../text/messages/messages.ts";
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
        <TriangleAlert size={13} aria-hidden /> {t`Not saved: ${failure}`}
        <button onClick={() => attempt(save)}>{t`Try again`}</button>
        <button onClick={() => attempt(exportProject)}>{t`Export the project`}</button>
      </span>
    );
  }
  return (
    <>
      <span className="saving" role="status" aria-label={t`Saving`} aria-busy={!upToDate}>
        {slow || !saved ? (
          t`Saving…`
        ) : (
          <>
            <Check size={13} aria-hidden /> {t`Saved in this browser`}
          </>
        )}
      </span>
      <Safety />
    </>
  );
}

const RISKS = {
  space: t`The browser may delete it if the disk runs low`,
  week: t`Safari deletes it after seven days without a visit`,
};

/** Where else the work is, or that it is nowhere else. */
function Safety(): ReactNode {
  const { risk } = usePersistence();
  const { name, fault } = useFolder();
  if (name !== undefined && fault === undefined)
    return <span role="note">{t`and in the folder ${name}`}</span>;
  if (name === undefined && !risk) return null;
  return (
    <span className="at-risk" role="note">
      <TriangleAlert size={13} aria-hidden />{" "}
      {name === undefined ? RISKS[risk!] : t`Not in the folder ${name}: ${fault}`}
      {name === undefined ? (
        <button onClick={() => attempt(exportProject)}>{t`Keep a copy`}</button>
      ) : (
        <button onClick={() => attempt(reconnect)}>{t`Reconnect`}</button>
      )}
    </span>
  );
}
