import { type DBSchema, type IDBPDatabase, openDB, unwrap } from "idb";
import type { CorpusDocument, Project } from "../../project/project.ts";
import { t } from "../../text/messages/messages.ts";
import { isText, type ProjectRecord, salvage } from "./record.ts";

export type { ProjectRecord };

/** The version of the layout below. A later one migrates from this in `upgrade`. */
const VERSION = 1;
const NEWER = t`the browser's storage was written by a newer Grappe, and is left as it is for that one`;

interface Layout extends DBSchema {
  projects: { key: string; value: ProjectRecord };
  documents: { key: [project: string, name: string]; value: string };
}

/** A project as it is in storage. */
export interface Saved {
  id: string;
  saves: number;
  project: Project;
  /** The parts that could not be read, if the stored project is damaged. */
  lost?: string[];
}

let connection: Promise<IDBPDatabase<Layout>> | undefined;

function database(): Promise<IDBPDatabase<Layout>> {
  const forget = (): void => {
    connection = undefined;
  };
  connection ??= openDB<Layout>("grappe", VERSION, {
    upgrade(db) {
      db.createObjectStore("projects", { keyPath: "id" });
      db.createObjectStore("documents");
    },
    // A newer Grappe in another tab must be able to upgrade.
    blocking(_, __, event) {
      (event.target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  }).catch((error: Error) => {
    throw error.name === "VersionError" ? new Error(NEWER, { cause: error }) : error;
  });
  connection.catch(forget);
  return connection;
}

/** Gives undefined for a value that the browser cannot read, and lets the transaction go on. */
function read(store: IDBObjectStore, key: IDBValidKey): Promise<unknown> {
  return new Promise((resolve) => {
    const request = store.get(key);
    request.onsuccess = () => resolve(request.result);
    request.onerror = (event) => {
      event.preventDefault();
      event.stopPropagation();
      resolve(undefined);
    };
  });
}

function documentsOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound([id], [id, []]);
}

/** Latest first. Each is read apart, so that a damaged one does not hide the others. */
export async function listProjects(): Promise<ProjectRecord[]> {
  const { store } = (await database()).transaction("projects");
  const records = await Promise.all(
    (await store.getAllKeys()).map(async (id) => salvage(id, await read(unwrap(store), id)).record),
  );
  return records.sort((a, b) => b.updated - a.updated);
}

/** Of a damaged project, gives all that can still be read. */
export async function loadProject(id: string): Promise<Saved | undefined> {
  const transaction = (await database()).transaction(["projects", "documents"]);
  const [projects, texts] = [
    transaction.objectStore("projects"),
    transaction.objectStore("documents"),
  ];
  const [exists, value, keys] = await Promise.all([
    projects.count(id),
    read(unwrap(projects), id),
    texts.getAllKeys(documentsOf(id)),
  ]);
  if (!exists) return undefined;
  const { record, lost } = salvage(id, value);
  // The keys find the texts that a damaged record does not list.
  const names = [...new Set([...record.documents, ...keys.map(([, name]) => name)])];
  const values = await Promise.all(names.map((name) => read(unwrap(texts), [id, name])));
  const documents = names.flatMap((name, i) => {
    const text = values[i];
    if (isText(text)) return { name, text };
    lost.push(name);
    return [];
  });
  const { name, description, files, saves } = record;
  const project = { name, description, files, documents };
  return { id, saves, project, ...(lost.length > 0 && { lost }) };
}

/** A save, less the documents that storage already has. */
export interface Change {
  record: ProjectRecord;
  /** The count of saves that storage must hold; absent for a new project. */
  follows?: number;
  written: CorpusDocument[];
  removed: string[];
}

/**
 * Saves all of a project or, on any failure, none of it. Gives undefined, and writes nothing, if
 * what is stored is no longer `before`, because another tab has saved or deleted it.
 */
export async function saveProject(
  id: string,
  project: Project,
  before?: Saved,
  write = writeChange,
): Promise<Saved | undefined> {
  const saves = (before?.saves ?? 0) + 1;
  const stored = new Map(before?.project.documents.map(({ name, text }) => [name, text]));
  const names = new Set(project.documents.map(({ name }) => name));
  const done = await write({
    record: { ...project, id, saves, updated: Date.now(), documents: [...names] },
    follows: before?.saves,
    written: project.documents.filter(({ name, text }) => stored.get(name) !== text),
    removed: [...stored.keys()].filter((name) => !names.has(name)),
  });
  return done ? { id, saves, project } : undefined;
}

/** False if the change does not follow what is stored. A connection may be lost without a word, so none outlives a failure. */
export async function writeChange(change: Change): Promise<boolean> {
  try {
    return await transact(change);
  } catch (error) {
    void connection?.then(
      (db) => db.close(),
      () => undefined,
    );
    connection = undefined;
    throw error;
  }
}

async function transact({ record, follows, written, removed }: Change): Promise<boolean> {
  const { id } = record;
  const transaction = (await database()).transaction(["projects", "documents"], "readwrite");
  const [projects, documents] = [
    transaction.objectStore("projects"),
    transaction.objectStore("documents"),
  ];
  const write = async (): Promise<boolean> => {
    if ((await projects.get(id))?.saves !== follows) return false;
    try {
      for (const { name, text } of written) await documents.put(text, [id, name]);
      for (const name of removed) await documents.delete([id, name]);
      await projects.put(record);
      return true;
    } catch (error) {
      // A request that fails aborts the transaction by itself; one that throws does not.
      if (!transaction.error) transaction.abort();
      throw error;
    }
  };
  const [outcome, done] = await Promise.allSettled([write(), transaction.done]);
  if (outcome.status === "rejected") throw transaction.error ?? outcome.reason;
  if (done.status === "rejected") throw done.reason;
  return outcome.value;
}

export async function deleteProject(id: string): Promise<void> {
  const transaction = (await database()).transaction(["projects", "documents"], "readwrite");
  await Promise.all([
    transaction.objectStore("projects").delete(id),
    transaction.objectStore("documents").delete(documentsOf(id)),
    transaction.done,
  ]);
}
