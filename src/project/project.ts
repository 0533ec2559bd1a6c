import type { SourceFile } from "../compounds/compile/sources.ts";
import { kindOf } from "./kinds/registry.ts";

export interface CorpusDocument {
  name: string;
  text: string;
}

/** What a user works on. On disk it is a folder: `grappe.json`, `.rules` files and `corpus/`. */
export interface Project {
  name: string;
  description: string;
  files: SourceFile[];
  documents: CorpusDocument[];
}

export const MANIFEST = "grappe.json";
export const CORPUS_FOLDER = "corpus/";
export const PROJECT_FORMAT = 1;

export function isSourceFile(path: string): boolean {
  return isTermSource(path) || kindOf(path) !== undefined;
}

export function isTermSource(path: string): boolean {
  return /\.(?:rules|terms|decisions|termbase)$/i.test(path);
}

/** In characters. */
export function sourceSize({ files }: Pick<Project, "files">): number {
  return files.reduce((sum, { text }) => sum + text.length, 0);
}

/** Whether copying all the sources at each keystroke would be felt. */
export function hasLargeSources(project: Pick<Project, "files">): boolean {
  return sourceSize(project) > 200_000;
}
