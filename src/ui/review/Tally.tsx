import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { t } from "../../text/messages/messages.ts";
import { useSteps } from "./decisions.ts";

/** The latest decision, and the way to take it back. */
export function Tally({ onUndo }: { onUndo(): void }): ReactNode {
  const latest = useSteps(({ steps }) => steps.at(-1));
  return (
    <p className="tally">
      <span role="status">{latest?.summary}</span>
      <button disabled={!latest} onClick={onUndo}>
        <Undo2 size={13} aria-hidden /> {t`Undo`} <kbd>U</kbd>
      </button>
    </p>
  );
}
