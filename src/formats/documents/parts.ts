import { decode } from "../../text/decode.ts";
import { t } from "../../text/messages/messages.ts";
import { messageOf } from "../termbases/termbase.ts";
import { walkXml, type XmlVisitor } from "../termbases/xml.ts";
import { type Allowance, unzip, type ZipEntry } from "../zip.ts";
import { DocumentError } from "./document.ts";

/** Walks those XML parts that an office package has, in the order given. */
export function walkParts(
  entries: readonly ZipEntry[],
  paths: readonly string[],
  allowance: Allowance,
  visitorOf: (path: string) => XmlVisitor,
): void {
  const present = paths.flatMap((path) => entries.filter((entry) => entry.path === path));
  for (const [path, bytes] of unzip(present, allowance)) {
    try {
      walkXml(decode(bytes).text, visitorOf(path));
    } catch (error) {
      throw new DocumentError(t`the document is damaged: ${path}, ${messageOf(error)}`);
    }
  }
}
