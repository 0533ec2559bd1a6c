import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, foldGutter, foldKeymap } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { highlightSelectionMatches, search, searchKeymap } from "@codemirror/search";
import { Annotation, EditorState } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLineGutter,
  keymap,
  lineNumbers,
  tooltips,
} from "@codemirror/view";
import { setFileText, useWorkspace } from "../state/workspace.ts";
import { assistance } from "./assistance.ts";
import { badges } from "./badges.ts";
import { editorKeys } from "./commands.ts";
import { highlight } from "./highlight.ts";
import { grappe } from "./language.ts";

/** Marks a change that came from the project, and so need not go back to it. */
export const fromProject = Annotation.define<true>();

export function createState(path: string, doc: string): EditorState {
  return EditorState.create({
    doc,
    extensions: [
      grappe,
      [lineNumbers(), foldGutter(), highlightActiveLineGutter(), EditorView.lineWrapping],
      [
        history(),
        bracketMatching(),
        closeBrackets(),
        search({ top: true }),
        highlightSelectionMatches(),
      ],
      [assistance(path), badges(path), highlight, editorKeys],
      keymap.of([
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
        ...searchKeymap,
        ...foldKeymap,
        ...lintKeymap,
      ]),
      tooltips({ position: "fixed" }),
      EditorView.contentAttributes.of({ "aria-label": "Grammar source", tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, selectionSet, state, transactions }) => {
        if (docChanged && !transactions.some((each) => each.annotation(fromProject)))
          setFileText(path, state.doc.toString(), true);
        if (docChanged || selectionSet)
          useWorkspace.setState({ cursor: state.selection.main.head });
      }),
    ],
  });
}
