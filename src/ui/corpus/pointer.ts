import type { Question } from "../../project/views/why-not.ts";
import { oneLine } from "../../text/lines.ts";
import { useWorkspace } from "../state/workspace.ts";

// Every piece of the shown text lies in an element whose data-start is its offset in the document.

function offsetOf(node: Node, offset: number): number | undefined {
  if (node instanceof Text) {
    const start = node.parentElement?.dataset.start;
    return start === undefined ? undefined : Number(start) + offset;
  }
  // Between two children of an element: at the start of the next text, or the end of the last.
  const next = node.childNodes[offset];
  const text = next?.firstChild ?? next ?? node.lastChild;
  return text
    ? offsetOf(text, next ? 0 : text instanceof Text ? text.length : text.childNodes.length)
    : undefined;
}

/** The offset in the document of the character under the pointer. */
export function offsetAt(x: number, y: number): number | undefined {
  const range = document.caretRangeFromPoint?.(x, y);
  const caret = range
    ? { offsetNode: range.startContainer, offset: range.startOffset }
    : document.caretPositionFromPoint(x, y);
  if (!caret || !(caret.offsetNode instanceof Text)) return undefined;
  // The caret is the nearest gap between characters, which may be far from the pointer.
  for (const offset of [caret.offset, caret.offset - 1]) {
    if (offset < 0 || offset >= caret.offsetNode.length) continue;
    const character = new Range();
    character.setStart(caret.offsetNode, offset);
    character.setEnd(caret.offsetNode, offset + 1);
    const { left, right, top, bottom } = character.getBoundingClientRect();
    if (x >= left && x <= right && y >= top && y <= bottom)
      return offsetOf(caret.offsetNode, offset);
  }
  return undefined;
}

/** The words selected in the corpus, as a question about them. */
export function selectedWords(): Question | undefined {
  const selection = getSelection();
  const name = useWorkspace.getState().document;
  if (!selection || selection.isCollapsed || name === undefined) return undefined;
  const range = selection.getRangeAt(0);
  const [start, end] = [
    offsetOf(range.startContainer, range.startOffset),
    offsetOf(range.endContainer, range.endOffset),
  ];
  const text = oneLine(selection.toString()).trim();
  return start === undefined || end === undefined || text === ""
    ? undefined
    : { text, place: { document: name, start, end }, term: "" };
}
