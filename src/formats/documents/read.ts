// From the bytes of a file to the text of its documents. Each reader is loaded when first needed.
import { decode, DecodeError } from "../../text/decode.ts";
import { t } from "../../text/messages/messages.ts";
import { refuseEncrypted } from "../open-document.ts";
import { extensionOf } from "../termbases/kinds.ts";
import { type Allowance, fullAllowance, listZip, unzip, type ZipEntry, ZipError } from "../zip.ts";
import { DocumentError, type Extracted, type Reading, type ReadOptions } from "./document.ts";
import { kindOf } from "./kinds.ts";
import { isHidden } from "./paths.ts";

const SAVE_AS = t`save it as .docx, .odt or plain text`;
const WORD_BODY = /^word\/document\d*\.xml$/;

/** The visible files of a zip, or undefined for a file that is one document, as a docx is. */
export function unpackFolder(
  name: string,
  bytes: Uint8Array,
  allowance: Allowance,
): Map<string, Uint8Array> | undefined {
  if (kindOf(name, bytes) !== "zip") return undefined;
  const entries = listZip(bytes);
  if (isOfficePackage(name, entries)) return undefined;
  const visible = entries.filter(({ path }) => !isHidden(path));
  return unzip(visible, allowance);
}

/** Reads one document. A fault of the file is given back, not thrown. */
export async function readDocument(
  name: string,
  bytes: Uint8Array,
  options: ReadOptions,
  allowance = fullAllowance(),
): Promise<Reading> {
  try {
    const { text, doubt, warning } = await extract(name, bytes, options, allowance);
    return { name, text, doubt, warning };
  } catch (error) {
    if (isFileFault(error)) return { name, error: error.message };
    throw error;
  }
}

export function isFileFault(error: unknown): error is Error {
  return [DocumentError, DecodeError, ZipError].some((kind) => error instanceof kind);
}

async function extract(
  name: string,
  bytes: Uint8Array,
  options: ReadOptions,
  allowance: Allowance,
): Promise<Extracted> {
  switch (kindOf(name, bytes)) {
    case "text":
      return decode(bytes, options.encoding);
    case "wrapped":
      return {
        ...decode(bytes, options.encoding),
        warning: t`a mail, a web archive or an office document in XML is read with all its codes, so terms may be missed; ${SAVE_AS}`,
      };
    case "html":
      return (await import("./html.ts")).readHtml(bytes, options.encoding);
    case "translations":
      return (await import("./translations.ts")).readTranslations(bytes, options);
    case "pdf":
      return (await import("./pdf.ts")).readPdf(bytes);
    case "zip": {
      const entries = listZip(bytes);
      const body = entries.find(({ path }) => WORD_BODY.test(path));
      if (body) return (await import("./docx.ts")).readDocx(body, entries, allowance);
      if (isOpenText(entries)) return (await import("./odt.ts")).readOdt(entries, allowance);
      throw new DocumentError(
        isOfficePackage(name, entries)
          ? t`this office file is not a text document; ${SAVE_AS}`
          : t`a zip inside a zip or a project archive is not opened; unpack it first`,
      );
    }
    case "office":
      throw new DocumentError(t`this is an old or encrypted Office file; ${SAVE_AS}`);
    case "rtf":
      throw new DocumentError(t`this is an RTF file; ${SAVE_AS}`);
  }
}

function isOfficePackage(name: string, entries: readonly ZipEntry[]): boolean {
  const extension = extensionOf(name);
  if (["zip", "docx", "odt"].includes(extension)) return extension !== "zip";
  return entries.some(({ path }) => path === "[Content_Types].xml" || path === "mimetype");
}

function isOpenText(entries: readonly ZipEntry[]): boolean {
  const named = (name: string): ZipEntry[] => entries.filter(({ path }) => path === name);
  const [type] = unzip(named("mimetype").filter(({ size }) => size < 100)).values();
  const isText = !type || new TextDecoder().decode(type).includes("opendocument.text");
  if (!isText || named("content.xml").length === 0) return false;
  refuseEncrypted(entries);
  return true;
}
