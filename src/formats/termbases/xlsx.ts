// A workbook in Office Open XML. It is read here, and not by read-excel-file, because that fails on cells
// with no address, which the standard allows, drops text in CDATA, and fills in every formatted cell.
import { decode } from "../../text/decode.ts";
import { t } from "../../text/messages/messages.ts";
import { groupBy } from "../../text/multimap.ts";
import { fullAllowance, unzip, type ZipEntry } from "../zip.ts";
import { Grid } from "./grid.ts";
import { messageOf, type Table, TermbaseError } from "./termbase.ts";
import { CellValues, TextGatherer } from "./xlsx-values.ts";
import { attributeOf, type Tag, walkXml, type XmlVisitor } from "./xml.ts";

export function readXlsx(entries: readonly ZipEntry[]): Table[] {
  const parts = new Parts(entries);
  const values = new CellValues();
  const worksheets = new Map<string | undefined, string>();
  const shared: [string, XmlVisitor][] = [];
  parts.walk("_rels/workbook.xml.rels", {
    open(tag) {
      const [id, type = "", target = ""] = ["Id", "Type", "Target"].map((name) =>
        attributeOf(tag, name),
      );
      if (type.endsWith("/worksheet")) worksheets.set(id, target);
      else if (type.endsWith("/sharedStrings")) shared.push([target, values.stringReader()]);
      else if (type.endsWith("/styles")) shared.push([target, values.styleReader()]);
    },
  });
  // A workbook may name these and lack them. A cell that needs one says so.
  for (const [target, reader] of shared) if (parts.at(target)) parts.walk(target, reader);

  const sheets: Tag[] = [];
  parts.walk("workbook.xml", {
    open(tag) {
      if (tag.local === "sheet") sheets.push(tag);
      else if (tag.local === "workbookPr")
        values.countsFrom1904 ||= /^(?:1|true)$/.test(attributeOf(tag, "date1904") ?? "");
    },
  });
  const grid = new Grid();
  return sheets.flatMap((sheet, index) => {
    // The other sheets are charts and macros.
    const target = worksheets.get(attributeOf(sheet, "id"));
    if (target === undefined) return [];
    const reader = new SheetReader(values, grid);
    parts.walk(target, reader);
    const hidden = (attributeOf(sheet, "state") ?? "visible") !== "visible";
    const name = attributeOf(sheet, "name") ?? `Sheet${index + 1}`;
    return { name, rows: reader.rows, ...(hidden && { hidden }) };
  });
}

/** Finds parts by their path from the workbook's folder, or from the root after a slash, whatever their case. */
class Parts {
  private readonly byPath: Map<string, ZipEntry[]>;
  private readonly allowance = fullAllowance();

  constructor(entries: readonly ZipEntry[]) {
    this.byPath = groupBy(entries, ({ path }) => path.toLowerCase());
  }

  at(target: string): ZipEntry[] | undefined {
    const path = target.startsWith("/") ? target.slice(1) : `xl/${target.replace(/^\.\//, "")}`;
    return this.byPath.get(path.toLowerCase());
  }

  walk(target: string, visitor: XmlVisitor): void {
    const [part] = unzip(this.at(target) ?? [], this.allowance);
    if (!part) throw new TermbaseError(t`the workbook is damaged: it lacks ${target}`);
    const [path, bytes] = part;
    try {
      walkXml(decode(bytes).text, visitor);
    } catch (error) {
      throw new TermbaseError(`${path}, ${messageOf(error)}`);
    }
  }
}

/** A row or a cell with no address follows the last. */
class SheetReader implements XmlVisitor {
  readonly rows: string[][] = [];
  private readonly gatherer = new TextGatherer();
  private inData = false;
  /** The column and the row of the last cell, from 1. */
  private x = 0;
  private y = 0;

  constructor(
    private readonly values: CellValues,
    private readonly grid: Grid,
  ) {}

  open(tag: Tag): void {
    this.gatherer.open(tag);
    if (tag.local === "sheetData") this.inData = true;
    if (!this.inData || (tag.local !== "row" && tag.local !== "c")) return;
    const [column, row] = addressOf(tag);
    if (tag.local === "row") [this.x, this.y] = [0, row || this.y + 1];
    else [this.x, this.y] = [column || this.x + 1, row || this.y || 1];
  }

  text(text: string): void {
    if (this.inData) this.gatherer.text(text);
  }

  close(tag: Tag): void {
    this.gatherer.close(tag);
    if (tag.local === "sheetData") this.inData = false;
    if (!this.inData || tag.local !== "c") return;
    const text = this.values.of(tag, this.gatherer.take());
    if (text === "") return;
    const { rows, grid, x, y } = this;
    if (rows[y - 1]?.[x - 1]) throw new TermbaseError(t`two cells are in row ${y} and column ${x}`);
    // The blank rows of a gap are one array.
    if (!rows[y - 1]?.length) grid.place(rows, y - 1, [], []);
    grid.place(rows[y - 1]!, x - 1, text, "");
  }
}

/** Its column and its row from 1, or 0 for one that is not given. */
function addressOf(tag: Tag): [number, number] {
  const place = attributeOf(tag, "r") ?? "";
  const [address, letters = "", figures] = /^([A-Z]*)(\d*)$/.exec(place) ?? [];
  if (address === undefined) throw new TermbaseError(t`"${place}" is not the address of a cell`);
  return [[...letters].reduce((n, char) => n * 26 + char.charCodeAt(0) - 64, 0), Number(figures)];
}
