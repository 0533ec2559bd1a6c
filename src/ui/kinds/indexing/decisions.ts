// A decision on a candidate is a line of a project file, so undoing it is taking that line out.
import { create } from "zustand";
import { writeConceptLine } from "../../../compounds/notation/concept-line.ts";
import { LIST_VERSION } from "../../../compounds/notation/term-list.ts";
import type { CandidateRow } from "../../../project/kinds/indexing/candidates.ts";
import { t } from "../../../text/messages/messages.ts";
import { changeProject, useWorkspace } from "../../state/workspace.ts";

const ACCEPTED = { path: "discovered.terms", header: `@terms ${LIST_VERSION};\n` };
const REJECTED = { path: "rejected.phrases", header: "" };

export interface Step {
  key: string;
  summary: string;
  file: typeof ACCEPTED;
  line: string;
}

/** The steps taken in the open project, latest last. */
export const useSteps = create<{ steps: Step[] }>(() => ({ steps: [] }));
useWorkspace.subscribe(({ opening }, before) => {
  if (opening !== before.opening) useSteps.setState({ steps: [] });
});

/** Adds a concept: the candidate, its acronym, and the variants that mean the same. */
export function accept({ key, term, synonyms }: CandidateRow): void {
  const terms = [...new Set([term, ...synonyms])].map((text) => ({ text }));
  // A list from before there were concepts cannot hold one.
  const old = useWorkspace.getState().project!.files.find(({ path }) => path === ACCEPTED.path);
  const file =
    old && !/^@terms\s+[2-9]/m.test(old.text)
      ? { ...ACCEPTED, path: "discovered-concepts.terms" }
      : ACCEPTED;
  take({
    key,
    summary: t`“${term}” added to ${file.path}`,
    file,
    line: writeConceptLine({ terms }),
  });
}

export function reject({ key, term, forms }: CandidateRow): void {
  take({
    key,
    summary: t`“${term}” rejected`,
    file: REJECTED,
    line: `@dismiss ${JSON.stringify(forms[0])};`,
  });
}

/** Gives the step that was undone. */
export function undo(): Step | undefined {
  const { steps } = useSteps.getState();
  const last = steps.at(-1);
  if (last) rewrite(last, []);
  useSteps.setState({ steps: steps.slice(0, -1) });
  return last;
}

function take(step: Step): void {
  rewrite(step, [step.line]);
  useSteps.setState(({ steps }) => ({ steps: [...steps, step] }));
}

function rewrite({ file: { path, header }, line }: Step, added: string[]): void {
  changeProject(({ files }) => {
    const old = files.find((file) => file.path === path);
    const lines = (old?.text ?? header)
      .trimEnd()
      .split("\n")
      .filter((each) => each.trim() !== line);
    const now = { path, text: `${[...lines, ...added].join("\n").trimStart()}\n` };
    return { files: old ? files.map((file) => (file === old ? now : file)) : [...files, now] };
  });
}
