import { CAN_LINK, linkTo, pickFolder } from "../storage/folder-link.ts";
import type { Action } from "../widgets/controls.tsx";
import { openDialog } from "../widgets/dialogs.ts";
import { attempt } from "../widgets/notices.ts";
import { switchTo } from "./actions.ts";
import { t } from "../../text/messages/messages.ts";

async function workInFolder(): Promise<void> {
  const folder = await pickFolder();
  if (folder)
    await switchTo({ name: folder.name, description: "", files: [], documents: [] }, () =>
      attempt(() => linkTo(folder)),
    );
}

async function saveIntoFolder(): Promise<void> {
  const folder = await pickFolder();
  if (folder) await linkTo(folder);
  openDialog(undefined);
}

/** None where the browser cannot write to a folder. */
export const FOLDER_ACTIONS: Action[] = CAN_LINK
  ? [
      { title: t`Work in a folder on disk`, run: workInFolder },
      { title: t`Keep this project in a folder`, run: saveIntoFolder },
      { title: t`Stop following the folder`, run: () => linkTo(undefined) },
    ]
  : [];
