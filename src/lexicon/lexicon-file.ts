import type { LanguageDescription } from "./description.ts";
import type { GuessModel } from "./guesser.ts";
import type { LexiconTables } from "./tables.ts";
import { t } from "../text/messages/messages.ts";

/*
 * Layout, little-endian: five 32-bit words (magic, version, then the byte length of the header,
 * the number of stems and the length of `paradigms`), the header as JSON padded to an even
 * length, then the columns `paradigmIds`, `paradigms`, `lengths` and `letters`.
 */
const MAGIC = 0x584c5247; // "GRLX"
const VERSION = 1;
const PREAMBLE_BYTES = 20;

export interface LexiconFile {
  /** A digest of all the rest, by which a compiled grammar knows the pack it was linked with. */
  fingerprint: string;
  description: LanguageDescription;
  guesses: GuessModel;
  tables: LexiconTables;
}

type Column = "paradigmIds" | "paradigms" | "lengths" | "letters";
type Header = Omit<LexiconFile, "tables"> & { tables: Omit<LexiconTables, Column> };

export function writeLexiconFile(file: LexiconFile): Uint8Array {
  const { paradigmIds, paradigms, lengths, letters, ...tables } = file.tables;
  const json = JSON.stringify({ ...file, tables } satisfies Header);
  const encoder = new TextEncoder();
  const header = encoder.encode(encoder.encode(json).length % 2 ? `${json} ` : json);
  const preamble = Uint32Array.of(MAGIC, VERSION, header.length, lengths.length, paradigms.length);
  const sections = [preamble, header, paradigmIds, paradigms, lengths, letters];
  const bytes = new Uint8Array(sections.reduce((sum, section) => sum + section.byteLength, 0));
  let at = 0;
  for (const { buffer, byteOffset, byteLength } of sections) {
    bytes.set(new Uint8Array(buffer, byteOffset, byteLength), at);
    at += byteLength;
  }
  return bytes;
}

/** The columns of the result are views of `source`, not copies. */
export function readLexiconFile(source: Uint8Array): LexiconFile {
  const bytes = source.byteOffset % 4 === 0 ? source : new Uint8Array(source);
  const { buffer, byteOffset } = bytes;
  const preamble = bytes.length < PREAMBLE_BYTES ? [] : new Uint32Array(buffer, byteOffset, 5);
  const [magic, version, headerBytes = 0, stems = 0, cells = 0] = preamble;
  if (magic !== MAGIC || version !== VERSION) {
    throw new Error(t`the lexicon file was not built by this version of Grappe; build it again`);
  }
  const idsAt = PREAMBLE_BYTES + headerBytes;
  const lengthsAt = idsAt + 2 * (stems + cells);
  const json = new TextDecoder().decode(bytes.subarray(PREAMBLE_BYTES, idsAt));
  const header = JSON.parse(json) as Header;
  const tables = {
    ...header.tables,
    paradigmIds: new Uint16Array(buffer, byteOffset + idsAt, stems),
    paradigms: new Uint16Array(buffer, byteOffset + idsAt + 2 * stems, cells),
    lengths: bytes.subarray(lengthsAt, lengthsAt + stems),
    letters: bytes.subarray(lengthsAt + stems),
  };
  return { ...header, tables };
}
