import { EditorState } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { Span } from "../../compounds/diagnostic.ts";
import { kindOf } from "../../project/kinds/registry.ts";
import { t } from "../../text/messages/messages.ts";
import { statements } from "../kinds/statements.ts";
import { consult } from "../state/engine.ts";
import { changeProject, revealSource, useWorkspace } from "../state/workspace.ts";
import { Modal } from "../widgets/Modal.tsx";
import { attempt } from "../widgets/notices.ts";
import { highlight, point } from "./highlight.ts";
import { grappe } from "./language.ts";

function close(): void {
  useWorkspace.setState({ builtIn: undefined });
}

/** A file of the language pack, to read or to copy into the project. */
export function BuiltInFile({ span }: { span: Span }): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const [text, setText] = useState<string>();
  useEffect(() => {
    attempt(async () => {
      const found = await consult("builtInText", span.file);
      if (found === undefined) close();
      else setText(found);
    });
  }, [span.file]);

  useEffect(() => {
    if (text === undefined || !parent.current) return;
    const view = new EditorView({
      parent: parent.current,
      doc: text,
      extensions: [
        [
          kindOf(span.file) ? statements : grappe,
          highlight,
          lineNumbers(),
          EditorView.lineWrapping,
          EditorState.readOnly.of(true),
        ],
        EditorView.contentAttributes.of({ "aria-label": t`Built-in source`, tabindex: "0" }),
      ],
    });
    if (span.to > span.from && span.to <= text.length)
      view.dispatch({
        selection: { anchor: span.from },
        effects: [point.of(span), EditorView.scrollIntoView(span.from, { y: "center" })],
      });
    return () => view.destroy();
  }, [text, span]);

  const copy = (): void => {
    changeProject(({ files }) => ({ files: [...files, { path: span.file, text: text! }] }));
    close();
    revealSource(span);
  };
  return (
    <Modal title={t`${span.file} (built in)`} wide onClose={close}>
      <div className="editor built-in" ref={parent} />
      <div className="buttons">
        <span className="grow">{t`A copy in the project replaces this file, and can be edited.`}</span>
        <button
          className="primary"
          disabled={text === undefined}
          onClick={copy}
        >{t`Copy into the project`}</button>
      </div>
    </Modal>
  );
}
