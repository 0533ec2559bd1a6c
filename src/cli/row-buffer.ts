import type { Hit } from "../formats/concordance.ts";

const ascii = (text: string): Uint8Array => Uint8Array.from(Buffer.from(text));
const END = ascii(',"end":');
const TEXT = ascii(',"text":');
const TERM = ascii(',"term":');
const VIA = ascii(',"via":[');
const SURE = ascii('],"doubtful":false');
const DOUBTFUL = ascii('],"doubtful":true');
const OUTPUT = ascii(',"output":');
const NULL = ascii("null");
const CLOSE = ascii("}\n");
/** More than the names and numbers of a JSON row take. */
const FIXED_BYTES = 128;
/** An escape is the most that one unit of a string takes. */
const UNIT_BYTES = 6;
const [QUOTE, COMMA, BACKSLASH, ZERO] = [0x22, 0x2c, 0x5c, 0x30];

/** Encodes rows as they come, which is faster than joining them first. */
export class RowBuffer {
  private bytes = Buffer.allocUnsafeSlow(1 << 18);
  private length = 0;
  /** The last document, and how each of its rows begins. */
  private name?: string;
  private opening = new Uint8Array(0);

  add(row: string): void {
    this.reserve(3 * row.length);
    this.length += this.bytes.write(row, this.length);
  }

  /** Adds the JSON line of a hit that has no optional field but its output, without making a string of it. */
  addJson(
    { start, end, term, via, doubtful, output }: Hit["match"],
    { name, text, offset }: Hit["document"],
  ): void {
    let units = name.length + end - start + term.length + (output?.length ?? 0);
    for (let i = 0; i < via.length; i++) units += via[i]!.length + 1;
    this.reserve(FIXED_BYTES + UNIT_BYTES * units);
    if (name !== this.name)
      this.opening = Buffer.from(`{"document":${JSON.stringify((this.name = name))},"start":`);
    this.copy(this.opening);
    this.number(offset + start);
    this.copy(END);
    this.number(offset + end);
    this.copy(TEXT);
    this.string(text, start, end);
    this.copy(TERM);
    this.string(term, 0, term.length);
    this.copy(VIA);
    for (let i = 0; i < via.length; i++) {
      if (i > 0) this.bytes[this.length++] = COMMA;
      this.string(via[i]!, 0, via[i]!.length);
    }
    this.copy(doubtful ? DOUBTFUL : SURE);
    if (output !== undefined) this.copy(OUTPUT);
    if (output === null) this.copy(NULL);
    else if (output !== undefined) this.string(output, 0, output.length);
    this.copy(CLOSE);
  }

  take(): Uint8Array {
    const taken = new Uint8Array(this.bytes.subarray(0, this.length));
    this.length = 0;
    return taken;
  }

  private reserve(more: number): void {
    const most = this.length + more;
    if (most > this.bytes.length) this.bytes = Buffer.concat([this.bytes], 2 * most);
  }

  private copy(source: Uint8Array): void {
    const { bytes, length } = this;
    for (let i = 0; i < source.length; i++) bytes[length + i] = source[i]!;
    this.length += source.length;
  }

  private number(value: number): void {
    let at = ++this.length;
    for (let power = 10; power <= value; power *= 10) at = ++this.length;
    let rest = value;
    do this.bytes[--at] = ZERO + (rest % 10);
    while ((rest = Math.floor(rest / 10)) > 0);
  }

  private string(text: string, from: number, to: number): void {
    const { bytes } = this;
    let at = this.length;
    bytes[at++] = QUOTE;
    for (let i = from; i < to; i++) {
      const code = text.charCodeAt(i);
      if (code < 0x20 || code === QUOTE || code === BACKSLASH || code >= 0x800) {
        this.length += bytes.write(JSON.stringify(text.slice(from, to)), this.length);
        return;
      }
      if (code >= 0x80) bytes[at++] = 0xc0 | (code >> 6);
      bytes[at++] = code >= 0x80 ? 0x80 | (code & 0x3f) : code;
    }
    bytes[at++] = QUOTE;
    this.length = at;
  }
}
