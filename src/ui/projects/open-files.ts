import { isKeptTermbase } from "../../compounds/notation/files.ts";
import { fileNameFor } from "../../project/archive.ts";
import type { CorpusDocument, Project } from "../../project/project.ts";
import { withPlainLineEnds } from "../../text/lines.ts";
import { t } from "../../text/messages/messages.ts";
import type { Choices, Intake, Opened, Picked } from "../../worker/open-files.ts";
import { readFiles } from "../state/engine.ts";
import { changeProject, useWorkspace } from "../state/workspace.ts";
import { looksLikeTerms, offerImport } from "../terms/imports.ts";

import { attempt, dismiss, notify, useNotices } from "../widgets/notices.ts";
import { count } from "../widgets/words.ts";
import { leaveStarter, switchTo } from "./actions.ts";
import { addDocuments, freeName } from "./contents.ts";
import { askEncodings } from "./encodings.ts";
import { chosenFolder } from "./folders.ts";

const PROBLEMS_AT_ONCE = 4;
/** Milliseconds of reading after which the page says that it is busy. */
const READING_PATIENCE = 600;

export function chooseFiles(): void {
  choose({ multiple: true }, openFiles);
}

export function chooseFolder(): void {
  choose({ webkitdirectory: true }, (files) => openFiles([chosenFolder(files)]));
}

/** Asks for one file. A failure is reported under its name. */
export function chooseFile(take: (name: string, bytes: Uint8Array) => Promise<void>): void {
  choose({ multiple: false }, async ([file]) =>
    take(file!.name, new Uint8Array(await file!.arrayBuffer())).catch((error: Error) =>
      notify(`${file!.name}: ${error.message}`, "error"),
    ),
  );
}

function choose(
  kind: { multiple: boolean } | { webkitdirectory: true },
  take: (files: File[]) => Promise<void>,
): void {
  const input = Object.assign(document.createElement("input"), { type: "file", ...kind });
  input.addEventListener("change", () =>
    input.files!.length > 0
      ? attempt(() => take([...input.files!]))
      : notify(t`There is no file to open.`),
  );
  input.click();
}

/** Takes in files and folders of any kind. One that cannot be read is reported, and the others still open. */
export async function openFiles(picked: readonly Picked[]): Promise<void> {
  let intake = await read(picked, new Map());
  if (intake.doubts.length > 0) {
    const choices = await askEncodings(intake.doubts);
    if (!choices) return;
    intake = await read(picked, choices);
  }
  const { problems } = intake;
  // Graphs and the files of a folder call one another by name, so one whose name is taken cannot just be renamed.
  const sources = intake.opened.flatMap((each) => (each.kind === "sources" ? each.files : []));
  const documents = intake.opened.flatMap(documentsIn);
  const [termbase, ...further] = intake.opened.filter(isOffered);
  const trying = async (name: string, step: () => unknown): Promise<void> => {
    try {
      await step();
    } catch (error) {
      problems.push(`${name}: ${(error as Error).message}`);
    }
  };
  // Projects come first, so that files dropped with one go into it.
  for (const each of intake.opened) await trying(each.name, () => openProject(each));
  for (const each of intake.opened)
    if (each.kind === "source") await trying(each.name, () => addSource(each.name, each.text));
  if (sources.length > 0) {
    await leaveStarter(intake.opened.find(({ kind }) => kind === "sources")!.name);
    (await import("./import-sources.ts")).importSources(sources);
  }
  if (termbase) offerImport(termbase.file, termbase.text, documents);
  else if (documents[0]) await trying(picked[0]!.name, () => addDocuments(documents));
  for (const { file, text } of further) offerImport(file, text);
  for (const each of intake.opened)
    if (each.kind === "corpus" && each.documents.length > 1 && !termbase)
      notify(t`${each.name}: ${count(each.documents.length, t`document`, t`documents`)} added.`);
  report(problems);
}

async function read(picked: readonly Picked[], choices: Choices): Promise<Intake> {
  const message = t`Reading ${picked.length === 1 ? picked[0]!.name : count(picked.length, t`file`, t`files`)}…`;
  const timer = setTimeout(() => notify(message), READING_PATIENCE);
  try {
    return await readFiles(picked, choices);
  } finally {
    clearTimeout(timer);
    withdraw(message);
  }
}

/** A folder may hold hundreds of pictures, so the messages come a few at a time. */
function report(problems: readonly string[]): void {
  const [shown, rest] = [problems.slice(0, PROBLEMS_AT_ONCE), problems.slice(PROBLEMS_AT_ONCE)];
  for (const problem of shown) notify(problem, "error");
  if (rest.length === 0) return;
  const message = t`And ${count(rest.length, t`more file`, t`more files`)} with a problem.`;
  const run = (): void => {
    [...shown, message].forEach(withdraw);
    report(rest);
  };
  notify(message, "error", { title: t`Show the next`, run });
}

function withdraw(message: string): void {
  for (const notice of useNotices.getState().notices)
    if (notice.message === message) dismiss(notice);
}

/** Whether the import dialog should ask about a file. */
function isOffered(opened: Opened): opened is Extract<Opened, { file: File }> {
  return opened.kind === "termbase" || (opened.kind === "text" && looksLikeTerms(opened.text));
}

function documentsIn(opened: Opened): CorpusDocument[] {
  if (opened.kind === "corpus" || opened.kind === "sources") return opened.documents ?? [];
  return opened.kind === "text" && !looksLikeTerms(opened.text)
    ? [{ name: opened.name, text: opened.text }]
    : [];
}

async function openProject(opened: Opened): Promise<void> {
  if (opened.kind === "project") await switchTo(forEditing(opened.project));
  if (opened.kind !== "compiled") return;
  const { documents } = useWorkspace.getState().project!;
  const name = opened.name.replace(/\.grappe$/i, "");
  await switchTo(forEditing({ name, description: "", files: opened.sources, documents }));
  notify(t`${opened.name} is open as a new project, on the same corpus.`);
}

async function addSource(name: string, text: string): Promise<void> {
  await leaveStarter(name);
  const { files } = useWorkspace.getState().project!;
  const path = freeName(
    fileNameFor(name),
    files.map((each) => each.path),
  );
  changeProject(() => ({ files: [...files, { path, text: withPlainLineEnds(text) }] }));
  if (!isKeptTermbase(path)) useWorkspace.setState({ file: path });
}

function forEditing(project: Project): Project {
  return {
    ...project,
    files: project.files.map(({ path, text }) => ({ path, text: withPlainLineEnds(text) })),
  };
}
