// A font need not say which character each of its shapes is. Its codes then come out as they are.
import { groupBy } from "../termbases/entry.ts";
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
const SAMPLE = 20_000;
const MOST_UNKNOWN = 0.1;
const LEAST_IN_WORDS = 0.3;

/** The fonts whose text is not that of any language. */
export function garbledFonts(pages: readonly Fragment[][]): Set<string> {
  const fonts = [...groupBy(pages.flat(), ({ font }) => font)];
  const garbled = fonts.filter(([, fragments]) =>
    isGarbled(
      fragments
        .map(({ text }) => text)
        .join(" ")
        .slice(0, SAMPLE),
    ),
  );
  return new Set(garbled.map(([font]) => font));
}

/** Without the codes that stand for no character, but for TeX's ligatures and quotes. */
export function mended(fragment: Fragment): Fragment {
  const text = fragment.text.replace(
    CONTROL,
    (code) => TEX_SHAPES.get(`${code.charCodeAt(0)}`) ?? " ",
  );
  return { ...fragment, text };
}

function isGarbled(text: string): boolean {
  const count = (pattern: RegExp): number => text.match(pattern)?.join("").length ?? 0;
  const total = count(/\S/g);
  // Word keeps the characters of its symbol fonts among the private ones.
  if (count(NO_CHARACTER) - count(/[\uf020-\uf0ff]/g) > MOST_UNKNOWN * total) return true;
  const words = count(
    /(?<![\p{L}\d])(?:\p{Lu}?\p{Ll}{2,}|\p{Lu}{2,}|\p{Lo}+|\d[\d.,]*)(?![\p{L}\d])/gu,
  );
  return total >= LEAST_SAMPLE && words < LEAST_IN_WORDS * total;
}
