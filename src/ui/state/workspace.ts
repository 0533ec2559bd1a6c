import { create } from "zustand";
import { kindOf, KINDS } from "../../project/kinds/registry.ts";
import type { Span } from "../../compounds/diagnostic.ts";
import { isKeptTermbase } from "../../compounds/notation/files.ts";
import { edited, type TextEdit } from "../../project/editing/edits.ts";
import type { Usages } from "../../project/editing/symbols.ts";
import type { Project } from "../../project/project.ts";
import type { ConcordanceQuery } from "../../project/views/concordance.ts";
import type { MatchId, Place } from "../../project/views/corpus.ts";
import type { Run } from "../../project/views/debugger.ts";
import type { Question } from "../../project/views/why-not.ts";

export type ResultsTab =
  | "overview"
  | "corpus"
  | "concordance"
  | "review"
  | "changes"
  | "families"
  | "terms"
  | "debugger"
  | "lexicalisation"
  | `kind:${string}`;
export type GrammarTab =
  "problems" | "examples" | "forms" | "metarules" | "table" | "variation" | "usages";
export type InspectorTab = "match" | "dependencies" | "why-not";

/** The open project, and what of it is in view. */
interface Workspace {
  project?: Project;
  /** Changes when another project is opened. */
  opening: number;
  /** See `Edit.burst`. */
  burst: number;
  /** The last change of the project, if it was typed. */
  typed?: TextEdit;
  file?: string;
  cursor: number;
  document?: string;
  match?: MatchId;
  /** Places that the editor and the corpus are asked to show. A new object asks again. */
  reveal?: { span: Span; focus: boolean };
  /** A place in a file of the language pack, which a dialog shows. */
  builtIn?: Span;
  revealText?: Place;
  /** The source of the debugger's present step. */
  highlight?: Span;
  resultsTab: ResultsTab;
  grammarTab: GrammarTab;
  inspectorTab: InspectorTab;
  query: ConcordanceQuery;
  question: Question;
  run: Run;
  usages?: Usages;
}

export const EVERYTHING: ConcordanceQuery = {
  source: "matches",
  search: "",
  filters: {},
  policy: "all",
  sort: "position",
  collapsed: false,
  toggled: [],
};

const INITIAL: Workspace = {
  opening: 0,
  burst: 0,
  cursor: 0,
  resultsTab: "corpus",
  grammarTab: "problems",
  inspectorTab: "match",
  query: EVERYTHING,
  question: { text: "", term: "" },
  run: { rule: "", text: "" },
};

/** Keystrokes closer together than this many milliseconds are one edit. */
const BURST_GAP = 1500;
let lastKeystroke = -Infinity;

export const useWorkspace = create<Workspace>(() => INITIAL);

/** The paths of the files that have a tab. */
export function editableFiles(project: Project | undefined): string[] {
  return project?.files.map(({ path }) => path).filter((path) => !isKeptTermbase(path)) ?? [];
}

export function showProject(project: Project): void {
  const opening = useWorkspace.getState().opening + 1;
  const file = editableFiles(project)[0];
  const kind = kindOf(file ?? "") ?? "";
  useWorkspace.setState(
    {
      ...INITIAL,
      opening,
      project,
      ...(KINDS.get(kind)?.leads && { resultsTab: `kind:${kind}` }),
      file,
      document: project.documents[0]?.name,
    },
    true,
  );
}

/** Changes the open project, keeping in view a file and a document that it still has. */
export function changeProject(
  change: (project: Project) => Partial<Project>,
  typed?: TextEdit,
): void {
  const continues = typed && performance.now() - lastKeystroke < BURST_GAP;
  lastKeystroke = typed ? performance.now() : -Infinity;
  useWorkspace.setState(({ project: before, burst, file, document }) => {
    if (!before) return {};
    const project = { ...before, ...change(before) };
    return {
      project,
      typed,
      burst: continues ? burst : burst + 1,
      file: project.files.find(({ path }) => path === file)?.path ?? editableFiles(project)[0],
      document: (project.documents.find(({ name }) => name === document) ?? project.documents[0])
        ?.name,
    };
  });
}

export function setFileText(path: string, text: string, typed?: TextEdit): void {
  changeProject(
    ({ files }) => ({ files: files.map((file) => (file.path === path ? { path, text } : file)) }),
    typed,
  );
}

/** Edits the sources, making any file that is missing, and shows the first place changed. */
export function applyEdits(edits: readonly TextEdit[]): void {
  const [first] = edits;
  if (!first) return;
  changeProject(({ files }) => {
    const paths = new Set(edits.map(({ file }) => file));
    for (const { path } of files) paths.delete(path);
    const all = [...files, ...[...paths].map((path) => ({ path, text: "" }))];
    return { files: all.map(({ path, text }) => ({ path, text: edited(path, text, edits) })) };
  });
  revealSource({ file: first.file, from: first.from, to: first.from + first.insert.length }, false);
}

export function revealSource(span: Span, focus = true): void {
  if (useWorkspace.getState().project?.files.some(({ path }) => path === span.file))
    useWorkspace.setState({ file: span.file, reveal: { span, focus } });
  else if (span.file !== "") useWorkspace.setState({ builtIn: span });
}

export function revealText({ document, start, end }: Place): void {
  useWorkspace.setState({ resultsTab: "corpus", document, revealText: { document, start, end } });
}

export function selectMatch({ document, start, end, term }: MatchId): void {
  useWorkspace.setState(({ inspectorTab }) => ({
    match: { document, start, end, term },
    inspectorTab: inspectorTab === "why-not" ? "match" : inspectorTab,
  }));
}

export function askWhyNot(question: Question): void {
  useWorkspace.setState(({ resultsTab }) => ({
    question,
    inspectorTab: "why-not",
    resultsTab: takesWholePane(resultsTab) ? "corpus" : resultsTab,
  }));
}

/** Whether a tab leaves no room for the inspector. */
export function takesWholePane(tab: ResultsTab): boolean {
  return ["overview", "review", "debugger"].includes(tab) || tab.startsWith("kind:");
}

export function debug(run: Run): void {
  useWorkspace.setState({ run, resultsTab: "debugger" });
}

export function showConcordance(
  filters: ConcordanceQuery["filters"],
  rest?: Partial<ConcordanceQuery>,
): void {
  useWorkspace.setState({ resultsTab: "concordance", query: { ...EVERYTHING, ...rest, filters } });
}
