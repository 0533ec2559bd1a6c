// "id" and "no" are left out: in a header they stand for an identifier and a number.
const CODES = new Set(
  `ar bg br ca cs cy da de el en eo es et eu fa fi fr ga gl he hi hr hu is it ja ko la lt lv mk mt
   nb nl nn oc pl pt ro ru sk sl sq sr sv sw th tr uk vi zh zu`.split(/\s+/),
);

/** Codes of three letters that are sooner words. */
const NOT_CODES = new Set("arm cat chi est fin ice lit mac per rum vie".split(" "));
const NAMING = ["en", "fr"];

let names: Map<string, string> | undefined;
let regions: Set<string> | undefined;

/** Lower case, without accents. */
export function fold(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** In two letters where the language has such a code. */
export function primarySubtag(tag: string): string {
  const subtag = tag
    .trim()
    .toLowerCase()
    .replace(/^([a-z]+)[-_].*/, "$1");
  return /^[a-z]{3}$/.test(subtag) ? new Intl.Locale(subtag).language || subtag : subtag;
}

export function isLanguageCode(word: string): boolean {
  return CODES.has(word);
}

/** The code of a language from its folded name in English, in French or in itself, or from three letters. */
export function languageNamed(word: string): string | undefined {
  const code = word.length === 3 && !NOT_CODES.has(word) ? primarySubtag(word) : "";
  return CODES.has(code) ? code : (names ??= languageNames()).get(word);
}

/** The code of a language from a cell that holds its tag or its name, with or without a country. */
export function languageIn(cell: string): string | undefined {
  const first = /^\s*(\p{L}+)(?:[-_]\p{L}+|\s*\([^()]*\))?\s*$/u.exec(fold(cell))?.[1] ?? "";
  const code = primarySubtag(first);
  return CODES.has(code) ? code : languageNamed(first);
}

/** Whether folded words are the code of a country, or its name in English or French. */
export function isRegion(words: readonly string[]): boolean {
  return (regions ??= regionNames()).has(words.join(" "));
}

function regionNames(): Set<string> {
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  const found = NAMING.flatMap((locale) => {
    const namer = new Intl.DisplayNames(locale, { type: "region", fallback: "none" });
    return codes.flatMap((code) => (namer.of(code) ? [code, namer.of(code)!] : []));
  });
  return new Set(
    found.map((name) =>
      fold(name)
        .replace(/\P{L}+/gu, " ")
        .trim(),
    ),
  );
}

function languageNames(): Map<string, string> {
  const found = new Map<string, string>();
  for (const code of CODES) {
    for (const locale of [...NAMING, code]) {
      const name = new Intl.DisplayNames(locale, { type: "language", fallback: "none" }).of(code);
      if (name) found.set(fold(name), code);
    }
  }
  return found;
}
