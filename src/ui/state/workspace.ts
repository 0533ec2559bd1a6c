import { create } from "zustand";
import type { Span } from "../../compounds/diagnostic.ts";
import type { Project } from "../../project/project.ts";
import type { MatchId } from "../../project/views/corpus.ts";

/** The open project, and what of it is in view. */
interface Workspace {
  project?: Project;
  file?: string;
  document?: string;
  match?: MatchId;
  /** A place that the editor is asked to show. A new object asks again. */
  reveal?: { span: Span };
}

export const useWorkspace = create<Workspace>(() => ({}));

export function showProject(project: Project): void {
  useWorkspace.setState(
    { project, file: project.files[0]?.path, document: project.documents[0]?.name },
    true,
  );
}

export function setFileText(path: string, text: string): void {
  useWorkspace.setState(({ project }) => ({
    project: project && {
      ...project,
      files: project.files.map((file) => (file.path === path ? { path, text } : file)),
    },
  }));
}

export function revealSource(span: Span): void {
  useWorkspace.setState({ file: span.file, reveal: { span } });
}
