import { withPlainLineEnds } from "../../text/lines.ts";
import { csvRows, isTabSeparated, tsvRows } from "./delimited.ts";
import type { Row } from "./header-row.ts";
import { extensionOf } from "./kinds.ts";
import { sourceText } from "./source.ts";

/** Every cell of a table, or of a workbook's first sheet, in its place. */
export async function readRows(name: string, bytes: Uint8Array): Promise<readonly Row[]> {
  if (["xlsx", "ods"].includes(extensionOf(name))) {
    const sheets = await (await import("./workbook.ts")).readWorkbook(bytes);
    const { rows = [] } = sheets.find(({ hidden }) => !hidden) ?? {};
    return rows.map((row) => row.map((cell) => cell.trim()));
  }
  const text = withPlainLineEnds(sourceText(bytes).text);
  return isTabSeparated(text) ? tsvRows(text) : csvRows(text);
}
