import { listZip } from "../zip.ts";
import { messageOf, type Table, TermbaseError } from "./termbase.ts";
import { t } from "../../text/messages/messages.ts";

/** The sheets of an xlsx or an ods file. */
export async function readWorkbook(bytes: Uint8Array): Promise<Table[]> {
  try {
    const entries = listZip(bytes);
    const has = (part: string): boolean => entries.some(({ path }) => path === part);
    if (has("xl/workbook.xml")) return (await import("./xlsx.ts")).readXlsx(entries);
    if (has("content.xml")) return (await import("./ods.ts")).readOds(entries);
  } catch (error) {
    if (error instanceof TermbaseError) throw error;
    throw new TermbaseError(t`the workbook cannot be read: ${messageOf(error)}`);
  }
  throw new TermbaseError(
    t`this is not an xlsx or ods workbook; unpack it if it is a zip, or save its table as CSV`,
  );
}
