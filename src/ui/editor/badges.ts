import { type Extension, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  ViewPlugin,
  WidgetType,
} from "@codemirror/view";
import { t } from "../../text/messages/messages.ts";
import { ask, isFresh, useEngine } from "../state/engine.ts";
import { showConcordance } from "../state/workspace.ts";
import { count, figure } from "../widgets/words.ts";

class Badge extends WidgetType {
  constructor(
    private readonly text: string,
    private readonly tone: string,
    private readonly meaning: string,
    private readonly term?: string,
  ) {
    super();
  }

  override eq(other: Badge): boolean {
    return other.meaning === this.meaning;
  }

  toDOM(): HTMLElement {
    const { text, tone, meaning, term } = this;
    const element = Object.assign(document.createElement("span"), {
      className: `cm-badge ${tone}`,
      title: meaning,
      role: "img",
      ariaLabel: meaning,
    });
    // Drawn by the style sheet, so that it is no part of the text that is copied or read out.
    element.dataset.text = text;
    if (term !== undefined) element.addEventListener("click", () => showConcordance({ term }));
    return element;
  }
}

const setBadges = StateEffect.define<DecorationSet>();

const field = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) =>
    (effects.findLast((effect) => effect.is(setBadges))?.value as DecorationSet | undefined) ??
    marks.map(changes),
  provide: (self) => EditorView.decorations.from(self),
});

/** The match count after each rule's name, and a pass or a fail after each example. */
export function badges(path: string): Extension {
  const plugin = ViewPlugin.define((view) => {
    let alive = true;
    const refresh = async (): Promise<void> => {
      const reply = await ask("ruleCounts", path, view.viewport.from, view.viewport.to);
      const engine = useEngine.getState();
      if (!alive || !reply || !isFresh(engine)) return;
      const place = (at: number, widget: Badge): ReturnType<Decoration["range"]> =>
        Decoration.widget({ widget, side: 1 }).range(at);
      const counts = reply.value.map(({ name, at, matches }) =>
        place(
          at,
          new Badge(
            figure(matches),
            matches > 0 ? "count" : "none",
            t`${count(matches, t`match`, t`matches`)} of ${name}`,
            name,
          ),
        ),
      );
      const examples = engine
        .examples!.filter(({ example }) => example.span.file === path)
        .map(({ example, passed, reason }) =>
          place(
            example.span.to,
            passed
              ? new Badge("✓", "good", t`Example passes`)
              : new Badge("✗", "bad", t`Example fails: ${reason}`),
          ),
        );
      view.dispatch({ effects: setBadges.of(Decoration.set([...counts, ...examples], true)) });
    };
    const unsubscribe = useEngine.subscribe(
      (state, before) => state.examples !== before.examples && void refresh(),
    );
    queueMicrotask(() => void refresh());
    return {
      update: ({ viewportChanged, docChanged }) => viewportChanged && !docChanged && void refresh(),
      destroy() {
        alive = false;
        unsubscribe();
      },
    };
  });
  return [field, plugin];
}
