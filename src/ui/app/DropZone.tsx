import { type ReactNode, useEffect, useState } from "react";
import { openFiles } from "../projects/open-files.ts";

/** Lets files be dropped anywhere on the page. */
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
      void openFiles([...dataTransfer!.files]);
    });
    return () => listening.abort();
  }, []);
  return over && <div className="drop-zone">Drop terms, texts, grammar files or a project</div>;
}
