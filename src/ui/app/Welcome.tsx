import { X } from "lucide-react";
import type { ReactNode } from "react";
import { t } from "../../text/messages/messages.ts";
import { useFirstVisit } from "../projects/actions.ts";
import { chooseFiles } from "../projects/open-files.ts";
import { useWorkspace } from "../state/workspace.ts";
import { IconButton } from "../widgets/controls.tsx";
import { openDialog } from "../widgets/dialogs.ts";
import { TUTORIAL } from "../state/locale.ts";

/** The three ways in, over the example that a first visit opens. */
export function Welcome(): ReactNode {
  const { isFirst } = useFirstVisit();
  const opening = useWorkspace((state) => state.opening);
  if (!isFirst || opening > 1) return null;
  return (
    <nav className="welcome" aria-label={t`Ways to start`}>
      <span>{t`Grappe finds your terms and their variants in your texts. This is an example.`}</span>
      <button className="primary" onClick={chooseFiles}>{t`Use your own files`}</button>
      <button onClick={() => openDialog("projects")}>{t`Choose an example`}</button>
      <a href={TUTORIAL} target="_blank">{t`Follow the tutorial`}</a>
      <IconButton
        icon={X}
        title={t`Hide this bar`}
        onClick={() => useFirstVisit.setState({ isFirst: false })}
      />
    </nav>
  );
}
