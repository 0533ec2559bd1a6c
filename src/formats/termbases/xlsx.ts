import { zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { listZip, unzip } from "../zip.ts";
import { messageOf, TermbaseError } from "./termbase.ts";
import { walkXml } from "./xml.ts";

const MOST_CELLS = 20_000_000;

/** Cells are trimmed unless `trim` is false. */
export async function readSheets(
  bytes: Uint8Array,
  trim = true,
): Promise<{ sheet: string; rows: string[][] }[]> {
  try {
    const parts = unzip(listZip(bytes).filter(({ path }) => /^xl\/.*\.(xml|rels)$/.test(path)));
    if (!parts.has("xl/workbook.xml")) throw new Error("it has no xl/workbook.xml");
    checkParts(parts);
    // The reader would start a worker to inflate each large part, so it gets them uncompressed.
    const stored = zipSync(Object.fromEntries(parts), { level: 0 }).slice();
    const sheets = await readWorkbook(stored.buffer, { parseNumber: (digits) => digits, trim });
    return sheets.map(({ sheet, data }) => ({ sheet, rows: data.map((row) => row.map(cellText)) }));
  } catch (error) {
    if (error instanceof TermbaseError) throw error;
    throw new TermbaseError(`the workbook cannot be read: ${messageOf(error)}`);
  }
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
          if (!address) throw new TermbaseError(`"${place}" is not the address of a cell`);
          const column = [...address[1]!].reduce((n, char) => n * 26 + char.charCodeAt(0) - 64, 0);
          columns = Math.max(columns, column);
          rows = Math.max(rows, Number(address[2]));
          if (cells + rows * columns > MOST_CELLS) {
            throw new TermbaseError(`too many cells up to ${place}; save the sheet as CSV`);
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
