import { existsSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { Language } from "../lexicon/language.ts";

/** The built command lies in dist/cli, and shares the lexicons of the page in dist/app. */
const BUILT_LEXICONS = new URL(/* @vite-ignore */ "../app/lexicons/", import.meta.url);
/** Room for a whole one, which then needs no joining. */
const LEXICON_BYTES = 1 << 22;

/** Loads language packs from a folder, each once. */
export function languagesIn(folder: URL): (code: string) => Language | undefined {
  const loaded = new Map<string, Language>();
  return (code) => {
    const file = new URL(`${encodeURIComponent(code)}.lexicon`, folder);
    if (!loaded.has(code) && existsSync(file))
      loaded.set(code, new Language(gunzipSync(readFileSync(file), { chunkSize: LEXICON_BYTES })));
    return loaded.get(code);
  };
}

export const language = languagesIn(BUILT_LEXICONS);
