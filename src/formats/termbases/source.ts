import { decode, DecodeError } from "../../text/decode.ts";
import { TermbaseError } from "./termbase.ts";

const DECLARATION = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/;

/** The text of a file, in the legacy encoding that its XML declaration names if it names one. */
export function sourceText(bytes: Uint8Array): { text: string; warning?: string } {
  // A byte-order mark outranks the declaration, and keeps the pattern from matching.
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = DECLARATION.exec(head)?.[1];
  if (declared && !/^(utf|ucs|unicode|(us-)?ascii)/i.test(declared)) {
    return { text: decodeLegacy(bytes, declared) };
  }
  try {
    return decode(bytes);
  } catch (error) {
    throw error instanceof DecodeError ? new TermbaseError(error.message) : error;
  }
}

function decodeLegacy(bytes: Uint8Array, encoding: string): string {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    const text = decoder.decode(bytes);
    if (decoder.encoding !== "windows-1252") return text;
    // Node 20 leaves these as control characters, and decode() knows what they stand for.
    return text.replace(
      /[\u0080-\u009f]/g,
      (char) => decode(Uint8Array.of(char.charCodeAt(0))).text,
    );
  } catch {
    throw new TermbaseError(
      `line 1: the file cannot be read in its declared encoding, ${encoding}`,
    );
  }
}
