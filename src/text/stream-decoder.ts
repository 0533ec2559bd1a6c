import {
  countLineEnds,
  decode,
  type Doubt,
  type Encoding,
  isLegacy,
  unicodeEncoding,
} from "./decode.ts";
import { weighLegacy } from "./decode-legacy.ts";

/** A lead that the rest of a file is not expected to overturn. */
const SETTLING_LEAD = 30;
const MOST_HELD_BYTES = 1 << 21;

/**
 * Decodes a file block by block. Its encoding is settled as by `decode`, from the first block that is
 * not plain ASCII; legacy text is held back until it shows which encoding it is in. Give it blocks of
 * some kilobytes at least.
 */
export class StreamDecoder {
  doubt?: Doubt;
  private encoding?: Encoding;
  private started = false;
  private lines = 1;
  private afterReturn = false;
  /** The bytes held back, or the start of a character that the last block cut in two. */
  private rest = new Uint8Array(0);

  constructor(private readonly chosen?: Encoding) {}

  decode(block: Uint8Array, last: boolean): string {
    let bytes = block;
    if (this.rest.length > 0) {
      bytes = new Uint8Array(this.rest.length + block.length);
      bytes.set(this.rest);
      bytes.set(block, this.rest.length);
    }
    const expected =
      this.encoding ?? (this.started ? "utf-8" : unicodeEncoding(bytes, this.chosen));
    const end = last ? bytes.length : wholeCharacters(bytes, expected);
    const { text, encoding, doubt } = decode(bytes.subarray(0, end), this.chosen, {
      encoding: expected,
      line: this.lines,
      continues: this.started,
      certain: this.encoding !== undefined,
    });
    const held = !last && encoding !== expected && this.needsMore(bytes);
    this.rest = new Uint8Array(bytes.subarray(held ? 0 : end));
    if (held) return "";
    if (encoding !== "utf-8" || text.length !== end) this.encoding = encoding;
    this.doubt ??= doubt;
    this.started = true;
    this.lines += countLineEnds(text) - Number(this.afterReturn && text.startsWith("\n"));
    this.afterReturn = text.endsWith("\r");
    return text;
  }

  private needsMore(bytes: Uint8Array): boolean {
    if (this.chosen && isLegacy(this.chosen)) return false;
    return bytes.length < MOST_HELD_BYTES && weighLegacy(bytes).lead < SETTLING_LEAD;
  }
}

/** How many of the bytes hold no part of an unfinished character. */
function wholeCharacters(bytes: Uint8Array, encoding: Encoding): number {
  if (isLegacy(encoding)) return bytes.length;
  if (encoding === "utf-8") {
    let end = bytes.length;
    while (end > bytes.length - 3 && (bytes[end - 1]! & 0xc0) === 0x80) end--;
    return bytes[end - 1]! >= 0xc0 ? end - 1 : bytes.length;
  }
  const end = bytes.length & ~1;
  const high = bytes[end - (encoding === "utf-16le" ? 1 : 2)]!;
  return (high & 0xfc) === 0xd8 ? end - 2 : end;
}
