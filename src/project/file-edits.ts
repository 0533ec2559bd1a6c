// The page tells its session what changed in the files, so that a key does not copy a long list.
import type { SourceFile } from "../compounds/compile/sources.ts";
import { replaced } from "../text/difference.ts";
import type { TextEdit } from "./editing/edits.ts";

/** A file with its whole text, with one change to its last text, or with neither if it is as it was. */
export interface FileEdit {
  path: string;
  text?: string;
  change?: TextEdit;
}

/** `typed` is the editor's change, if that is all that lies between the two sets of files. */
export function fileEdits(
  before: readonly SourceFile[],
  after: readonly SourceFile[],
  typed?: TextEdit,
): FileEdit[] {
  const texts = textsOf(before);
  return after.map(({ path, text }) => {
    // The editor reads CRLF as one character, so its offsets do not hold in a text that has any.
    const fits = typed?.file === path && texts.get(path)?.length === text.length - growth(typed);
    if (fits) return { path, change: typed };
    return texts.get(path) === text ? { path } : { path, text };
  });
}

export function applyFileEdits(
  before: readonly SourceFile[],
  edits: readonly FileEdit[],
): SourceFile[] {
  const texts = textsOf(before);
  return edits.map(({ path, text = texts.get(path)!, change }) => ({
    path,
    text: change ? replaced(text, change) : text,
  }));
}

function growth({ from, to, insert }: TextEdit): number {
  return insert.length - (to - from);
}

function textsOf(files: readonly SourceFile[]): Map<string, string> {
  return new Map(files.map(({ path, text }) => [path, text]));
}
