import { isOfTerm } from "../../compounds/match/findings.ts";
import type { MatchDetails, MatchId } from "../../project/views/corpus.ts";
import { oneLine } from "../../text/lines.ts";
import { t } from "../../text/messages/messages.ts";
import { goToRule } from "../rules/go-to-rule.ts";
import { ask, consult } from "../state/engine.ts";
import { applyEdits, debug, revealText, useWorkspace } from "../state/workspace.ts";
import type { Action } from "../widgets/controls.tsx";
import { notify } from "../widgets/notices.ts";
import { exportPng, exportSvg } from "./export-tree.ts";

export async function addExample(id: MatchId, accept: boolean): Promise<void> {
  const edits = await consult("exampleEdits", id, accept);
  if (edits?.length === 0) notify(t`The grammar already has that example.`);
  applyEdits(edits ?? []);
  useWorkspace.setState({ grammarTab: "examples" });
}

function onMatch(title: string, act: (id: MatchId, details: MatchDetails) => unknown): Action {
  const run = async (): Promise<unknown> => {
    const { match } = useWorkspace.getState();
    const details = match && (await ask("matchDetails", match))?.value;
    if (!details) return notify(t`Select a match first, in the corpus or the concordance.`);
    const { start, end } = details.match;
    return act({ ...match, start, end }, details);
  };
  return { title, run };
}

/** What can be done with the selected match. */
export const MATCH_ACTIONS = {
  accept: onMatch(t`Should match`, (id) => addExample(id, true)),
  reject: onMatch(t`Should not match`, (id) => addExample(id, false)),
  // A graph is stepped through in its editor.
  debug: onMatch(t`Debug this match`, ({ term }, { text, match }) =>
    isOfTerm(match) ? debug({ rule: term, text: oneLine(text) }) : goToRule(term),
  ),
  text: onMatch(t`Show the match in its text`, revealText),
  rule: onMatch(t`Go to the match's rule`, ({ term }) => goToRule(term)),
  svg: onMatch(t`Export the tree as SVG`, (_, { tree }) => exportSvg(tree)),
  png: onMatch(t`Export the tree as PNG`, (_, { tree }) => exportPng(tree)),
};
