import { create } from "zustand";
import { type Project, sourceSize } from "../../project/project.ts";
import { t } from "../../text/messages/messages.ts";
import { preferences } from "../state/preferences.ts";
import { changeProject, showProject, useWorkspace } from "../state/workspace.ts";
import { notify } from "../widgets/notices.ts";
import { loadProject, type Saved, saveProject } from "./database.ts";
import { askToPersist } from "./persistence.ts";
import { writeAside } from "./writer.ts";

interface SaveState {
  id?: string;
  /** What storage holds of the open project. */
  saved?: Saved;
  failure?: string;
}

export const useSaveState = create<SaveState>(() => ({}));
export const LAST_PROJECT = "project";

/**
 * A save copies all the sources. So while the user types, saves are a millisecond apart for each so
 * many characters of them, and a second at most.
 */
const CHARACTERS_A_MILLISECOND = 500;
const LONGEST_WAIT = 1000;
/** Milliseconds after a key, when its results are drawn and the next key has not come. */
const LULL = 50;
/** A save that is due within so many milliseconds is made in the lull, and not in the way of the next key. */
const SOON = 300;
const LOSSES_NAMED = 5;

const tabs = new BroadcastChannel("grappe-saves");
let saving: Promise<void> = Promise.resolve();

/** Saves each change of the open project, whether or not it compiles. */
export function startAutosave(): void {
  let timer: number | undefined;
  let lastTimed = -Infinity;
  useWorkspace.subscribe(({ project, typed }, before) => {
    if (!project || project === before.project) return;
    const wait = Math.min(LONGEST_WAIT, sourceSize(project) / CHARACTERS_A_MILLISECOND);
    clearTimeout(timer);
    if (!typed || wait < LULL) return void save();
    const left = lastTimed + wait - performance.now();
    timer = window.setTimeout(
      () => {
        lastTimed = performance.now();
        void save();
      },
      left < SOON ? LULL : left,
    );
  });
  tabs.addEventListener("message", ({ data: id }: MessageEvent<string>) => {
    saving = saving.then(() => follow(id)).catch(() => undefined);
  });
  // A hidden tab may be discarded without warning, before the timer fires.
  document.addEventListener("visibilitychange", () => document.hidden && void save());
  addEventListener("beforeunload", (event) => isSaved() || event.preventDefault());
}

export function isSaved(): boolean {
  return useSaveState.getState().saved?.project === useWorkspace.getState().project;
}

/** Shows a stored project, or a new one, which is then stored. */
export function adopt(source: Saved | Project): void {
  const saved = "saves" in source ? source : undefined;
  if (saved) void askToPersist(false);
  if (saved?.lost) return recover(saved.project, saved.lost);
  const id = saved?.id ?? newId();
  useSaveState.setState({ id, saved }, true);
  preferences.setItem(LAST_PROJECT, id);
  showProject(saved?.project ?? (source as Project));
}

/** Goes on with a copy, so that no save overwrites what is left of a damaged project. */
function recover(project: Project, lost: string[]): void {
  const name = `${project.name} (recovered)`;
  const more = lost.length > LOSSES_NAMED ? t` and ${lost.length - LOSSES_NAMED} more` : "";
  adopt({ ...project, name });
  notify(
    t`“${project.name}” is damaged in the browser's storage: ${lost.slice(0, LOSSES_NAMED).join(", ")}${more} could not be read. The rest is open as “${name}”.`,
    "error",
  );
}

/** Resolves when the project as it is now has been saved, or has failed to be. */
export function save(): Promise<void> {
  return (saving = saving.then(saveNow));
}

async function saveNow(): Promise<void> {
  const { id, saved: before } = useSaveState.getState();
  const { project } = useWorkspace.getState();
  if (!project || !id || isSaved()) return;
  try {
    const saved = await saveProject(id, project, before, writeAside);
    if (useSaveState.getState().id !== id) return;
    if (!saved) return fork();
    useSaveState.setState({ saved, failure: undefined });
    tabs.postMessage(id);
    void askToPersist(before !== undefined);
  } catch (error) {
    const { name, message } = error as Error;
    useSaveState.setState({
      failure: name === "QuotaExceededError" ? t`the browser's storage is full` : message,
    });
  }
}

/** Keeps both versions when two tabs have changed one project. */
function fork(): void {
  const id = newId();
  useSaveState.setState({ id }, true);
  preferences.setItem(LAST_PROJECT, id);
  changeProject(({ name }) => ({ name: `${name} (copy)` }));
  notify(
    t`Another tab changed this project. This tab's version goes on as “${useWorkspace.getState().project!.name}”.`,
    "error",
  );
}

/** Takes up another tab's changes, if this one has none of its own. */
async function follow(id: string): Promise<void> {
  const undisturbed = (): boolean => useSaveState.getState().id === id && isSaved();
  const saved = undisturbed() ? await loadProject(id) : undefined;
  if (!saved || saved.lost || !undisturbed()) return;
  changeProject(() => saved.project);
  useSaveState.setState({ saved: { ...saved, project: useWorkspace.getState().project! } });
}

function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join(
    "",
  );
}
