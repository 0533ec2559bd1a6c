// The one way to open a zip. Nothing that it declares is trusted.
import { Inflate, inflateSync } from "fflate";
import { figure, LIMITS } from "../compounds/limits.ts";
import { decodeStrictly } from "../text/decode.ts";
import { t } from "../text/messages/messages.ts";

/** The message leaves out the name of the zip. */
export class ZipError extends Error {}

export interface ZipEntry {
  /** Relative, in NFC, with forward slashes. */
  path: string;
  size: number;
  checksum: number;
  method: number;
  encrypted: boolean;
  packed: Uint8Array;
}

/** The bytes that may still be unpacked. A zip shares it with the docx files in it. */
export interface Allowance {
  bytes: number;
}

export const MOST_ENTRIES = 50_000;

const SIGNATURE = { local: 0x04034b50, central: 0x02014b50, end: 0x06054b50, locator: 0x07064b50 };
const LENGTH = { local: 30, central: 46, end: 22, locator: 20 };
const [STORED, DEFLATED] = [0, 8];
const [ZIP64_FIELD, UNICODE_PATH_FIELD] = [0x0001, 0x7075];
const IN_ZIP64_FIELD = 0xffffffff;
const SYMBOLIC_LINK = 0xa;
/** Deflate expands about a thousandfold at most, so one step gives no more than 17 MB. */
const STEP = 1 << 14;
/** Honest data gives some output within this many steps. */
const MOST_IDLE_STEPS = 16;
const CP437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

export function fullAllowance(): Allowance {
  return { bytes: LIMITS.corpusBytes };
}

/** Takes some bytes out of an allowance, or refuses them. */
export function spend(allowance: Allowance, bytes: number): void {
  if (bytes > allowance.bytes)
    throw new ZipError(t`it expands beyond the limit of ${figure(LIMITS.corpusBytes / 1e6)} MB`);
  allowance.bytes -= bytes;
}

/** The files of a zip, in its order, still packed. Folders and links are left out. */
export function listZip(bytes: Uint8Array): ZipEntry[] {
  try {
    return readDirectory(bytes);
  } catch (error) {
    throw error instanceof RangeError ? damaged(t`it points beyond its end`) : error;
  }
}

/** The contents of some entries, by path. */
export function unzip(
  entries: readonly ZipEntry[],
  allowance = fullAllowance(),
): Map<string, Uint8Array> {
  const total = entries.reduce((sum, { size }) => sum + size, 0);
  spend(allowance, total);
  const files = new Map<string, Uint8Array>();
  for (const entry of entries) {
    if (files.has(entry.path))
      throw new ZipError(t`it holds two files named ${quoted(entry.path)}`);
    files.set(entry.path, unpack(entry));
  }
  return files;
}

function damaged(cause: string): ZipError {
  return new ZipError(t`this zip is damaged or incomplete (${cause})`);
}

function quoted(path: string): string {
  return JSON.stringify(path);
}

function readDirectory(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const { count, start } = findDirectory(view);
  if (count > MOST_ENTRIES)
    throw new ZipError(t`it has more than the limit of ${figure(MOST_ENTRIES)} entries`);
  const entries: ZipEntry[] = [];
  const extents: [number, number][] = [];
  let at = start;
  for (let i = 0; i < count; i++) {
    if (long(at) !== SIGNATURE.central) throw damaged(t`its list of files is broken`);
    const nameEnd = at + LENGTH.central + short(at + 28);
    const fieldsEnd = nameEnd + short(at + 30);
    let name = bytes.subarray(at + LENGTH.central, nameEnd);
    let figures = [long(at + 24), long(at + 20), long(at + 42)];
    for (let field = nameEnd; field + 4 <= fieldsEnd; field += 4 + short(field + 2)) {
      let next = field - 4;
      if (short(field) === ZIP64_FIELD)
        figures = figures.map((each) => (each === IN_ZIP64_FIELD ? wide(view, (next += 8)) : each));
      else if (short(field) === UNICODE_PATH_FIELD)
        name = bytes.subarray(field + 9, Math.min(fieldsEnd, field + 4 + short(field + 2)));
    }
    const [size, packedSize, local] = figures as [number, number, number];
    const path = pathOf(name);
    if (long(local) !== SIGNATURE.local) throw damaged(t`${quoted(path)} is missing`);
    const from = local + LENGTH.local + short(local + 26) + short(local + 28);
    if (from + packedSize > start) throw damaged(t`${quoted(path)} is cut short`);
    extents.push([local, from + packedSize]);
    if (path !== "" && !path.endsWith("/") && long(at + 38) >>> 28 !== SYMBOLIC_LINK)
      entries.push({
        path,
        size,
        checksum: long(at + 16),
        method: short(at + 10),
        encrypted: (short(at + 8) & 1) === 1,
        packed: bytes.subarray(from, from + packedSize),
      });
    at = fieldsEnd + short(at + 32);
  }
  if (long(at) === SIGNATURE.central) throw damaged(t`it has more files than it declares`);
  extents.sort(([a], [b]) => a - b);
  if (extents.some(([from], i) => i > 0 && from < extents[i - 1]![1]))
    throw damaged(t`its files overlap`);
  return entries;
}

function wide(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}

function findDirectory(view: DataView): { count: number; start: number } {
  const latest = view.byteLength - LENGTH.end;
  // A comment of up to 65,535 bytes may follow the end record.
  for (let at = latest; at >= Math.max(0, latest - 0xffff); at--) {
    if (view.getUint32(at, true) !== SIGNATURE.end) continue;
    const locator = at - LENGTH.locator;
    if (locator < 0 || view.getUint32(locator, true) !== SIGNATURE.locator)
      return { count: view.getUint16(at + 10, true), start: view.getUint32(at + 16, true) };
    const record = wide(view, locator + 8);
    return { count: wide(view, record + 32), start: wide(view, record + 48) };
  }
  throw damaged(t`its list of files is missing`);
}

function pathOf(name: Uint8Array): string {
  // Many programs write UTF-8 without setting the flag for it.
  const written =
    decodeStrictly(name, "utf-8") ??
    Array.from(name, (byte) => CP437[byte - 0x80] ?? String.fromCharCode(byte)).join("");
  const path = written.normalize("NFC").replaceAll("\\", "/");
  if (path.split("/").includes("..") || /^(?:\/.|[a-z]:)/i.test(path))
    throw new ZipError(t`${quoted(written)} lies outside the archive`);
  return path.replace(/(?<=^|\/)\.?\//g, "");
}

function unpack({ path, size, checksum, method, encrypted, packed }: ZipEntry): Uint8Array {
  if (encrypted)
    throw new ZipError(t`${quoted(path)} is encrypted; zip it again without a password`);
  if (method !== STORED && method !== DEFLATED)
    throw new ZipError(t`${quoted(path)} has an unusual compression; zip it again with Deflate`);
  const data = method === STORED ? packed : inflate(packed, size);
  if (data?.length !== size) throw damaged(t`${quoted(path)} does not unpack to its declared size`);
  if (crc32(data) !== checksum) throw damaged(t`${quoted(path)} fails its checksum`);
  return data;
}

/** Gives up soon after the data proves broken, or longer than `size`. */
function inflate(packed: Uint8Array, size: number): Uint8Array | undefined {
  try {
    if (packed.length <= STEP) return inflateSync(packed, { out: new Uint8Array(size + 1) });
    const data = new Uint8Array(size);
    let filled = 0;
    let idle = 0;
    const stream = new Inflate((piece) => {
      // This throws if the piece does not fit.
      data.set(piece, filled);
      filled += piece.length;
      if (piece.length > 0) idle = 0;
    });
    for (let at = 0; at < packed.length && idle++ < MOST_IDLE_STEPS; at += STEP)
      stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
    return data.subarray(0, filled);
  } catch {
    return undefined;
  }
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(data: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < data.length; i++) crc = CRC_TABLE[(crc ^ data[i]!) & 0xff]! ^ (crc >>> 8);
  return ~crc >>> 0;
}
