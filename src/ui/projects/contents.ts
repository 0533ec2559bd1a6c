import { LIMITS } from "../../compounds/limits.ts";
import { isKeptTermbase } from "../../compounds/notation/files.ts";
import { fileNameFor } from "../../project/archive.ts";
import { type CorpusDocument, isSourceFile } from "../../project/project.ts";
import { t } from "../../text/messages/messages.ts";
import { changeProject, useWorkspace } from "../state/workspace.ts";
import { openDialog, request } from "../widgets/dialogs.ts";
import { leaveStarter } from "./actions.ts";

// Adding, renaming and removing the files and documents of the open project.

const TOO_LARGE = t`the corpus would exceed the limit of ${LIMITS.corpusBytes / 1e6} MB; the command line has none`;

/** `name`, or `name` with a number if it is taken. Some file systems ignore case. */
export function freeName(name: string, taken: readonly string[]): string {
  return nameGiver(taken)(name);
}

/** The same for many names, each of which is taken once given. */
export function nameGiver(taken: readonly string[]): (name: string) => string {
  const lower = new Set(taken.map((each) => each.toLowerCase()));
  return (name) => {
    let free = name;
    for (let n = 2; lower.has(free.toLowerCase()); n++)
      free = name.replace(/(\.[^./]*)?$/, `-${n}$1`);
    lower.add(free.toLowerCase());
    return free;
  };
}

function objection(name: string, taken: readonly string[]): string | undefined {
  if (name.split("/").some((part) => fileNameFor(part) !== part))
    return t`A name has none of \\ : * ? " < > | and does not start with a dot.`;
  return freeName(name, taken) === name ? undefined : t`${name} already exists.`;
}

function askPath(
  title: string,
  verb: string,
  value: string,
  own: string | undefined,
  take: (path: string) => void,
): void {
  const submit = (typed: string): string | void => {
    const path = isSourceFile(typed) ? typed : `${typed}.rules`;
    const taken = useWorkspace
      .getState()
      .project!.files.flatMap((file) => (file.path === own ? [] : [file.path]));
    const refusal = path.startsWith("corpus/")
      ? t`The folder corpus is for documents.`
      : objection(path, taken);
    if (refusal) return refusal;
    take(path);
    useWorkspace.setState({ file: path });
  };
  request({ title, verb, field: { label: t`File name`, value }, submit });
}

export function newFile(): void {
  askPath(t`New grammar file`, t`Create`, "", undefined, (path) =>
    changeProject(({ files }) => ({ files: [...files, { path, text: "" }] })),
  );
}

export function renameFile(): void {
  const { file } = useWorkspace.getState();
  if (file === undefined) return;
  askPath(t`Rename file`, t`Rename`, file, file, (path) =>
    changeProject(({ files }) => ({
      files: files.map((each) => (each.path === file ? { ...each, path } : each)),
    })),
  );
}

export function removeFile(): void {
  const { file } = useWorkspace.getState();
  if (file === undefined) return;
  const { files } = useWorkspace.getState().project!;
  // The termbase that a list was made from has no tab, and goes with it.
  const source = /^@source\s+"([^"]+)"/m.exec(files.find(({ path }) => path === file)!.text)?.[1];
  const kept = source && isKeptTermbase(source) ? file.replace(/[^/]*$/, "") + source : undefined;
  const submit = (): void =>
    changeProject((project) => ({
      files: project.files.filter(({ path }) => path !== file && path !== kept),
    }));
  request({
    title: t`Delete ${file}?`,
    message: t`This cannot be undone.`,
    verb: t`Delete`,
    submit,
  });
}

/** Texts of one's own leave the example that a first visit shows. */
export async function addDocuments(given: readonly CorpusDocument[]): Promise<void> {
  if (given.length === 0) return;
  await leaveStarter(given[0]!.name.split("/")[0]!);
  const { documents } = useWorkspace.getState().project!;
  if ([...documents, ...given].reduce((sum, { text }) => sum + text.length, 0) > LIMITS.corpusBytes)
    throw new Error(TOO_LARGE);
  const free = nameGiver(documents.map(({ name }) => name));
  const added = given.map(({ name, text }) => ({
    name: free(name.normalize("NFC").split("/").map(fileNameFor).join("/")),
    text,
  }));
  changeProject(() => ({ documents: [...documents, ...added] }));
  useWorkspace.setState(({ resultsTab }) => ({
    document: added[0]!.name,
    resultsTab: resultsTab === "overview" ? resultsTab : "corpus",
  }));
  openDialog(undefined);
}

export function addText(text: string): void {
  const name = freeName(
    "text.txt",
    useWorkspace.getState().project!.documents.map((each) => each.name),
  );
  changeProject(({ documents }) => ({ documents: [...documents, { name, text }] }));
  useWorkspace.setState({ document: name, resultsTab: "corpus" });
}

export function pasteText(): void {
  request({
    title: t`Add a text`,
    verb: t`Add`,
    field: { label: t`Text`, value: "", long: true },
    submit: addText,
  });
}

export function renameDocument(): void {
  const { document, project } = useWorkspace.getState();
  if (document === undefined) return;
  const submit = (name: string): string | void => {
    const refusal = objection(
      name,
      project!.documents.flatMap((each) => (each.name === document ? [] : [each.name])),
    );
    if (refusal) return refusal;
    changeProject(({ documents }) => ({
      documents: documents.map((each) => (each.name === document ? { ...each, name } : each)),
    }));
    useWorkspace.setState({ document: name, match: undefined });
  };
  request({
    title: t`Rename document`,
    verb: t`Rename`,
    field: { label: t`Name`, value: document },
    submit,
  });
}

export function removeDocument(): void {
  const { document } = useWorkspace.getState();
  if (document === undefined) return;
  const submit = (): void => {
    changeProject(({ documents }) => ({
      documents: documents.filter(({ name }) => name !== document),
    }));
    useWorkspace.setState({ match: undefined });
  };
  request({
    title: t`Remove ${document} from the corpus?`,
    message: t`This cannot be undone.`,
    verb: t`Remove`,
    submit,
  });
}
