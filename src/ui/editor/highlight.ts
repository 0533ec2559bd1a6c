import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

const MARK = Decoration.mark({ class: "cm-pointed" });

/** Points at a stretch of source, or with null at none. */
export const point = StateEffect.define<{ from: number; to: number } | null>();

export const highlight = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    const effect = effects.findLast((each) => each.is(point));
    if (!effect) return docChanged ? Decoration.none : marks;
    const range = effect.value as { from: number; to: number } | null;
    return range && range.from < range.to && range.to <= newDoc.length
      ? Decoration.set(MARK.range(range.from, range.to))
      : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});
