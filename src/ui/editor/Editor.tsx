import { isolateHistory } from "@codemirror/commands";
import type { EditorState, StateEffect } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { type ReactNode, useEffect, useLayoutEffect, useRef } from "react";
import { difference } from "../../text/difference.ts";
import type { KindUi } from "../kinds/kind-ui.ts";
import { useEngine } from "../state/engine.ts";
import { useWorkspace } from "../state/workspace.ts";
import { showDiagnostics } from "./diagnostics.ts";
import { textOf } from "./document-text.ts";
import { point } from "./highlight.ts";
import { createState, fromProject } from "./setup.ts";
import "./editor.css";

/** Faults are underlined once typing has paused for this many milliseconds. */
const UNDERLINE_DELAY = 250;

/** Shows one file at a time, and keeps the history and the scroll position of the others. */
export function Editor({
  path,
  language,
}: {
  path: string;
  language?: KindUi["language"];
}): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const shelf = useRef(new Map<string, { state: EditorState; scrollTo: StateEffect<unknown> }>());
  const compiled = useEngine((state) =>
    state.compiled?.revision === state.revision ? state.compiled : undefined,
  );
  const broken = useEngine((state) => state.compiled?.ok === false || state.held);
  const reveal = useWorkspace((state) => state.reveal);
  const highlight = useWorkspace((state) => state.highlight);

  useLayoutEffect(() => {
    const shelved = shelf.current;
    const textNow = (): string | undefined =>
      useWorkspace.getState().project?.files.find((file) => file.path === path)?.text;
    const editor = new EditorView({
      parent: parent.current!,
      ...(shelved.get(path) ?? { state: createState(path, textNow() ?? "", language?.(path)) }),
    });
    view.current = editor;
    let known: string | undefined;
    const follow = (): void => {
      const text = textNow();
      if (text === undefined || text === known) return;
      const shown = textOf(editor.state.doc);
      known = text;
      if (text !== shown)
        editor.dispatch({
          // The least change, so that the cursor and the folds stay put.
          changes: difference(shown, text),
          annotations: [fromProject.of(true), isolateHistory.of("full")],
        });
    };
    follow();
    useWorkspace.setState({ cursor: editor.state.selection.main.head });
    const unsubscribe = useWorkspace.subscribe(follow);
    return () => {
      unsubscribe();
      shelved.set(path, { state: editor.state, scrollTo: editor.scrollSnapshot() });
      editor.destroy();
    };
  }, [path, language]);

  useEffect(() => {
    if (!compiled) return;
    const own = compiled.diagnostics.filter(({ span }) => span.file === path);
    const timer = setTimeout(
      () => showDiagnostics(view.current!, own),
      own.length > 0 ? UNDERLINE_DELAY : 0,
    );
    return () => clearTimeout(timer);
  }, [compiled, path]);

  useEffect(() => {
    if (reveal?.span.file !== path) return;
    const editor = view.current!;
    const [anchor, head] = [reveal.span.from, reveal.span.to].map((offset) =>
      Math.min(offset, editor.state.doc.length),
    ) as [number, number];
    const effects = [
      EditorView.scrollIntoView(anchor, { yMargin: 80 }),
      point.of(reveal.focus ? null : reveal.span),
    ];
    editor.dispatch({ selection: reveal.focus ? { anchor, head } : { anchor: head }, effects });
    if (reveal.focus) editor.focus();
    useWorkspace.setState({ reveal: undefined });
  }, [reveal, path]);

  useEffect(() => {
    const editor = view.current!;
    if (highlight?.file !== path || highlight.to > editor.state.doc.length) return;
    editor.dispatch({
      effects: [point.of(highlight), EditorView.scrollIntoView(highlight.from, { yMargin: 60 })],
    });
    return () => editor.dispatch({ effects: point.of(null) });
  }, [highlight, path]);

  return <div className={broken ? "editor stale" : "editor"} ref={parent} />;
}
