// A font need not say which character each of its shapes is. Its codes then come out as they are.
import { decodeLegacy } from "../../text/decode-legacy.ts";
import { groupBy } from "../../text/multimap.ts";
import type { Fragment } from "./pdf-lines.ts";

/** Where TeX's fonts have the shapes that Latin-1 has no place for. */
const TEX_SHAPES = new Map(
  Object.entries({
    16: "“",
    17: "”",
    19: "«",
    20: "»",
    21: "–",
    22: "—",
    27: "ff",
    28: "fi",
    29: "fl",
    30: "ffi",
    31: "ffl",
  }),
);
const CONTROL = /[^\P{Cc}\s]/gu;
const NO_CHARACTER = /[\p{Cc}\p{Co}\ufffd]/gu;
/** Text of fewer characters cannot be told from a formula. */
const LEAST_SAMPLE = 200;
/** Nor can the marks of a plot, which are few. */
const LEAST_ALPHABET = 20;
const SAMPLE = 20_000;
const MOST_UNKNOWN = 0.1;
const LEAST_IN_WORDS = 0.3;

/** Accents of Windows-1252 as Mac Roman shows them, inside a word: `systËme`. */
const MAC_ACCENT = /\p{Ll}[ÈËÍÓÔÙ˘˚Á]\p{Ll}/gu;
const UPPER_BYTES = Uint8Array.from({ length: 0x80 }, (_, i) => 0x80 + i);
const FROM_MAC = new Map(
  [...decodeLegacy(UPPER_BYTES, "mac-roman")].map((char, i) => [
    char,
    decodeLegacy(UPPER_BYTES.subarray(i, i + 1), "windows-1252"),
  ]),
);

export interface Fonts {
  /** Those whose text is not that of any language. */
  garbled: Set<string>;
  /** Gives TeX's ligatures and quotes their characters, and undoes a wrongly declared encoding. */
  mend(fragment: Fragment): Fragment;
}

export function checkFonts(pages: readonly Fragment[][]): Fonts {
  const samples = [...groupBy(pages.flat(), ({ font }) => font)].map(([font, fragments]) => ({
    font,
    sample: fragments
      .map(({ text }) => text)
      .join(" ")
      .slice(0, SAMPLE),
  }));
  const where = (test: (sample: string) => boolean): Set<string> =>
    new Set(samples.filter(({ sample }) => test(sample)).map(({ font }) => font));
  const misdeclared = where((sample) => sample.search(MAC_ACCENT) >= 0 && !/[éèê]/.test(sample));
  return {
    garbled: where(isGarbled),
    mend(fragment) {
      const text = fragment.text.replace(
        CONTROL,
        (code) => TEX_SHAPES.get(`${code.charCodeAt(0)}`) ?? " ",
      );
      const recoded =
        misdeclared.has(fragment.font) &&
        text.replace(/[^ -~]/g, (char) => FROM_MAC.get(char) ?? char);
      return { ...fragment, text: recoded || text };
    },
  };
}

function isGarbled(text: string): boolean {
  const count = (pattern: RegExp): number => text.match(pattern)?.join("").length ?? 0;
  const total = count(/\S/g);
  if (total >= LEAST_SAMPLE && new Set(text).size < LEAST_ALPHABET) return false;
  // Word keeps the characters of its symbol fonts among the private ones.
  if (count(NO_CHARACTER) - count(/[\uf020-\uf0ff]/g) > MOST_UNKNOWN * total) return true;
  const words = count(
    /(?<![\p{L}\d])(?:\p{Lu}?\p{Ll}{2,}|\p{Lu}{2,}|\p{Lo}+|\d[\d.,]*)(?![\p{L}\d])/gu,
  );
  return total >= LEAST_SAMPLE && words < LEAST_IN_WORDS * total;
}
