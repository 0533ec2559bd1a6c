import { type ReactNode, useEffect, useState } from "react";
import { t } from "../../text/messages/messages.ts";
import { EncodingDialog } from "../projects/EncodingDialog.tsx";
import { dropped } from "../projects/folders.ts";
import { openFiles } from "../projects/open-files.ts";
import { attempt } from "../widgets/notices.ts";

/** Lets files and folders be dropped anywhere on the page, and asks what opening them needs. */
export function DropZone(): ReactNode {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (
      type: "dragover" | "dragleave" | "drop",
      handle: (event: DragEvent) => void,
    ): void =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes("Files")) return;
          event.preventDefault();
          handle(event);
        },
        listening,
      );
    on("dragover", () => setOver(true));
    on("dragleave", ({ relatedTarget }) => setOver(relatedTarget !== null));
    on("drop", ({ dataTransfer }) => {
      setOver(false);
      attempt(async () => openFiles(await dropped(dataTransfer!)));
    });
    return () => listening.abort();
  }, []);
  return (
    <>
      {over && <div className="drop-zone">{t`Drop terms, texts, grammar files or a project`}</div>}
      <EncodingDialog />
    </>
  );
}
