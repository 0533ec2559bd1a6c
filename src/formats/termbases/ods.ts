// A spreadsheet in OpenDocument 1.3, as its cells show it.
import { refuseEncrypted } from "../open-document.ts";
import { unzip, type ZipEntry } from "../zip.ts";
import { Grid } from "./grid.ts";
import { messageOf, type Table, TermbaseError } from "./termbase.ts";
import { attributeOf, type Tag, walkXml, type XmlVisitor } from "./xml.ts";
import { t } from "../../text/messages/messages.ts";

/** Comments and drawings. */
const LEFT_OUT = new Set(["annotation", "shapes", "frame", "custom-shape", "tracked-changes"]);
const CELL = /^(covered-)?table-cell$/;
const MOST_SPACES = 100;

export function readOds(entries: readonly ZipEntry[]): Table[] {
  refuseEncrypted(entries);
  const [content] = unzip(entries.filter(({ path }) => path === "content.xml")).values();
  const book = new Book();
  try {
    walkXml(new TextDecoder().decode(content), book);
  } catch (error) {
    throw new TermbaseError(`content.xml, ${messageOf(error)}`);
  }
  if (!book.isSpreadsheet)
    throw new TermbaseError(t`this is not a spreadsheet; save its table as .ods, .xlsx or CSV`);
  return book.sheets;
}

class Book implements XmlVisitor {
  readonly sheets: (Table & { rows: string[][] })[] = [];
  isSpreadsheet = false;
  private readonly hiddenStyles = new Set<string | undefined>();
  private readonly grid = new Grid();
  private style?: string;
  private leftOut?: Tag;
  private row: string[] = [];
  /** The paragraphs of the cell. */
  private lines: string[] = [];
  private inParagraph = false;
  /** Where the next cell goes. */
  private x = 0;
  private y = 0;

  open(tag: Tag): void {
    const { local } = tag;
    if (this.leftOut) return;
    if (LEFT_OUT.has(local)) this.leftOut = tag;
    else if (local === "spreadsheet") this.isSpreadsheet = true;
    else if (local === "style") this.style = attributeOf(tag, "name");
    else if (local === "table-properties" && attributeOf(tag, "display") === "false")
      this.hiddenStyles.add(this.style);
    else if (local === "table") {
      const hidden = this.hiddenStyles.has(attributeOf(tag, "style-name"));
      const name = attributeOf(tag, "name") ?? `Sheet${this.sheets.length + 1}`;
      this.sheets.push({ name, rows: [], ...(hidden && { hidden }) });
      this.y = 0;
    } else if (local === "p") {
      this.lines.push("");
      this.inParagraph = true;
    } else if (local === "s") this.text(" ".repeat(Math.min(times(tag, "c"), MOST_SPACES)));
    else if (local === "tab") this.text("\t");
    else if (local === "line-break") this.text("\n");
  }

  text(text: string): void {
    if (this.inParagraph && !this.leftOut) this.lines[this.lines.length - 1] += text;
  }

  close(tag: Tag): void {
    if (tag === this.leftOut) this.leftOut = undefined;
    if (this.leftOut) return;
    if (tag.local === "p") this.inParagraph = false;
    else if (CELL.test(tag.local)) {
      const [text, count] = [
        this.lines.splice(0).join("\n"),
        times(tag, "number-columns-repeated"),
      ];
      if (text) this.grid.place(this.row, this.x, text, "", count);
      this.x += count;
    } else if (tag.local === "table-row") {
      const count = times(tag, "number-rows-repeated");
      const { rows = [] } = this.sheets.at(-1) ?? {};
      if (this.row.length > 0) this.grid.place(rows, this.y, this.row, [], count);
      [this.row, this.x] = [[], 0];
      this.y += count;
    }
  }
}

function times(tag: Tag, attribute: string): number {
  return Math.max(1, Math.floor(Number(attributeOf(tag, attribute))) || 1);
}
