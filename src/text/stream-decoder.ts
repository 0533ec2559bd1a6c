import { decode, decodeWindows, type Encoding, unicodeEncoding } from "./decode.ts";

/**
 * Decodes a file block by block. Its encoding is settled as by `decode`, from the first block that is
 * not plain ASCII. Give it blocks of some kilobytes at least.
 */
export class StreamDecoder {
  warning?: string;
  private encoding?: Encoding;
  private started = false;
  private lines = 1;
  /** The start of a character that the last block cut in two. */
  private rest = new Uint8Array(0);

  decode(block: Uint8Array, last: boolean): string {
    let bytes = block;
    if (this.rest.length > 0) {
      bytes = new Uint8Array(this.rest.length + block.length);
      bytes.set(this.rest);
      bytes.set(block, this.rest.length);
    }
    const encoding = this.encoding ?? (this.started ? "utf-8" : unicodeEncoding(bytes));
    const end = last ? bytes.length : wholeCharacters(bytes, encoding);
    this.rest = Uint8Array.from(bytes.subarray(end));
    const text = this.decodeWhole(bytes.subarray(0, end), encoding);
    this.started = true;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.lines++;
    return text;
  }

  private decodeWhole(bytes: Uint8Array, encoding: Encoding): string {
    if (this.encoding === "windows-1252") return decodeWindows(bytes);
    const place = {
      encoding,
      line: this.lines,
      continues: this.started,
      certain: this.encoding !== undefined,
    };
    const decoded = decode(bytes, place);
    if (decoded.encoding !== "utf-8" || decoded.text.length !== bytes.length)
      this.encoding = decoded.encoding;
    this.warning ??= decoded.warning;
    return decoded.text;
  }
}

/** How many of the bytes hold no part of an unfinished character. */
function wholeCharacters(bytes: Uint8Array, encoding: Encoding): number {
  if (encoding === "windows-1252") return bytes.length;
  if (encoding === "utf-8") {
    let end = bytes.length;
    while (end > bytes.length - 3 && (bytes[end - 1]! & 0xc0) === 0x80) end--;
    return bytes[end - 1]! >= 0xc0 ? end - 1 : bytes.length;
  }
  const end = bytes.length & ~1;
  const high = bytes[end - (encoding === "utf-16le" ? 1 : 2)]!;
  return (high & 0xfc) === 0xd8 ? end - 2 : end;
}
