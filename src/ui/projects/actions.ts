import { create } from "zustand";
import { fileNameFor, writeArchive } from "../../project/archive.ts";
import type { Project } from "../../project/project.ts";
import { t } from "../../text/messages/messages.ts";
import { consult } from "../state/engine.ts";
import { preferences } from "../state/preferences.ts";
import { changeProject, useWorkspace } from "../state/workspace.ts";
import { adopt, isSaved, LAST_PROJECT, save, useSaveState } from "../storage/autosave.ts";
import {
  deleteProject,
  listProjects,
  loadProject,
  type ProjectRecord,
  type Saved,
} from "../storage/database.ts";
import { openDialog, request } from "../widgets/dialogs.ts";
import { download } from "../widgets/download.ts";
import { notify } from "../widgets/notices.ts";
import { GALLERY, loadExample, STARTER } from "./gallery.ts";

const FIRST_FILE = `// ${t`One rule for each term, for example:`}\n// <pompe à chaleur> -> {N, !1, !1} pompe{N} à chaleur{N};\n`;

export const useFirstVisit = create(() => ({ isFirst: false }));

/** Opens the project last worked on, or the starter if there is none. */
export async function openLastProject(): Promise<void> {
  let saved: Saved | undefined;
  try {
    saved = await loadProject(preferences.getItem(LAST_PROJECT) ?? "");
    saved ??= await loadProject((await listProjects())[0]?.id ?? "");
  } catch (error) {
    notify(t`The saved projects could not be read: ${(error as Error).message}`, "error");
  }
  useFirstVisit.setState({ isFirst: !saved });
  adopt(saved ?? (await loadExample(STARTER)));
}

/** The words of the page are chosen as its code loads, so it loads again. */
export async function switchLocale(code: string): Promise<void> {
  await save();
  preferences.setItem("locale", code);
  if (preferences.getItem("locale") !== code)
    throw new Error(t`This browser keeps no setting, so the page follows its language.`);
  location.reload();
}

/** Leaves the open project for another, but not silently if it has changes that could not be saved. */
export async function switchTo(next: Saved | Project, then?: () => void): Promise<void> {
  await save();
  const leave = (): void => {
    adopt(next);
    openDialog(undefined);
    then?.();
  };
  if (isSaved()) return leave();
  const message = t`The open project's latest changes could not be saved. Export it first to keep them.`;
  request({ title: t`Leave without saving?`, message, verb: t`Leave`, submit: leave });
}

/** Whether the open project is the example of a first visit, as it came. */
export async function isUntouchedStarter(): Promise<boolean> {
  const { project } = useWorkspace.getState();
  if (project?.name !== GALLERY.find(({ id }) => id === STARTER)!.name) return false;
  const texts = ({ files, documents }: Project): string =>
    JSON.stringify([...files, ...documents].map(({ text }) => text));
  return texts(project) === texts(await loadExample(STARTER));
}

/** A project that is named after a file of the user's, and has nothing of the open one. */
export function startProject(
  fileName: string,
  files: Project["files"],
  then?: () => void,
): Promise<void> {
  const name = fileNameFor(fileName.replace(/\.[^./]*$/, ""));
  return switchTo({ name, description: "", files, documents: [] }, then);
}

/** Files of one's own do not go into an example that one has not asked for. */
export async function leaveStarter(fileName: string): Promise<void> {
  if (await isUntouchedStarter())
    await startProject(fileName, [], () =>
      notify(t`Your files are in a new project. The example is still under Projects.`),
    );
}

export async function openProject(id: string): Promise<void> {
  if (id === useSaveState.getState().id) return openDialog(undefined);
  const saved = await loadProject(id);
  if (!saved) throw new Error(t`That project has been deleted in another tab.`);
  await switchTo(saved);
}

export function newProject(): void {
  const submit = (name: string): Promise<void> =>
    switchTo({
      name,
      description: "",
      files: [{ path: "terms.rules", text: FIRST_FILE }],
      documents: [],
    });
  request({
    title: t`New project`,
    verb: t`Create`,
    field: { label: t`Name`, value: t`Untitled` },
    submit,
  });
}

export function renameProject(): void {
  const value = useWorkspace.getState().project?.name ?? "";
  request({
    title: t`Rename project`,
    verb: t`Rename`,
    field: { label: t`Name`, value },
    submit: (name) => changeProject(() => ({ name })),
  });
}

export function removeProject({ id, name }: ProjectRecord, then: () => void): void {
  const submit = async (): Promise<void> => {
    await save();
    await deleteProject(id);
    if (id === useSaveState.getState().id) await openLastProject();
    then();
  };
  request({
    title: t`Delete “${name}”?`,
    message: t`Its grammar and its corpus are removed from this browser for good.`,
    verb: t`Delete`,
    submit,
  });
}

export function exportProject(): void {
  const project = useWorkspace.getState().project!;
  download(`${project.name}.zip`, [writeArchive(project)], "application/zip");
}

export async function exportCompiledGrammar(): Promise<void> {
  const bytes = await consult("compiledGrammar");
  if (!bytes)
    throw new Error(t`The grammar did not compile, so it cannot be exported. See Problems.`);
  download(`${useWorkspace.getState().project!.name}.grappe`, [bytes], "application/octet-stream");
}
