// The folder on disk that the open project is kept in, where the browser allows that.
import { type IDBPDatabase, openDB } from "idb";
import { create } from "zustand";
import { t } from "../../text/messages/messages.ts";
import { useWorkspace } from "../state/workspace.ts";
import { useSaveState } from "./autosave.ts";
import type { Base } from "./folder-sync.ts";

type Permit = (options: { mode: "readwrite" }) => Promise<PermissionState>;
type Handle = FileSystemDirectoryHandle & { queryPermission: Permit; requestPermission: Permit };
interface Link {
  folder: Handle;
  base: Base;
}

/** Milliseconds between two looks at the folder, and after an edit. */
const [PERIOD, LULL] = [2000, 400];
const WRITING = { mode: "readwrite" } as const;

/** `name` is there if the project has a folder, and `fault` if the two may differ. */
export const useFolder = create<{ name?: string; fault?: string }>(() => ({}));

const picker = (
  window as { showDirectoryPicker?(options: typeof WRITING): Promise<Handle> }
).showDirectoryPicker?.bind(window);
export const CAN_LINK = picker !== undefined;

let links: Promise<IDBPDatabase> | undefined;
let timer: number | undefined;

/** Apart from the projects, whose layout stays as it is. */
function database(): Promise<IDBPDatabase> {
  return (links ??= openDB("grappe-folders", 1, {
    upgrade: (db) => void db.createObjectStore("links"),
  }));
}

export function followFolders(): void {
  if (!CAN_LINK) return;
  useSaveState.subscribe(({ id }, before) => {
    if (id === before.id) return;
    useFolder.setState({}, true);
    schedule(0);
  });
  useWorkspace.subscribe(
    ({ project }, before) =>
      project !== before.project && useFolder.getState().name !== undefined && schedule(LULL),
  );
}

function schedule(delay: number): void {
  clearTimeout(timer);
  // Two tabs may have one project open.
  timer = window.setTimeout(() => void navigator.locks.request("grappe-folder", look), delay);
}

async function look(): Promise<void> {
  const { id } = useSaveState.getState();
  const isOpen = (): boolean => useSaveState.getState().id === id;
  const link = (await database()
    .then((db) => db.get("links", id!))
    .catch(() => undefined)) as Link | undefined;
  if (!link) return;
  const { folder, base } = link;
  const known = JSON.stringify([...base]);
  let fault: string | undefined;
  try {
    if ((await folder.queryPermission(WRITING)) !== "granted")
      fault = t`the browser needs your consent again`;
    else await (await import("./folder-sync.ts")).synchronise(folder, base, isOpen);
  } catch (error) {
    fault = (error as Error).message;
  }
  if (known !== JSON.stringify([...base])) await (await database()).put("links", link, id);
  if (!isOpen()) return;
  useFolder.setState({ name: folder.name, fault });
  if (fault === undefined) schedule(PERIOD);
}

/** Undefined if the user gives up. */
export function pickFolder(): Promise<Handle | undefined> {
  return picker!(WRITING).catch((error: Error) =>
    error.name === "AbortError" ? undefined : Promise.reject(error),
  );
}

/** Without a folder, the open project stays in the browser alone. */
export async function linkTo(folder: Handle | undefined): Promise<void> {
  const [db, id] = [await database(), useSaveState.getState().id!];
  await navigator.locks.request("grappe-folder", () =>
    folder ? db.put("links", { folder, base: new Map() }, id) : db.delete("links", id),
  );
  useFolder.setState({}, true);
  schedule(0);
}

export async function reconnect(): Promise<void> {
  const { folder } = (await (await database()).get("links", useSaveState.getState().id!)) as Link;
  await folder.requestPermission(WRITING);
  schedule(0);
}
