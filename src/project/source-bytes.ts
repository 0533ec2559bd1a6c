// A project holds only text, so it keeps a compiled dictionary in base 64. On disk that is the file itself.
import { decode, type Decoded, type Encoding } from "../text/decode.ts";

const CHUNK = 1 << 13;

export function isBinary(path: string): boolean {
  return /\.bin$/i.test(path);
}

export function decodeSource(
  path: string,
  bytes: Uint8Array,
  encoding?: Encoding,
): Pick<Decoded, "text" | "doubt"> {
  if (!isBinary(path)) return decode(bytes, encoding);
  let binary = "";
  for (let at = 0; at < bytes.length; at += CHUNK)
    binary += String.fromCharCode.apply(
      null,
      bytes.subarray(at, at + CHUNK) as unknown as number[],
    );
  return { text: btoa(binary) };
}

export function encodeSource(path: string, text: string): Uint8Array {
  if (!isBinary(path)) return new TextEncoder().encode(text);
  return Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0));
}
