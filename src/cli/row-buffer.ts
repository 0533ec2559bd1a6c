/** More than a number takes, or the punctuation around a value. */
const VALUE_BYTES = 24;
/** Larger numbers are left to the engine. */
const SMALL = 2 ** 30 - 1;
const [QUOTE, COMMA, BACKSLASH, ZERO, LINE_FEED] = [0x22, 0x2c, 0x5c, 0x30, 0x0a];
const [OPEN_LIST, CLOSE_LIST, OPEN_RECORD, CLOSE_RECORD] = [0x5b, 0x5d, 0x7b, 0x7d];
const [TRUE, FALSE] = [encoded("true"), encoded("false")];

/** Bytes to copy four at a time. */
interface Encoded {
  length: number;
  words: Int32Array;
}

function encoded(text: string): Encoded {
  const bytes = Buffer.from(text);
  const padded = Buffer.concat([bytes], 4 * Math.ceil(bytes.length / 4));
  const words = Int32Array.from({ length: padded.length / 4 }, (_, i) => padded.readInt32LE(4 * i));
  return { length: bytes.length, words };
}

/** Encodes rows as they come, which is faster than joining them first. */
export class RowBuffer {
  private bytes = Buffer.allocUnsafeSlow(1 << 18);
  private view = new DataView(this.bytes.buffer);
  private length = 0;
  private readonly fields: { name: string; bytes: Encoded }[] = [];

  add(row: string): void {
    this.reserve(3 * row.length);
    this.length += this.bytes.write(row, this.length);
  }

  /** Adds a line with what `JSON.stringify` makes of a record, in half the time. No field is undefined. */
  addJson(record: object): void {
    this.byte(OPEN_RECORD);
    let field = 0;
    for (const name in record) {
      this.name(field++, name);
      this.value(record[name as keyof object]);
    }
    this.byte(CLOSE_RECORD);
    this.byte(LINE_FEED);
  }

  take(): Uint8Array {
    const taken = new Uint8Array(this.bytes.subarray(0, this.length));
    this.length = 0;
    return taken;
  }

  private reserve(more: number): void {
    const most = this.length + more;
    if (most > this.bytes.length) this.grow(2 * most);
  }

  private grow(size: number): void {
    const larger = Buffer.allocUnsafeSlow(size);
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }

  /** One record has much the same fields as the last, so their names are encoded once. */
  private name(field: number, name: string): void {
    if (this.fields[field]?.name !== name) {
      const bytes = encoded(`${field > 0 ? "," : ""}${JSON.stringify(name)}:`);
      this.fields[field] = { name, bytes };
    }
    this.copy(this.fields[field]!.bytes);
  }

  private value(value: unknown): void {
    if (typeof value === "string") this.string(value);
    else if (typeof value === "boolean") this.copy(value ? TRUE : FALSE);
    else if (typeof value === "number" && value === (value & SMALL)) this.count(value);
    else if (Array.isArray(value)) {
      this.byte(OPEN_LIST);
      for (let i = 0; i < value.length; i++) {
        if (i > 0) this.byte(COMMA);
        this.value(value[i]);
      }
      this.byte(CLOSE_LIST);
    } else this.add(JSON.stringify(value));
  }

  private byte(code: number): void {
    this.reserve(1);
    this.bytes[this.length++] = code;
  }

  private copy({ length: size, words }: Encoded): void {
    this.reserve(size + VALUE_BYTES);
    const { view, length } = this;
    for (let i = 0; i < words.length; i++) view.setInt32(length + 4 * i, words[i]!, true);
    this.length += size;
  }

  private count(value: number): void {
    this.reserve(VALUE_BYTES);
    const { bytes } = this;
    let at = this.length + 1;
    for (let power = 10; power <= value; power *= 10) at++;
    this.length = at;
    let rest = value;
    do {
      const tenth = (rest / 10) | 0;
      bytes[--at] = ZERO + rest - 10 * tenth;
      rest = tenth;
    } while (rest > 0);
  }

  private string(text: string): void {
    const { length } = text;
    this.reserve(VALUE_BYTES + 2 * length);
    const { bytes } = this;
    let at = this.length;
    bytes[at++] = QUOTE;
    for (let i = 0; i < length; i++) {
      const code = text.charCodeAt(i);
      // Escapes, and characters of more than two bytes, are left to the engine.
      if (code < 0x20 || code === QUOTE || code === BACKSLASH || code >= 0x800)
        return this.add(JSON.stringify(text));
      if (code >= 0x80) bytes[at++] = 0xc0 | (code >> 6);
      bytes[at++] = code >= 0x80 ? 0x80 | (code & 0x3f) : code;
    }
    bytes[at++] = QUOTE;
    this.length = at;
  }
}
