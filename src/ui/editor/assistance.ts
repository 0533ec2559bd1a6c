import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { activateHover, type EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import { consult } from "../state/engine.ts";
import { point } from "./highlight.ts";

/** Enough source before the cursor to hold the statement being typed. */
const LOOK_BEHIND = 4000;

/** Completion and hover, both answered by the worker. */
export function assistance(path: string): Extension {
  return [
    autocompletion({ override: [completions], icons: false }),
    hoverTooltip((_, offset) => tooltip(path, offset), { hideOnChange: true }),
  ];
}

export function showHover(view: EditorView): void {
  activateHover(view, view.state.selection.main.head, 1, {
    until: ({ selection, docChanged }) => docChanged || selection !== undefined,
  });
}

async function completions({
  state,
  pos,
  explicit,
}: CompletionContext): Promise<CompletionResult | null> {
  const before = state.sliceDoc(state.doc.lineAt(Math.max(0, pos - LOOK_BEHIND)).from, pos);
  // After a space nothing is offered unasked, so that Enter stays a line break.
  if (!explicit && /\s$/.test(before) && !/<[^<>\n]*$/.test(before)) return null;
  const found = await consult("complete", before);
  if (!found) return null;
  const from = pos - found.typed;
  if (!explicit && found.options.some(({ label }) => label === state.sliceDoc(from, pos)))
    return null;
  const closed = found.options[0]?.kind === "rule" && state.sliceDoc(pos, pos + 1) === ">";
  return {
    from,
    to: closed ? pos + 1 : pos,
    filter: false,
    options: found.options.map(({ label, detail }) => ({ label, detail })),
  };
}

async function tooltip(path: string, offset: number): Promise<Tooltip | null> {
  const hover = await consult("hoverAt", path, offset);
  if (!hover) return null;
  const element = (tag: string, textContent: string): HTMLElement =>
    Object.assign(document.createElement(tag), { textContent });
  return {
    pos: hover.from,
    end: hover.to,
    above: true,
    create(view) {
      const dom = Object.assign(document.createElement("div"), {
        className: "source-hover",
        role: "tooltip",
      });
      dom.append(element("b", hover.title), ...hover.code.map((line) => element("code", line)));
      // The editor cannot be updated while it is making or removing a tooltip.
      const pointAt = (target: typeof hover.target | null): void =>
        queueMicrotask(() => target !== undefined && view.dispatch({ effects: point.of(target) }));
      return {
        dom,
        mount: () => pointAt(hover.target),
        destroy: () => pointAt(hover.target && null),
      };
    },
  };
}
