import { fileNameFor } from "../../project/archive.ts";

/** Long enough for the browser to have started on the largest file. */
const KEPT_FOR = 60_000;

export function download(name: string, parts: (string | Uint8Array | Blob)[], type: string): void {
  // Without the mark, spreadsheets take UTF-8 for a legacy encoding.
  const mark = type === "text/csv" ? "\ufeff" : "";
  const href = URL.createObjectURL(new Blob([mark, ...parts] as BlobPart[], { type }));
  Object.assign(document.createElement("a"), { href, download: fileNameFor(name) }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_FOR);
}
