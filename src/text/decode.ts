export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

export interface Decoded {
  /** The text as written, without its byte-order mark. */
  text: string;
  encoding: Encoding;
  /** Set when the bytes did not say which encoding they are in. */
  warning?: string;
}

/** The bytes are not text that can be read without loss. The message leaves out the file name. */
export class DecodeError extends Error {}

// Node 20 decodes "windows-1252" as Latin-1, which gets these 32 characters wrong.
const WINDOWS_80_TO_9F = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
const SNIFFED_BYTES = 4096;

/** Where some bytes lie, if they are a block of a longer file. */
export interface Place {
  encoding: Encoding;
  line: number;
  continues: boolean;
  /** Earlier blocks have shown that the encoding is right. */
  certain: boolean;
}

/** Reads a file's bytes as text: by byte-order mark, then as UTF-8, then as Windows-1252. */
export function decode(bytes: Uint8Array, place?: Place): Decoded {
  const encoding = place?.encoding ?? unicodeEncoding(bytes);
  if (encoding === "utf-8" && bytes.includes(0)) {
    throw new DecodeError("this is a binary file, not text; save it as plain text first");
  }
  try {
    return {
      text: new TextDecoder(encoding, { fatal: true, ignoreBOM: place?.continues }).decode(bytes),
      encoding,
    };
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
  refuseDamagedUnicode(bytes, encoding, place);
  return {
    text: decodeWindows(bytes),
    encoding: "windows-1252",
    warning: "not UTF-8, so read as Windows-1252; save it as UTF-8 if its accents look wrong",
  };
}

export function unicodeEncoding(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, Latin text in UTF-16 has a zero in one half of most of its units.
  const units = Math.min(bytes.length, SNIFFED_BYTES) >> 1;
  let first = 0;
  let second = 0;
  for (let i = 0; i < units; i++) {
    if (bytes[2 * i] === 0) first++;
    if (bytes[2 * i + 1] === 0) second++;
  }
  if (second > units * 0.6 && first <= units * 0.05) return "utf-16le";
  if (first > units * 0.6 && second <= units * 0.05) return "utf-16be";
  return "utf-8";
}

/** Reading mostly valid UTF-8 as Windows-1252 would garble every accent in it. */
function refuseDamagedUnicode(bytes: Uint8Array, encoding: Encoding, place?: Place): void {
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const bad = text.match(/\ufffd/g)?.length ?? 0;
  const good = text.match(/[\u0080-\ufffc]/g)?.length ?? 0;
  if (encoding === "utf-8" && good < bad && !place?.certain && !text.startsWith("\ufeff")) return;
  const line =
    (place?.line ?? 1) - 1 + text.slice(0, text.indexOf("\ufffd")).split(/\r\n?|\n/).length;
  const name = encoding.toUpperCase();
  throw new DecodeError(
    `line ${line} is not valid ${name}; the file is damaged or mixes encodings`,
  );
}

export function decodeWindows(bytes: Uint8Array): string {
  return new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/[\u0080-\u009f]/g, (char) => WINDOWS_80_TO_9F.charAt(char.charCodeAt(0) - 0x80));
}
