import { type Diagnostic as Lint, diagnosticCount, setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { Diagnostic } from "../../compounds/diagnostic.ts";
import { t } from "../../text/messages/messages.ts";

/** Underlines the diagnostics of the file in `view`. Each suggestion becomes a quick fix. */
export function showDiagnostics(view: EditorView, diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0 && diagnosticCount(view.state) === 0) return;
  const lints = diagnostics.map(({ span, severity, message, suggestions }): Lint => ({
    from: Math.min(span.from, view.state.doc.length),
    to: Math.min(span.to, view.state.doc.length),
    severity,
    message,
    actions: suggestions.map((insert) => ({
      name: `${span.from === span.to ? t`Insert` : t`Change to`} ${insert}`,
      apply: (target, from, to) => target.dispatch({ changes: { from, to, insert } }),
    })),
  }));
  view.dispatch(setDiagnostics(view.state, lints));
}
