import type { MatchRecord } from "../formats/match-record.ts";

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

const [END, TEXT, TERM] = [encoded(',"end":'), encoded(',"text":'), encoded(',"term":')];
const VIA = encoded(',"via":[');
const SURE = encoded('],"doubtful":false,"relation":');
const DOUBTFUL = encoded('],"doubtful":true,"relation":');
const [COMMA, COLON, LINE_END] = [encoded(","), encoded(":"), encoded("}\n")];
/** Every record begins with so many fields, from `document` to `relation`. */
const COMMON_FIELDS = 8;
/** More than any piece but a string takes. */
const SPARE_BYTES = 64;
/** Larger numbers are left to the engine. */
const SMALL = 2 ** 30 - 1;
const [QUOTE, BACKSLASH, ZERO] = [0x22, 0x5c, 0x30];

/** Encodes rows as they come, which is faster than joining them first. */
export class RowBuffer {
  private bytes = Buffer.allocUnsafeSlow(1 << 18);
  private view = new DataView(this.bytes.buffer);
  private length = 0;
  private document: string | undefined = undefined;
  /** How the records of that document begin. */
  private head = LINE_END;

  add(row: string): void {
    this.reserve(3 * row.length);
    this.length += this.bytes.write(row, this.length);
  }

  /** Adds a line with what `JSON.stringify` makes of a record that names its document, in a third of the time. */
  addRecord(record: MatchRecord): void {
    const { document } = record;
    if (document !== this.document) {
      this.document = document;
      this.head = encoded(`{"document":${JSON.stringify(document)},"start":`);
    }
    this.copy(this.head);
    this.count(record.start);
    this.copy(END);
    this.count(record.end);
    this.copy(TEXT);
    this.string(record.text);
    this.copy(TERM);
    this.string(record.term);
    this.derivation(record);
    let rank = 0;
    for (const name in record)
      if (++rank > COMMON_FIELDS) this.field(name, record[name as keyof MatchRecord]);
    this.copy(LINE_END);
  }

  take(): Uint8Array {
    const taken = new Uint8Array(this.bytes.subarray(0, this.length));
    this.length = 0;
    return taken;
  }

  private derivation({ via, doubtful, relation }: MatchRecord): void {
    this.copy(VIA);
    for (let i = 0; i < via.length; i++) {
      if (i > 0) this.copy(COMMA);
      this.string(via[i]!);
    }
    this.copy(doubtful ? DOUBTFUL : SURE);
    this.string(relation);
  }

  private field(name: string, value: unknown): void {
    this.copy(COMMA);
    this.string(name);
    this.copy(COLON);
    if (typeof value === "string") this.string(value);
    else this.add(JSON.stringify(value));
  }

  private reserve(more: number): void {
    if (this.length + more + SPARE_BYTES > this.bytes.length) this.grow(more);
  }

  private grow(more: number): void {
    const larger = Buffer.allocUnsafeSlow(2 * (this.length + more + SPARE_BYTES));
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }

  private copy({ length: size, words }: Encoded): void {
    this.reserve(size);
    const { view, length } = this;
    for (let i = 0; i < words.length; i++) view.setInt32(length + 4 * i, words[i]!, true);
    this.length += size;
  }

  /** It takes the spare room of the piece before. */
  private count(value: number): void {
    if (value > SMALL) return this.add(String(value));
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
    this.reserve(2 * length);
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
