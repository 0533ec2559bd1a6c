import {
  decodeLegacy,
  type Evidence,
  LEGACY_ENCODINGS,
  LEGACY_NAMES,
  type LegacyEncoding,
  weighLegacy,
} from "./decode-legacy.ts";
import { t } from "./messages/messages.ts";

export const ENCODINGS = ["utf-8", "utf-16le", "utf-16be", ...LEGACY_ENCODINGS] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** The bytes do not show which encoding they are in. */
export interface Doubt {
  /** Says why, and which was taken. It leaves out the file name. */
  message: string;
  line: number;
  /** The same words in each encoding, the one taken first. */
  readings: { encoding: LegacyEncoding; sample: string }[];
}

export interface Decoded {
  /** The text as written, without its byte-order mark. */
  text: string;
  encoding: Encoding;
  doubt?: Doubt;
}

/** The bytes are not text that can be read without loss. The message leaves out the file name. */
export class DecodeError extends Error {}

const SNIFFED_BYTES = 4096;
const SURE_LEAD = 3;
/** Bytes shown on each side of a doubtful one. */
const SAMPLE_REACH = 24;
const BINARY = t`this is a binary file, not text; save it as plain text first`;

/** Where some bytes lie, if they are a block of a longer file. */
export interface Place {
  encoding: Encoding;
  line: number;
  continues: boolean;
  /** Earlier blocks have shown that the encoding is right. */
  certain: boolean;
}

/**
 * Reads a file's bytes as text: by byte-order mark, then as UTF-8, then in the legacy encoding that
 * makes better words. `chosen` replaces only that guess, so one choice can serve a mixed set of files.
 */
export function decode(bytes: Uint8Array, chosen?: Encoding, place?: Place): Decoded {
  const encoding = place?.encoding ?? unicodeEncoding(bytes, chosen);
  if (!encoding.startsWith("utf-16") && bytes.includes(0)) throw new DecodeError(BINARY);
  // The mark of UTF-32 begins with that of UTF-16.
  if (!place?.continues && [0xff, 0xfe, 0, 0].every((byte, i) => bytes[i] === byte))
    throw new DecodeError(t`this text is in UTF-32; save it as UTF-8`);
  if (isLegacy(encoding)) return { text: decodeLegacy(bytes, encoding), encoding };
  const text = decodeStrictly(bytes, encoding, place?.continues);
  if (text !== undefined) return { text, encoding };
  if (encoding === "utf-8" && hasManyControls(bytes)) throw new DecodeError(BINARY);
  refuseDamagedUnicode(bytes, encoding, chosen === "utf-8" || place?.certain, place?.line);
  if (chosen && isLegacy(chosen)) return { text: decodeLegacy(bytes, chosen), encoding: chosen };
  const evidence = weighLegacy(bytes);
  const sure = evidence.plausible && evidence.lead >= SURE_LEAD;
  return {
    text: decodeLegacy(bytes, evidence.encoding),
    encoding: evidence.encoding,
    ...(!sure && { doubt: doubtAbout(bytes, evidence, place?.line) }),
  };
}

export function isLegacy(encoding: Encoding): encoding is LegacyEncoding {
  return !encoding.startsWith("utf-");
}

/** Node decodes a stream in little over half the time, but a large one takes more memory. */
const MOST_STREAMED = 1 << 17;

/** Gives undefined unless all the bytes are valid. */
export function decodeStrictly(
  bytes: Uint8Array,
  label: string,
  keepMark = false,
): string | undefined {
  try {
    const decoder = new TextDecoder(label, { fatal: true, ignoreBOM: keepMark });
    return decoder.decode(bytes, { stream: bytes.length < MOST_STREAMED }) + decoder.decode();
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

export function unicodeEncoding(bytes: Uint8Array, chosen?: Encoding): Encoding {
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
  return chosen?.startsWith("utf-16") && first + second > 0 ? chosen : "utf-8";
}

function hasManyControls(bytes: Uint8Array): boolean {
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const controls = head.filter((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x1a));
  return controls.length > head.length * 0.02;
}

/** Reading mostly valid UTF-8 in a legacy encoding would garble every accent in it. */
function refuseDamagedUnicode(
  bytes: Uint8Array,
  encoding: Encoding,
  certain = false,
  firstLine = 1,
): void {
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  let balance = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === 0xfffd) balance--;
    // Legacy text makes valid sequences by chance (`é »`, `’é`), but seldom Latin letters or punctuation.
    else if ((code >= 0xa0 && code < 0x180) || (code >= 0x2000 && code < 0x2100)) balance++;
    else if (code >= 0x80 && (text.charCodeAt(i - 1) >= 0x80 || code < 0x304)) balance += 0.5;
  }
  if (encoding === "utf-8" && balance < 0 && !certain && !text.startsWith("\ufeff")) return;
  const line = firstLine + countLineEnds(text.slice(0, text.indexOf("\ufffd")));
  const name = encoding.toUpperCase();
  throw new DecodeError(
    t`line ${line} is not valid ${name}; the file is damaged or mixes encodings`,
  );
}

function doubtAbout(bytes: Uint8Array, { encoding, plausible }: Evidence, firstLine = 1): Doubt {
  const at = bytes.findIndex((byte) => byte >= 0x80);
  let [from, to] = [at, at];
  while (from > at - SAMPLE_REACH && bytes[from - 1]! >= 0x20) from--;
  while (to < at + SAMPLE_REACH && bytes[to]! >= 0x20) to++;
  const line = firstLine + countLineEnds(decodeLegacy(bytes.subarray(0, at), encoding));
  const readings = [encoding, ...LEGACY_ENCODINGS.filter((each) => each !== encoding)].map(
    (each) => ({
      encoding: each,
      sample: decodeLegacy(bytes.subarray(from, to), each)
        .replace(/\p{Cc}/gu, "\ufffd")
        .trim(),
    }),
  );
  const both = readings.map((each) => t`"${each.sample}" in ${LEGACY_NAMES[each.encoding]}`);
  const cause = plausible ? t`too few accents tell the encoding` : t`no known encoding fits well`;
  const message = t`not UTF-8, and ${cause}: line ${line} is ${both.join(t` or `)}; read as ${LEGACY_NAMES[encoding]}`;
  return { message, line, readings };
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  for (let at = text.indexOf("\r"); at >= 0; at = text.indexOf("\r", at + 1))
    if (text[at + 1] !== "\n") count++;
  return count;
}
