// Changes to a graph's file, each of which can be undone.
import { type Box, type Drawing, FINAL, writeGrf } from "../../../graphs/grf.ts";
import { difference } from "../../../text/difference.ts";
import { setFileText, useWorkspace } from "../../state/workspace.ts";

const histories = new Map<string, Record<"past" | "future", string[]>>();

export function historyOf(path: string): Record<"past" | "future", string[]> {
  const key = `${useWorkspace.getState().opening} ${path}`;
  return histories.get(key) ?? histories.set(key, { past: [], future: [] }).get(key)!;
}

function textOf(path: string): string {
  return useWorkspace.getState().project!.files.find((file) => file.path === path)!.text;
}

/** A keystroke that `continues` another is undone with it. */
export function commit(path: string, drawing: Drawing, continues = false): void {
  const { past, future } = historyOf(path);
  const [before, text] = [textOf(path), writeGrf(drawing)];
  if (!continues) past.push(before);
  future.length = 0;
  setFileText(path, text, continues ? { file: path, ...difference(before, text) } : undefined);
}

export function travel(path: string, to: "past" | "future"): void {
  const history = historyOf(path);
  const text = history[to].pop();
  if (text === undefined) return;
  history[to === "past" ? "future" : "past"].push(textOf(path));
  setFileText(path, text);
}

export function changed(boxes: readonly Box[], number: number, change: Partial<Box>): Box[] {
  return boxes.with(number, { ...boxes[number]!, ...change });
}

export function withArrowToggled(boxes: readonly Box[], from: number, to: number): Box[] {
  const { next } = boxes[from]!;
  return from === FINAL
    ? [...boxes]
    : changed(boxes, from, {
        next: next.includes(to) ? next.filter((each) => each !== to) : [...next, to],
      });
}

export function without(boxes: readonly Box[], number: number): Box[] {
  return boxes.toSpliced(number, 1).map((box) => ({
    ...box,
    next: box.next.flatMap((to) => (to === number ? [] : [to > number ? to - 1 : to])),
  }));
}
