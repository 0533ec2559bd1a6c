import { create } from "zustand";
import type { CorpusDocument } from "../../project/project.ts";

export interface PendingImport {
  id: number;
  file: File;
  /** Its text, if the user may have meant it for the corpus. */
  text?: string;
  /** The texts that came with it, which wait to see what project it goes into. */
  documents: readonly CorpusDocument[];
}

/** The files that wait for the import dialog, which shows the first. */
export const useImports = create<{ pending: PendingImport[] }>(() => ({ pending: [] }));

let lastId = 0;

export function offerImport(
  file: File,
  text?: string,
  documents: readonly CorpusDocument[] = [],
): void {
  useImports.setState(({ pending }) => ({
    pending: [...pending, { id: ++lastId, file, text, documents }],
  }));
}

export function closeImport(): void {
  useImports.setState(({ pending }) => ({ pending: pending.slice(1) }));
}

export function chooseTermbase(): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.addEventListener("change", () => [...input.files!].forEach((file) => offerImport(file)));
  input.click();
}

/** Whether a text is nearly all short lines that do not end like sentences. */
export function looksLikeTerms(text: string): boolean {
  const lines = text.slice(0, 20_000).match(/\S.*/g) ?? [];
  const short = lines.filter(
    (line) => line.trim().split(/\s+/).length <= 7 && !/[.!?:;,…]\s*$/.test(line),
  );
  return lines.length >= 3 && short.length >= 0.9 * lines.length;
}
