import { ChangeSet, type Text, type Transaction } from "@codemirror/state";
import type { Replacement } from "../../text/difference.ts";

/** The last document asked about. Its `text` is `base` after `changes`. */
let latest: { doc: Text; text: string; base: string; changes: ChangeSet } | undefined;

/** A document as a string. */
export function textOf(doc: Text): string {
  return known(doc).text;
}

/**
 * The same after an edit. Copying 50,000 lines at each key would be felt, so it is joined from slices of
 * an earlier text, which JavaScript engines copy only once the result is read.
 */
export function textAfter(edit: Pick<Transaction, "startState" | "changes" | "state">): string {
  const { base, changes: earlier } = known(edit.startState.doc);
  const changes = earlier.compose(edit.changes);
  let [text, at] = ["", 0];
  changes.iterChanges((from, to, _from, _to, inserted) => {
    text += base.slice(at, from) + inserted.toString();
    at = to;
  });
  latest = { doc: edit.state.doc, text: text + base.slice(at), base, changes };
  return latest.text;
}

/** One replacement that covers all that an edit changed. */
export function replacementOf({
  changes,
  state,
}: Pick<Transaction, "changes" | "state">): Replacement {
  let [from, to, newTo] = [Infinity, 0, 0];
  changes.iterChangedRanges((start, end, _newStart, newEnd) => {
    [from, to, newTo] = [Math.min(from, start), end, newEnd];
  });
  return { from, to, insert: state.doc.sliceString(from, newTo) };
}

function known(doc: Text): NonNullable<typeof latest> {
  if (latest?.doc === doc) return latest;
  const text = doc.toString();
  return (latest = { doc, text, base: text, changes: ChangeSet.empty(text.length) });
}
