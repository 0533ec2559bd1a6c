import { strToU8, zipSync } from "fflate";
import { t } from "../../text/messages/messages.ts";
import { escapeMarkup } from "../markup.ts";
import type { Row } from "./header-row.ts";
import type { Losses } from "./losses.ts";
import { type Table, TermbaseError } from "./termbase.ts";

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const LONGEST_CELL = 32_767;
const MOST_ROWS = 1_048_576;
const MOST_COLUMNS = 16_384;

/** A workbook whose every cell is a string, so that none is ever a formula. */
export function writeXlsx(sheets: readonly Table[], losses: Losses): Uint8Array {
  const each = (make: (n: number, name: string) => string): string =>
    sheets.map(({ name = "Terms" }, index) => make(index + 1, escapeMarkup(name))).join("");
  const relations = (list: string): string =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list}</Relationships>`;
  const relation = (n: number, type: string, target: string): string =>
    `<Relationship Id="rId${n}" Type="${RELATIONS}/${type}" Target="${target}"/>`;
  const override = (part: string, type: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="${TYPE}.${type}+xml"/>`;
  const parts: Record<string, string> = {
    "[Content_Types].xml":
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
      `<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
      `${override("workbook", "sheet.main")}${each((n) => override(`worksheets/sheet${n}`, "worksheet"))}</Types>`,
    "_rels/.rels": relations(relation(1, "officeDocument", "xl/workbook.xml")),
    "xl/workbook.xml":
      `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><sheets>` +
      `${each((n, name) => `<sheet name="${name}" sheetId="${n}"${sheets[n - 1]!.hidden ? ' state="hidden"' : ""} r:id="rId${n}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relations(
      each((n) => relation(n, "worksheet", `worksheets/sheet${n}.xml`)),
    ),
  };
  for (const [index, { rows }] of sheets.entries())
    parts[`xl/worksheets/sheet${index + 1}.xml`] = worksheet(rows, losses);
  const files = Object.entries(parts).map(([path, xml]) => [
    path,
    strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`),
  ]);
  // A fixed date, so that the same termbase gives the same bytes.
  return zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0, 1) });
}

function worksheet(rows: readonly Row[], losses: Losses): string {
  const lines = rows.map((row, y) => {
    const cells = row.map((text, x) => {
      if (!text) return "";
      const place = `${columnName(x)}${y + 1}`;
      if (y >= MOST_ROWS || x >= MOST_COLUMNS)
        throw new TermbaseError(t`a sheet has no room for cell ${place}`);
      if (text.length > LONGEST_CELL)
        losses.add(t`these cells are longer than Excel allows`, place);
      return `<c r="${place}" t="inlineStr"><is><t xml:space="preserve">${escapeCell(text)}</t></is></c>`;
    });
    return cells.some(Boolean) ? `<row r="${y + 1}">${cells.join("")}</row>` : "";
  });
  return `<worksheet xmlns="${MAIN}"><sheetData>${lines.join("")}</sheetData></worksheet>`;
}

/** A workbook writes `_x000B_` for a character that XML lacks, so such a text is escaped in turn. */
function escapeCell(text: string): string {
  const code = (char: string): string =>
    char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return escapeMarkup(
    text.replace(/_(?=x[\da-fA-F]{4}_)|[^\t\n -\uffff]/g, (char) => `_x${code(char)}_`),
  );
}

function columnName(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnName(Math.floor(index / 26) - 1) + letter;
}
