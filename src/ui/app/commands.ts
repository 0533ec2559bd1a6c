import { CONCORDANCE_EXPORTS } from "../concordance/Concordance.tsx";
import { DOCUMENT_ACTIONS } from "../corpus/CorpusPanel.tsx";
import { selectedWords } from "../corpus/pointer.ts";
import { EDITOR_ACTIONS } from "../editor/commands.ts";
import { FILE_ACTIONS } from "../editor/EditorPane.tsx";
import {
  exportCompiledGrammar,
  exportProject,
  newProject,
  renameProject,
} from "../projects/actions.ts";
import { newFile } from "../projects/contents.ts";
import { chooseFiles, chooseFolder } from "../projects/open-files.ts";
import { GRAMMAR_TABS } from "../rules/GrammarPane.tsx";
import { cancelAnalysis, pinResults, restart, useEngine } from "../state/engine.ts";
import { toggleTheme } from "../state/theme.ts";
import { askWhyNot, EVERYTHING, type GrammarTab, useWorkspace } from "../state/workspace.ts";
import { save } from "../storage/autosave.ts";
import { TERM_ACTIONS, TERM_EXPORTS } from "../terms/actions.ts";
import { MATCH_ACTIONS } from "../tree/match-actions.ts";
import type { Action } from "../widgets/controls.tsx";
import { openDialog } from "../widgets/dialogs.ts";
import { attempt } from "../widgets/notices.ts";
import { MOD } from "../widgets/words.ts";
import { focusPane, nextPane } from "./focus.ts";
import { resultsTabs } from "./results-tabs.ts";
import { FOLDER_ACTIONS } from "../projects/folder-actions.ts";
import { shareLink } from "../projects/sharing.ts";
import { showRuleTools } from "./rule-tools.ts";
import { t } from "../../text/messages/messages.ts";

export const EXPORTS: Action[] = [
  { title: t`Export the project as a zip`, run: exportProject },
  { title: t`Export the compiled grammar`, run: exportCompiledGrammar },
  { title: t`Share a link`, run: shareLink },
  ...CONCORDANCE_EXPORTS,
  ...TERM_EXPORTS,
];

function show(
  title: string,
  pane: string,
  state: Partial<ReturnType<typeof useWorkspace.getState>>,
): Action {
  const run = (): void => {
    useWorkspace.setState(state);
    focusPane(pane);
  };
  return { title, run };
}

function whyNot(): void {
  askWhyNot(selectedWords() ?? useWorkspace.getState().question);
  focusPane(t`Inspector`);
}

/** Everything that the palette offers, by heading. */
export const COMMANDS: Record<string, Action[]> = {
  Show: [
    ...resultsTabs([]).map(([resultsTab, title]) =>
      show(t`Show ${title}`, t`Results`, { resultsTab }),
    ),
    ...Object.entries(GRAMMAR_TABS).flatMap(([id, [title]]) =>
      id === "usages"
        ? []
        : show(t`Show ${title}`, t`About the grammar`, { grammarTab: id as GrammarTab }),
    ),
    show(t`List deprecated terms in use`, t`Results`, {
      resultsTab: "concordance",
      query: { ...EVERYTHING, source: "misuses" },
    }),
    show(t`List agreement errors`, t`Results`, {
      resultsTab: "concordance",
      query: { ...EVERYTHING, source: "disagreements" },
    }),
    { title: t`Why not?`, keys: `${MOD}+E`, run: whyNot },
    { title: t`Next pane`, keys: "F6", run: () => nextPane(1) },
    { title: t`Switch between light and dark`, run: toggleTheme },
    { title: t`Show the rule tools`, run: () => showRuleTools(true) },
    { title: t`Help`, run: () => openDialog("help") },
  ],
  Editor: [...EDITOR_ACTIONS, { title: t`New grammar file`, run: newFile }, ...FILE_ACTIONS],
  Terms: TERM_ACTIONS,
  "Selected match": Object.values(MATCH_ACTIONS),
  Analysis: [
    {
      title: t`Pin or unpin this state`,
      run: () => pinResults(!useEngine.getState().analysed?.pinned),
    },
    { title: t`Cancel the analysis`, run: cancelAnalysis },
    { title: t`Analyse again`, run: restart },
  ],
  Project: [
    { title: t`Projects and examples`, run: () => openDialog("projects") },
    { title: t`New project`, run: newProject },
    { title: t`Rename project`, run: renameProject },
    { title: t`Open files`, keys: `${MOD}+O`, run: chooseFiles },
    { title: t`Open a folder`, run: chooseFolder },
    ...FOLDER_ACTIONS,
    ...DOCUMENT_ACTIONS,
    ...EXPORTS,
  ],
};

const WITH_MOD = new Map<string, () => unknown>(
  Object.entries({ k: () => openDialog("commands"), e: whyNot, o: chooseFiles, s: save }),
);

export function onShortcut(event: KeyboardEvent): void {
  const held = (MOD === "⌘" ? event.metaKey : event.ctrlKey) && !event.altKey && !event.shiftKey;
  const action =
    event.key === "F6" ? () => nextPane(event.shiftKey ? -1 : 1) : held && WITH_MOD.get(event.key);
  if (!action || event.defaultPrevented) return;
  event.preventDefault();
  attempt(action);
}
