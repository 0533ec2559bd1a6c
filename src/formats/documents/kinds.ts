import { unicodeEncoding } from "../../text/decode.ts";
import { extensionOf } from "../termbases/kinds.ts";

/** A docx is a kind of zip. "office" is the container of .doc files and of encrypted .docx files. */
export type DocumentKind = "text" | "html" | "pdf" | "zip" | "office" | "rtf";

const BY_EXTENSION = new Map<string, DocumentKind>([
  ["html", "html"],
  ["htm", "html"],
  ["xhtml", "html"],
  ["pdf", "pdf"],
  ["docx", "zip"],
  ["zip", "zip"],
]);
const BY_MAGIC: [string, DocumentKind][] = [
  ["%PDF-", "pdf"],
  ["PK\x03\x04", "zip"],
  ["PK\x05\x06", "zip"],
  ["\xd0\xcf\x11\xe0", "office"],
  ["{\\rtf", "rtf"],
];
const HTML_START = /^\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype\s+html|html)[\s>]/i;

/** By its first bytes, then by its name. A `.txt` that holds markup stays text. */
export function kindOf(name: string, bytes: Uint8Array): DocumentKind {
  const head = bytes.subarray(0, 512);
  const start = String.fromCharCode(...head.subarray(0, 8));
  const kind = BY_MAGIC.find(([magic]) => start.startsWith(magic))?.[1] ?? kindByName(name);
  if (kind !== "text" || extensionOf(name) === "txt") return kind;
  return HTML_START.test(new TextDecoder(unicodeEncoding(head)).decode(head)) ? "html" : "text";
}

export function kindByName(name: string): DocumentKind {
  return BY_EXTENSION.get(extensionOf(name)) ?? "text";
}
