import { decode, DecodeError, decodeStrictly, type Doubt, type Encoding } from "./decode.ts";
import { decodeLegacy } from "./decode-legacy.ts";
import { t } from "./messages/messages.ts";

const XML_DECLARATION = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/;
const META = /<meta\s[^<>]*?charset\s*=\s*["']?\s*([\w.:-]+)/i;
const SEARCHED_BYTES = 8192;

/**
 * Reads XML or HTML in the legacy encoding that it declares, and anything else as `decode` does. An
 * editor that saves a file as Unicode leaves its declaration alone, so evident Unicode outranks that.
 */
export function decodeDeclared(
  bytes: Uint8Array,
  syntax: "xml" | "html",
  chosen?: Encoding,
): { text: string; doubt?: Doubt } {
  const head = String.fromCharCode(...bytes.subarray(0, SEARCHED_BYTES));
  const meta = syntax === "html" ? META.exec(head.replace(/<!--[^]*?(?:-->|$)/g, "")) : null;
  const label = (XML_DECLARATION.exec(head) ?? meta)?.[1];
  if (chosen || !label || /^(?:utf|ucs|unicode|(?:us-)?ascii)/i.test(label))
    return decode(bytes, chosen);
  const unicode = decodeStrictly(bytes, "utf-8");
  if (unicode !== undefined && unicode.length < bytes.length) return { text: unicode };
  const text = decodeLabelled(bytes, label);
  if (text !== undefined) return { text };
  throw new DecodeError(t`line 1: the file cannot be read in its declared encoding, ${label}`);
}

function decodeLabelled(bytes: Uint8Array, label: string): string | undefined {
  if (/^(?:x-)?mac(?:intosh|-?roman)?$/i.test(label)) return decodeLegacy(bytes, "mac-roman");
  try {
    return new TextDecoder(label).encoding === "windows-1252"
      ? decodeLegacy(bytes, "windows-1252")
      : decodeStrictly(bytes, label);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
