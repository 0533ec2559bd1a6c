import { LIMITS } from "../../compounds/limits.ts";
import { fileNameFor } from "../../project/archive.ts";
import type { CorpusDocument, Project } from "../../project/project.ts";
import type { Choices, Intake, Opened, Picked } from "../../worker/open-files.ts";
import { readFiles } from "../state/engine.ts";
import { changeProject, useWorkspace } from "../state/workspace.ts";
import { looksLikeTerms, offerImport } from "../terms/imports.ts";
import { openDialog } from "../widgets/dialogs.ts";
import { attempt, dismiss, notify, useNotices } from "../widgets/notices.ts";
import { count } from "../widgets/words.ts";
import { switchTo } from "./actions.ts";
import { freeName, nameGiver } from "./contents.ts";
import { askEncodings } from "./encodings.ts";
import { chosenFolder } from "./folders.ts";

const TOO_LARGE = `the corpus would exceed the limit of ${LIMITS.corpusBytes / 1e6} MB; the command line has none`;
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
      : notify("There is no file to open."),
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
  // Graphs call one another by name, so one whose name is taken cannot just be renamed.
  const graphs = intake.opened.flatMap((each) => (each.kind === "graphs" ? each.files : []));
  const opened = intake.opened.filter(({ kind }) => kind !== "graphs");
  // Projects come first, so that files dropped with one go into it.
  const opensProject = ({ kind }: Opened): number =>
    Number(kind === "project" || kind === "compiled");
  for (const each of opened.toSorted((a, b) => opensProject(b) - opensProject(a))) {
    try {
      await take(each);
    } catch (error) {
      problems.push(`${each.name}: ${(error as Error).message}`);
    }
  }
  if (graphs.length > 0) (await import("../kinds/graphs/import.ts")).importGraphs(graphs);
  report(problems);
}

async function read(picked: readonly Picked[], choices: Choices): Promise<Intake> {
  const message = `Reading ${picked.length === 1 ? picked[0]!.name : count(picked.length, "file")}…`;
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
  const message = `And ${count(rest.length, "more file")} with a problem.`;
  const run = (): void => {
    [...shown, message].forEach(withdraw);
    report(rest);
  };
  notify(message, "error", { title: "Show the next", run });
}

function withdraw(message: string): void {
  for (const notice of useNotices.getState().notices)
    if (notice.message === message) dismiss(notice);
}

async function take(opened: Opened): Promise<void> {
  const { documents, files } = useWorkspace.getState().project!;
  const { name } = opened;
  switch (opened.kind) {
    case "project":
      return switchTo(forEditing(opened.project));
    case "compiled": {
      const stem = name.replace(/\.grappe$/i, "");
      await switchTo(forEditing({ name: stem, description: "", files: opened.sources, documents }));
      return notify(`${name} is open as a new project, on the same corpus.`);
    }
    case "source": {
      const path = freeName(
        fileNameFor(name),
        files.map((each) => each.path),
      );
      changeProject(() => ({ files: [...files, { path, text: withPlainLineEnds(opened.text) }] }));
      return useWorkspace.setState({ file: path });
    }
    case "corpus":
      addDocuments(opened.documents);
      if (opened.documents.length > 1)
        notify(`${name}: ${count(opened.documents.length, "document")} added.`);
      return;
    case "termbase":
    case "text": {
      const { file, text } = opened;
      if (text === undefined) return offerImport(file);
      const asDocument = (): void => addDocuments([{ name, text }]);
      if (opened.kind === "termbase" || looksLikeTerms(text)) offerImport(file, asDocument);
      else asDocument();
    }
  }
}

function addDocuments(given: readonly CorpusDocument[]): void {
  if (given.length === 0) return;
  const { documents } = useWorkspace.getState().project!;
  if ([...documents, ...given].reduce((sum, { text }) => sum + text.length, 0) > LIMITS.corpusBytes)
    throw new Error(TOO_LARGE);
  const free = nameGiver(documents.map(({ name }) => name));
  const added = given.map(({ name, text }) => ({
    name: free(name.normalize("NFC").split("/").map(fileNameFor).join("/")),
    text,
  }));
  changeProject(() => ({ documents: [...documents, ...added] }));
  useWorkspace.setState({ document: added[0]!.name, resultsTab: "corpus" });
  openDialog(undefined);
}

/** The editor counts a line end as one character, and the compiler's offsets must agree with it. */
function withPlainLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

function forEditing(project: Project): Project {
  return {
    ...project,
    files: project.files.map(({ path, text }) => ({ path, text: withPlainLineEnds(text) })),
  };
}
