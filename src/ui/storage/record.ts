import type { SourceFile } from "../../compounds/compile/sources.ts";
import type { Project } from "../../project/project.ts";
import { t } from "../../text/messages/messages.ts";

export interface ProjectRecord extends Omit<Project, "documents"> {
  id: string;
  /** How often it has been saved. A tab that knows another number is behind. */
  saves: number;
  updated: number;
  /** Their texts are stored apart, so that a keystroke does not write the corpus again. */
  documents: string[];
}

/** What can be used of a stored value, and the parts of it that cannot. */
export function salvage(id: string, value: unknown): { record: ProjectRecord; lost: string[] } {
  const stored: Partial<Record<keyof ProjectRecord, unknown>> = Object(value);
  const lost: string[] = [];
  const or = <T>(fallback: T, part: string): T => {
    lost.push(part);
    return fallback;
  };
  const { name, description, files, documents, saves, updated } = stored;
  const record = {
    id,
    name: isText(name) ? name : or("Untitled", t`its name`),
    description: isText(description) ? description : or("", t`its description`),
    files: Array.isArray(files)
      ? Array.from(files).flatMap((file, i) => fileOf(file, i) ?? or([], fileName(file, i)))
      : or([], t`its files`),
    documents:
      Array.isArray(documents) && Array.from(documents).every(isText)
        ? (documents as string[])
        : or([], t`its list of documents`),
    saves: Number.isSafeInteger(saves) ? (saves as number) : or(0, t`its count of saves`),
    updated: typeof updated === "number" && !isNaN(new Date(updated).getTime()) ? updated : 0,
  };
  return { record, lost };
}

export function isText(value: unknown): value is string {
  return typeof value === "string";
}

/** The text is the user's work, so it is kept even without its path. */
function fileOf(value: unknown, index: number): SourceFile | undefined {
  const { path, text }: { path?: unknown; text?: unknown } = Object(value);
  if (!isText(text)) return undefined;
  return { path: isText(path) ? path : `recovered-${index + 1}.rules`, text };
}

function fileName(value: unknown, index: number): string {
  const { path }: { path?: unknown } = Object(value);
  return isText(path) ? path : t`file ${index + 1}`;
}
