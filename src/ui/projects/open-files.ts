import { LIMITS } from "../../compounds/limits.ts";
import { isCompiledGrammar, readCompiledGrammar } from "../../formats/compiled-grammar.ts";
import { isTermbaseFile } from "../../formats/termbases/kinds.ts";
import { fileNameFor, readArchive, UnreadableFile } from "../../project/archive.ts";
import { isSourceFile, type Project } from "../../project/project.ts";
import { decode } from "../../text/decode.ts";
import { changeProject, useWorkspace } from "../state/workspace.ts";
import { looksLikeTerms, offerImport } from "../terms/imports.ts";
import { notify } from "../widgets/notices.ts";
import { switchTo } from "./actions.ts";
import { freeName } from "./contents.ts";

const TOO_LARGE = `the corpus would exceed the limit of ${LIMITS.corpusBytes / 1e6} MB; the command line has none`;

export function chooseFiles(): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.addEventListener("change", () => void openFiles([...input.files!]));
  input.click();
}

/** Takes in files of any kind. One that cannot be read is reported, and the others still open. */
export async function openFiles(files: readonly File[]): Promise<void> {
  // Projects come first, so that files dropped with one go into it.
  const opensProject = ({ name }: File): number => Number(/\.(?:zip|grappe)$/i.test(name));
  for (const file of files.toSorted((a, b) => opensProject(b) - opensProject(a))) {
    try {
      await openFile(file);
    } catch (error) {
      const { message } = error as Error;
      notify(error instanceof UnreadableFile ? message : `${file.name}: ${message}`, "error");
    }
  }
}

async function openFile(file: File): Promise<void> {
  const { documents, files } = useWorkspace.getState().project!;
  if (file.size > LIMITS.corpusBytes) throw new Error(TOO_LARGE);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (/\.zip$/i.test(file.name)) return switchTo(forEditing(readArchive(file.name, bytes)));
  if (isCompiledGrammar(file.name, bytes)) {
    const { sources } = readCompiledGrammar(bytes);
    await switchTo(
      forEditing({
        name: file.name.replace(/\.grappe$/i, ""),
        description: "",
        files: sources,
        documents,
      }),
    );
    return notify(`${file.name} is open as a new project, on the same corpus.`);
  }

  if (isTermbaseFile(file.name))
    return offerImport(
      file,
      /\.xml$/i.test(file.name) ? () => addDocument(file, decode(bytes).text) : undefined,
    );

  const { text, warning } = decode(bytes);
  if (warning) notify(`${file.name}: ${warning}.`, "error");
  if (isSourceFile(file.name)) {
    const path = freeName(
      fileNameFor(file.name),
      files.map((each) => each.path),
    );
    changeProject((project) => ({
      files: [...project.files, { path, text: withPlainLineEnds(text) }],
    }));
    return useWorkspace.setState({ file: path });
  }
  if (looksLikeTerms(text)) offerImport(file, () => addDocument(file, text));
  else addDocument(file, text);
}

function addDocument(file: File, text: string): void {
  const { documents } = useWorkspace.getState().project!;
  if (documents.reduce((sum, each) => sum + each.text.length, text.length) > LIMITS.corpusBytes)
    throw new Error(TOO_LARGE);
  const name = freeName(
    fileNameFor(file.name),
    documents.map((each) => each.name),
  );
  changeProject((project) => ({ documents: [...project.documents, { name, text }] }));
  useWorkspace.setState({ document: name, resultsTab: "corpus" });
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
