import { strToU8, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { t } from "../../text/messages/messages.ts";
import { unzip, type ZipEntry } from "../zip.ts";
import { outermost } from "./element.ts";
import { messageOf, MOST_CELLS, type Table, TermbaseError } from "./termbase.ts";
import { XmlEdits } from "./xml-edits.ts";
import { parseXml, walkXml } from "./xml.ts";

const WORKBOOK = "xl/workbook.xml";

export async function readXlsx(entries: readonly ZipEntry[]): Promise<Table[]> {
  const parts = unzip(entries.filter(({ path }) => /^xl\/.*\.(xml|rels)$/.test(path)));
  checkParts(parts);
  const hidden = keepWorksheets(parts);
  // The reader would start a worker to inflate each large part, so it gets them uncompressed.
  const stored = zipSync(Object.fromEntries(parts), { level: 0 }).slice();
  const sheets = await readWorkbook(stored.buffer, {
    parseNumber: (digits) => digits,
    trim: false,
  });
  return sheets.map(({ sheet: name, data }) => ({
    name,
    rows: data.map((row) => row.map(cellText)),
    ...(hidden.has(name) && { hidden: true }),
  }));
}

/** Takes out of the workbook its charts, which the reader fails on. Gives the names of hidden sheets. */
function keepWorksheets(parts: Map<string, Uint8Array>): Set<string | undefined> {
  const textOf = (path: string): string => new TextDecoder().decode(parts.get(path));
  const worksheets = new Set<string | undefined>();
  walkXml(textOf("xl/_rels/workbook.xml.rels"), {
    open({ attributes: { Id, Type } }) {
      if (Type?.value.endsWith("/worksheet")) worksheets.add(Id?.value);
    },
  });
  const text = textOf(WORKBOOK);
  const edits = new XmlEdits(text);
  const hidden = new Set<string | undefined>();
  for (const sheet of outermost(parseXml(text), ({ local }) => local === "sheet")) {
    const { name, state } = sheet.attributes;
    const id = Object.values(sheet.attributes).find(({ local }) => local === "id");
    if (!worksheets.has(id?.value)) edits.remove(sheet);
    else if (state && state.value !== "visible") hidden.add(name?.value);
  }
  parts.set(WORKBOOK, strToU8(edits.apply()));
  return hidden;
}

/** The reader locates no error, and fills in every cell up to the farthest, however far it is. */
function checkParts(parts: ReadonlyMap<string, Uint8Array>): void {
  let cells = 0;
  for (const [name, bytes] of parts) {
    let rows = 0;
    let columns = 1;
    try {
      walkXml(new TextDecoder().decode(bytes), {
        open({ local, attributes }) {
          if (local !== "row" && local !== "c") return;
          const place = attributes.r?.value ?? "";
          const address = /^([A-Z]*)(\d*)$/.exec(place);
          if (!address) throw new TermbaseError(t`"${place}" is not the address of a cell`);
          const column = [...address[1]!].reduce((n, char) => n * 26 + char.charCodeAt(0) - 64, 0);
          columns = Math.max(columns, column);
          rows = Math.max(rows, Number(address[2]));
          if (cells + rows * columns > MOST_CELLS) {
            throw new TermbaseError(t`too many cells up to ${place}; save the sheet as CSV`);
          }
        },
      });
    } catch (error) {
      throw new TermbaseError(`${name}, ${messageOf(error)}`);
    }
    cells += rows * columns;
  }
}

function cellText(cell: unknown): string {
  if (!(cell instanceof Date)) return String(cell ?? "");
  return cell.toJSON()?.replace(/(T00:00:00)?\.\d+Z$/, "") ?? "";
}
