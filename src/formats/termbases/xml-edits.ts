import type { XmlElement } from "./element.ts";

/** Changes to the text of a document, which leave the rest of it as it is. */
export class XmlEdits {
  private readonly edits: { start: number; end: number; text: string }[] = [];

  constructor(private readonly text: string) {}

  /** With the line break and the indentation before it. */
  remove(element: XmlElement): void {
    this.edits.push({
      start: element.start - this.margin(element).length,
      end: element.end,
      text: "",
    });
  }

  setContent(element: XmlElement, markup: string): void {
    const { innerStart, innerEnd, end, name } = element;
    if (innerStart < end) this.edits.push({ start: innerStart, end: innerEnd, text: markup });
    else this.edits.push({ start: end - "/>".length, end, text: `>${markup}</${name}>` });
  }

  editStartTag({ start, innerStart }: XmlElement, edit: (tag: string) => string): void {
    this.edits.push({ start, end: innerStart, text: edit(this.text.slice(start, innerStart)) });
  }

  /** The lines are indented like `sibling`. */
  insert(where: "before" | "after", sibling: XmlElement, lines: string[]): void {
    const margin = this.margin(sibling);
    const at = where === "after" ? sibling.end : sibling.start - margin.length;
    const text = lines.map((line) => (margin ? margin + line : line.trimStart())).join("");
    this.edits.push({ start: at, end: at, text });
  }

  /** An edit inside what another removes is dropped. */
  apply(): string {
    const pieces: string[] = [];
    let done = 0;
    for (const { start, end, text } of this.edits.sort(
      (a, b) => a.start - b.start || a.end - b.end,
    )) {
      if (start < done) continue;
      pieces.push(this.text.slice(done, start), text);
      done = end;
    }
    return pieces.join("") + this.text.slice(done);
  }

  private margin({ start }: XmlElement): string {
    let at = start - 1;
    while (this.text[at] === " " || this.text[at] === "\t") at--;
    return this.text[at] === "\n" ? this.text.slice(at, start) : "";
  }
}
