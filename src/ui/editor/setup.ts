import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, foldGutter, foldKeymap } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { highlightSelectionMatches, search, searchKeymap } from "@codemirror/search";
import { Annotation, EditorState, type Extension } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLineGutter,
  keymap,
  lineNumbers,
  tooltips,
} from "@codemirror/view";

import { isListFile } from "../../compounds/notation/files.ts";
import { kindOf } from "../../project/kinds/registry.ts";
import { named, t } from "../../text/messages/messages.ts";
import { setFileText, useWorkspace } from "../state/workspace.ts";
import { assistance } from "./assistance.ts";
import { badges } from "./badges.ts";
import { editorKeys } from "./commands.ts";
import { replacementOf, textAfter } from "./document-text.ts";
import { highlight } from "./highlight.ts";
import { grappe, syntaxColours } from "./language.ts";

/** What CodeMirror's own panels say. */
const PHRASES = Object.fromEntries(
  `Find|Replace|next|previous|all|match case|regexp|by word|replace|replace all|close|Go to line|go|Completions|Diagnostics|No diagnostics|Fold line|Unfold line|folded code|unfold`
    .split("|")
    .map((phrase) => [phrase, named(phrase)]),
);

/** Marks a change that came from the project, and so need not go back to it. */
export const fromProject = Annotation.define<true>();

export function createState(path: string, doc: string, language?: Extension): EditorState {
  const notation =
    isListFile(path) || kindOf(path) !== undefined
      ? language
        ? [language, syntaxColours, bracketMatching()]
        : []
      : [
          grappe,
          foldGutter(),
          bracketMatching(),
          closeBrackets(),
          assistance(path),
          keymap.of(closeBracketsKeymap),
        ];
  return EditorState.create({
    doc,
    extensions: [
      [lineNumbers(), notation, highlightActiveLineGutter(), EditorView.lineWrapping],
      [history(), search({ top: true }), highlightSelectionMatches()],
      [badges(path), highlight, editorKeys],
      keymap.of([
        ...defaultKeymap,
        ...historyKeymap,
        ...searchKeymap,
        ...foldKeymap,
        ...lintKeymap,
      ]),
      EditorState.phrases.of(PHRASES),
      tooltips({ position: "fixed" }),
      EditorView.contentAttributes.of({ "aria-label": t`Grammar source`, tabindex: "0" }),
      EditorView.updateListener.of((update) => {
        const { docChanged, selectionSet, state, transactions } = update;
        if (docChanged && !transactions.some((each) => each.annotation(fromProject)))
          setFileText(path, textAfter(update), { file: path, ...replacementOf(update) });
        if (docChanged || selectionSet)
          useWorkspace.setState({ cursor: state.selection.main.head });
      }),
    ],
  });
}
