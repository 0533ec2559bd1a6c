import { fileNameFor } from "../../project/archive.ts";
import { isSourceFile } from "../../project/project.ts";
import { changeProject, useWorkspace } from "../state/workspace.ts";
import { request } from "../widgets/dialogs.ts";

// Adding, renaming and removing the files and documents of the open project.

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
    return 'A name has none of \\ : * ? " < > | and does not start with a dot.';
  return freeName(name, taken) === name ? undefined : `${name} already exists.`;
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
      ? "The folder corpus is for documents."
      : objection(path, taken);
    if (refusal) return refusal;
    take(path);
    useWorkspace.setState({ file: path });
  };
  request({ title, verb, field: { label: "File name", value }, submit });
}

export function newFile(): void {
  askPath("New grammar file", "Create", "", undefined, (path) =>
    changeProject(({ files }) => ({ files: [...files, { path, text: "" }] })),
  );
}

export function renameFile(): void {
  const { file } = useWorkspace.getState();
  if (file === undefined) return;
  askPath("Rename file", "Rename", file, file, (path) =>
    changeProject(({ files }) => ({
      files: files.map((each) => (each.path === file ? { ...each, path } : each)),
    })),
  );
}

export function removeFile(): void {
  const { file } = useWorkspace.getState();
  if (file === undefined) return;
  const submit = (): void =>
    changeProject(({ files }) => ({ files: files.filter(({ path }) => path !== file) }));
  request({ title: `Delete ${file}?`, message: "This cannot be undone.", verb: "Delete", submit });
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
    title: "Add a text",
    verb: "Add",
    field: { label: "Text", value: "", long: true },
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
    title: "Rename document",
    verb: "Rename",
    field: { label: "Name", value: document },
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
    title: `Remove ${document} from the corpus?`,
    message: "This cannot be undone.",
    verb: "Remove",
    submit,
  });
}
