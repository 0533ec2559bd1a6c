import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";

export function readBytes(path: string): Buffer {
  return path.endsWith(".gz") ? gunzipSync(readFileSync(path)) : readFileSync(path);
}
