import { EditorState } from "@codemirror/state";
import fc from "fast-check";
import { expect, test } from "vitest";
import { textAfter, textOf } from "./document-text.ts";

test("after any edits, of one document or another, the text is the document's", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "é", " ", "\n", "\r\n") });
  const edit = fc.tuple(fc.nat(5), fc.array(fc.tuple(fc.nat(), fc.nat(3), text), { maxLength: 3 }));
  const property = fc.property(text, fc.array(edit, { minLength: 8 }), (doc, edits) => {
    const states = [EditorState.create({ doc }), EditorState.create({ doc: "other" })];
    for (const [choice, places] of edits) {
      const which = Number(choice === 0);
      const { length } = states[which].doc;
      const changes = places.map(([at, span, insert]) => {
        const from = at % (length + 1);
        return { from, to: Math.min(length, from + span), insert };
      });
      const transaction = states[which].update({ changes });
      const { doc: after } = (states[which] = transaction.state);
      expect([textAfter(transaction), textOf(after)]).toEqual([String(after), String(after)]);
    }
  });
  fc.assert(property, { seed: 1991 });
});
