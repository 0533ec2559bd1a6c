import { type ReactNode, useEffect } from "react";
import { BuiltInFile } from "../editor/BuiltInFile.tsx";
import { ProjectsDialog } from "../projects/ProjectsDialog.tsx";
import { useWorkspace } from "../state/workspace.ts";
import { ImportDialog } from "../terms/ImportDialog.tsx";
import { useImports } from "../terms/imports.ts";
import { useDialogs } from "../widgets/dialogs.ts";
import { RequestDialog } from "../widgets/Modal.tsx";
import { CommandPalette } from "./CommandPalette.tsx";
import { onShortcut } from "./commands.ts";
import { Help } from "./Help.tsx";

/** The dialogs, and the keys that work everywhere. */
export function Overlays(): ReactNode {
  const { open, request } = useDialogs();
  const builtIn = useWorkspace((state) => state.builtIn);
  const importing = useImports((state) => state.pending[0]);
  useEffect(() => {
    addEventListener("keydown", onShortcut);
    return () => removeEventListener("keydown", onShortcut);
  }, []);
  return (
    <>
      {open === "projects" && <ProjectsDialog />}
      {open === "commands" && <CommandPalette />}
      {open === "help" && <Help />}
      {builtIn && <BuiltInFile key={builtIn.file} span={builtIn} />}
      {importing && <ImportDialog key={importing.id} {...importing} />}
      {request && <RequestDialog key={request.title} request={request} />}
    </>
  );
}
