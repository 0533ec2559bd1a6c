import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintGutter } from "@codemirror/lint";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { type ReactNode, useEffect, useRef } from "react";
import { useEngine } from "../state/engine.ts";
import { setFileText, useWorkspace } from "../state/workspace.ts";
import { showDiagnostics } from "./diagnostics.ts";
import { grappe } from "./language.ts";
import "./editor.css";

export function Editor({ path }: { path: string }): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const compiled = useEngine((state) =>
    state.compiled?.revision === state.revision ? state.compiled : undefined,
  );
  const reveal = useWorkspace((state) => state.reveal);

  useEffect(() => {
    const editor = new EditorView({
      parent: parent.current!,
      doc: useWorkspace.getState().project?.files.find((file) => file.path === path)?.text,
      extensions: [
        grappe,
        lintGutter(),
        lineNumbers(),
        history(),
        bracketMatching(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "Grammar source" }),
        EditorView.updateListener.of(
          ({ docChanged, state }) => docChanged && setFileText(path, state.doc.toString()),
        ),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [path]);

  useEffect(() => {
    if (compiled)
      showDiagnostics(
        view.current!,
        compiled.diagnostics.filter(({ span }) => span.file === path),
      );
  }, [compiled, path]);

  useEffect(() => {
    if (reveal?.span.file !== path) return;
    const { from, to } = reveal.span;
    const { length } = view.current!.state.doc;
    view.current!.dispatch({
      selection: { anchor: Math.min(from, length), head: Math.min(to, length) },
      scrollIntoView: true,
    });
    view.current!.focus();
  }, [reveal, path]);

  return <div className="editor" ref={parent} />;
}
