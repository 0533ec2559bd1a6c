import { Ellipsis, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { kindOf } from "../../project/kinds/registry.ts";
import { t } from "../../text/messages/messages.ts";
import { useKindUi } from "../kinds/kind-ui.ts";
import { newFile, removeFile, renameFile } from "../projects/contents.ts";
import { useEngine } from "../state/engine.ts";
import { editableFiles, useWorkspace } from "../state/workspace.ts";
import { type Action, IconButton, Menu, TabbedPane } from "../widgets/controls.tsx";
import { EDITOR_ACTIONS } from "./commands.ts";
import { Editor } from "./Editor.tsx";

export const FILE_ACTIONS: Action[] = [
  { title: t`Rename file`, run: renameFile },
  { title: t`Delete file`, run: removeFile },
];

export function EditorPane(): ReactNode {
  const paths = useWorkspace(useShallow((state) => editableFiles(state.project)));
  const file = useWorkspace((state) => state.file);
  const kind = file === undefined ? undefined : kindOf(file);
  const ui = useKindUi(kind);
  const Own = file === undefined ? undefined : ui?.editor?.(file);
  const faulty = useEngine(
    useShallow(({ compiled }) =>
      paths.filter((path) =>
        compiled?.diagnostics.some(
          ({ span, severity }) => span.file === path && severity === "error",
        ),
      ),
    ),
  );
  const tabs = paths.map((path) => ({
    id: path,
    title: path,
    badge: faulty.includes(path) && <span className="dot" role="img" aria-label={t`has errors`} />,
  }));
  const tools = (
    <>
      <IconButton icon={Plus} title={t`New grammar file`} onClick={newFile} />
      <Menu
        icon={Ellipsis}
        title={t`Editor actions`}
        actions={[...EDITOR_ACTIONS, ...FILE_ACTIONS]}
      />
    </>
  );
  return (
    <TabbedPane
      title={t`Grammar`}
      tabs={tabs}
      value={file ?? ""}
      onChange={(path) => useWorkspace.setState({ file: path })}
      tools={tools}
    >
      {file === undefined ? (
        <p className="empty">{t`This project has no grammar file. Add one with +, or drop one here.`}</p>
      ) : Own ? (
        <Own key={file} path={file} />
      ) : (
        (kind === undefined || ui) && <Editor path={file} language={ui?.language} />
      )}
    </TabbedPane>
  );
}
