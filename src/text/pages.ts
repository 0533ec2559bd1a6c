// The text of a PDF has a form feed at the start of each page, the first included.
import { countUpTo } from "./lines.ts";

export const PAGE_START = "\f";

export function hasPages(document: string): boolean {
  return document.startsWith(PAGE_START);
}

/** Turns offsets into pages. `before` is the number of pages that begin before the text. */
export function pageLocator(text: string, before = 0): (offset: number) => number {
  const starts: number[] = [];
  for (let at = -1; (at = text.indexOf(PAGE_START, at + 1)) >= 0;) starts.push(at);
  return (offset) => before + countUpTo(starts, offset);
}
