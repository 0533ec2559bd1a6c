// The text of a PDF has a form feed after each page, as that of pdftotext does.
import { countUpTo } from "./lines.ts";

export const PAGE_END = "\f";

/** A project keeps the text of `a.pdf` as `a.pdf.txt`. */
export function isPdfName(name: string): boolean {
  return /\.pdf(?:\.txt)?$/i.test(name);
}

/** Version 0.1 kept the text of a PDF without its form feeds. */
export function hasPages(name: string, text: string): boolean {
  return isPdfName(name) && text.includes(PAGE_END);
}

/** Turns offsets into pages. `first` is the page on which the text begins. */
export function pageLocator(text: string, first = 1): (offset: number) => number {
  const ends: number[] = [];
  for (let at = -1; (at = text.indexOf(PAGE_END, at + 1)) >= 0;) ends.push(at);
  return (offset) => first + countUpTo(ends, offset - 1);
}
