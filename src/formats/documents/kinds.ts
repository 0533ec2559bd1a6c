import { unicodeEncoding } from "../../text/decode.ts";
import { extensionOf } from "../termbases/kinds.ts";

/**
 * A docx or an odt is a kind of zip. "office" is the container of .doc files and of encrypted .docx files.
 * "wrapped" is text in an envelope that no reader opens: MIME, or an office document as one XML file.
 */
export type DocumentKind =
  "text" | "html" | "pdf" | "zip" | "translations" | "office" | "rtf" | "wrapped";

const BY_EXTENSION = new Map<string, DocumentKind>([
  ["html", "html"],
  ["htm", "html"],
  ["xhtml", "html"],
  ["pdf", "pdf"],
  ["docx", "zip"],
  ["odt", "zip"],
  ["zip", "zip"],
  ...["tmx", "xlf", "xliff", "sdlxliff", "mqxliff", "mxliff"].map(
    (end) => [end, "translations"] as const,
  ),
]);
const BY_MAGIC: [string, DocumentKind][] = [
  ["%PDF-", "pdf"],
  ["PK\x03\x04", "zip"],
  ["PK\x05\x06", "zip"],
  ["\xd0\xcf\x11\xe0", "office"],
  ["{\\rtf", "rtf"],
];
const HTML_START = /^\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype\s+html|html)[\s>]/i;
const XML_ROOT = /^\s*(?:<[?!][^>]*>\s*)*<([\w.:-]+)[\s>]/;
const OFFICE_ROOTS = ["office:document", "w:wordDocument", "pkg:package"];
/** A wiki may export a page in MIME, and name it `.doc`. */
const MIME_START = /^(?:[\w-]+:.*\r?\n(?:[ \t].*\r?\n)*)*MIME-Version:/i;
/** Not among `BY_EXTENSION`, which also decides the name that a document has in a stored project. */
const MIME_EXTENSIONS = ["eml", "mht", "mhtml"];

/** By its first bytes, then by its name. A `.txt` that holds markup stays text. */
export function kindOf(name: string, bytes: Uint8Array): DocumentKind {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const kind = BY_MAGIC.find(([magic]) => start.startsWith(magic))?.[1] ?? kindByName(name);
  if (kind !== "text" || extensionOf(name) === "txt") return kind;
  const head = headOf(bytes);
  if (HTML_START.test(head)) return "html";
  const root = xmlRoot(head);
  const isMime = MIME_START.test(head) || MIME_EXTENSIONS.includes(extensionOf(name));
  if (isMime || OFFICE_ROOTS.includes(root)) return "wrapped";
  return ["tmx", "xliff"].includes(root) ? "translations" : "text";
}

/** The name of a file's root element, or nothing if its head shows none. */
export function xmlRoot(head: string): string {
  return XML_ROOT.exec(head)?.[1] ?? "";
}

export function headOf(bytes: Uint8Array): string {
  const head = bytes.subarray(0, 512);
  return new TextDecoder(unicodeEncoding(head)).decode(head);
}

export function kindByName(name: string): DocumentKind {
  return BY_EXTENSION.get(extensionOf(name)) ?? "text";
}
