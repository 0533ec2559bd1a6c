// Decisions are lines of a project file, so taking one and undoing it are edits like any other.
import { create } from "zustand";
import { DECISIONS_HEADER, writeDecision } from "../../compounds/notation/decisions.ts";
import { isDecisionsFile } from "../../compounds/notation/files.ts";
import type { Verdict } from "../../compounds/notation/syntax.ts";
import type { ReviewRow } from "../../project/views/review.ts";
import { t } from "../../text/messages/messages.ts";
import { changeProject, useWorkspace } from "../state/workspace.ts";
import type { Gap } from "../../project/gaps.ts";

const NEW_FILE = "review.decisions";

type Line = NonNullable<ReviewRow["line"]>;

/** One action of the reviewer. */
export interface Step {
  key: string;
  summary: string;
  added?: Line;
  removed?: Line;
}

/** The steps taken in the open project, latest last. */
export const useSteps = create<{ steps: Step[] }>(() => ({ steps: [] }));
useWorkspace.subscribe(({ opening }, before) => {
  if (opening !== before.opening) useSteps.setState({ steps: [] });
});

export const VERDICTS: Record<Verdict, { title: string; key: string; done: string }> = {
  synonym: { title: t`Synonym`, key: "S", done: t`accepted as a synonym of` },
  narrower: { title: t`Narrower`, key: "N", done: t`added as narrower than` },
  reject: { title: t`Reject`, key: "R", done: t`rejected for` },
};

/** Takes a decision in place of the row's own, if it has one. Without a verdict, withdraws that. */
export function decide(row: ReviewRow, verdict: Verdict | undefined): void {
  const { key, wording, term, conceptKey: concept, line: removed } = row;
  if (verdict === row.verdict) return;
  const { files } = useWorkspace.getState().project!;
  const file = removed?.file ?? files.find(({ path }) => isDecisionsFile(path))?.path ?? NEW_FILE;
  const added = verdict && { file, text: writeDecision({ verdict, wording, term, concept }) };
  const summary = verdict
    ? `“${wording}” ${VERDICTS[verdict].done} “${term}”`
    : t`“${wording}” waits for a decision again`;
  swap(removed, added);
  useSteps.setState(({ steps }) => ({ steps: [...steps, { key, summary, added, removed }] }));
}

/** Gives a concept a label in a language, in place of the one accepted. Without a label, withdraws that. */
export function label(
  { key, text: term, accepted }: Gap,
  language: string,
  wording: string | undefined,
): void {
  if (wording === accepted) return;
  const { files } = useWorkspace.getState().project!;
  const lineOf = (text: string): string =>
    writeDecision({ language, wording: text, term, concept: key });
  const own = files.filter(({ path }) => isDecisionsFile(path));
  const file =
    (own.find(({ text }) => accepted && text.includes(lineOf(accepted))) ?? own[0])?.path ??
    NEW_FILE;
  const [removed, added] = [accepted, wording].map((text) =>
    text ? { file, text: lineOf(text) } : undefined,
  );
  const summary = wording
    ? t`“${wording}” accepted for “${term}”`
    : t`“${term}” waits for a decision again`;
  swap(removed, added);
  useSteps.setState(({ steps }) => ({ steps: [...steps, { key, summary, added, removed }] }));
}

/** Gives the step that was undone. */
export function undo(): Step | undefined {
  const { steps } = useSteps.getState();
  const last = steps.at(-1);
  if (last) swap(last.added, last.removed);
  useSteps.setState({ steps: steps.slice(0, -1) });
  return last;
}

function swap(removed: Line | undefined, added: Line | undefined): void {
  const { file } = (added ?? removed)!;
  changeProject(({ files }) => {
    const old = files.find(({ path }) => path === file);
    const lines = (old?.text ?? DECISIONS_HEADER)
      .trimEnd()
      .split("\n")
      .filter((line) => line.trim() !== removed?.text && line.trim() !== added?.text);
    const now = { path: file, text: `${[...lines, ...(added ? [added.text] : [])].join("\n")}\n` };
    return { files: old ? files.map((each) => (each === old ? now : each)) : [...files, now] };
  });
}
