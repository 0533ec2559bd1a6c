import { foldAll, unfoldAll } from "@codemirror/language";
import { forEachDiagnostic, nextDiagnostic, openLintPanel } from "@codemirror/lint";
import { openSearchPanel } from "@codemirror/search";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { isListFile } from "../../compounds/notation/files.ts";
import { kindOf } from "../../project/kinds/registry.ts";
import { named, t } from "../../text/messages/messages.ts";
import { consult } from "../state/engine.ts";
import { applyEdits, revealSource, setFileText, useWorkspace } from "../state/workspace.ts";
import type { Action } from "../widgets/controls.tsx";
import { request } from "../widgets/dialogs.ts";
import { attempt, notify } from "../widgets/notices.ts";
import { MOD } from "../widgets/words.ts";
import { showHover } from "./assistance.ts";

type Command = (view: EditorView, path: string, offset: number) => unknown;

const goToDefinition: Command = async (_, path, offset) => {
  const span = await consult("definitionAt", path, offset);
  if (span) revealSource(span);
  else notify(t`The grammar defines nothing by the name under the cursor.`);
};

const findUsages: Command = async (_, path, offset) => {
  const usages = await consult("usagesAt", path, offset);
  if (usages) useWorkspace.setState({ usages, grammarTab: "usages" });
  else notify(t`Put the cursor on a rule, a table, a column, a variable or a word.`);
};

const rename: Command = async (_, path, offset) => {
  const mention = await consult("renamableAt", path, offset);
  if (!mention) return notify(t`Put the cursor on a rule, a table or a variable.`);
  const submit = async (name: string): Promise<string | void> => {
    const edits =
      (await consult("rename", path, offset, name)) ?? t`The grammar changed meanwhile. Try again.`;
    if (typeof edits === "string") return edits;
    applyEdits(edits.toSorted((a, b) => Number(b.file === path) - Number(a.file === path)));
  };
  request({
    title: t`Rename ${named(mention.kind)}`,
    verb: t`Rename`,
    field: { label: t`New name`, value: mention.text },
    submit,
  });
};

const format: Command = async (view, path) => {
  if (isListFile(path)) return notify(t`A list is plain text, and has no format.`);
  if (kindOf(path) !== undefined) return notify(t`Only term rules can be formatted.`);
  const text = await consult("format", view.state.doc.toString());
  if (text !== undefined) setFileText(path, text);
};

/** Applies the only fix at the cursor, or lists the problems with their fixes. */
const quickFix: Command = (view, _, offset) => {
  const fixes: (() => void)[] = [];
  forEachDiagnostic(view.state, ({ actions = [] }, from, to) => {
    if (from <= offset && offset <= to)
      fixes.push(...actions.map((action) => () => action.apply(view, from, to)));
  });
  return fixes.length === 1 ? fixes[0]!() : openLintPanel(view);
};

const COMMANDS: [title: string, command: Command, key?: string][] = [
  [t`Go to definition`, goToDefinition, "F12"],
  [t`Find usages`, findUsages, "Shift-F12"],
  [t`Rename symbol`, rename, "F2"],
  [t`Quick fix`, quickFix, "Mod-."],
  [t`Describe what is at the cursor`, showHover, "F1"],
  [t`Next problem`, nextDiagnostic, "F8"],
  [t`Find and replace`, openSearchPanel, "Mod-f"],
  [t`Format file`, format, "Mod-Shift-f"],
  [t`Fold all`, foldAll],
  [t`Unfold all`, unfoldAll],
];

function run(command: Command, view: EditorView, offset = view.state.selection.main.head): true {
  attempt(() => command(view, useWorkspace.getState().file!, offset));
  return true;
}

export const editorKeys: Extension = [
  keymap.of(
    COMMANDS.flatMap(([, command, key]) =>
      key ? [{ key, run: (view: EditorView) => run(command, view) }] : [],
    ),
  ),
  EditorView.domEventHandlers({
    mousedown: (event, view) =>
      (event.ctrlKey || event.metaKey) && run(goToDefinition, view, view.posAtCoords(event, false)),
    // The page opens dropped files; the editor would paste their text.
    drop: (event) => (event.dataTransfer?.files.length ?? 0) > 0,
  }),
];

export const EDITOR_ACTIONS: Action[] = COMMANDS.map(([title, command, key]) => ({
  title,
  keys: key
    ?.replace("Mod", MOD)
    .replace("Shift", t`Shift`)
    .replace(/-/g, "+")
    .replace(/\+f$/, "+F"),
  run() {
    const element = document.querySelector<HTMLElement>(".cm-editor");
    const view = element && EditorView.findFromDOM(element);
    view?.focus();
    if (view) run(command, view);
  },
}));
