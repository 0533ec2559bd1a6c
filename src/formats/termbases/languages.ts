// "id" and "no" are left out: in a header they stand for an identifier and a number.
const CODES = new Set(
  `ar bg br ca cs cy da de el en eo es et eu fa fi fr ga gl he hi hr hu is it ja ko la lt lv mk mt
   nb nl nn oc pl pt ro ru sk sl sq sr sv sw th tr uk vi zh zu`.split(/\s+/),
);

let names: Map<string, string> | undefined;

/** Lower case, without accents. */
export function fold(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

export function isLanguageCode(word: string): boolean {
  return CODES.has(word);
}

/** The code of a language from its folded name in English, in French or in itself. */
export function languageNamed(word: string): string | undefined {
  return (names ??= languageNames()).get(word);
}

function languageNames(): Map<string, string> {
  const found = new Map(
    Object.entries({ fra: "fr", fre: "fr", eng: "en", deu: "de", ger: "de", spa: "es", ita: "it" }),
  );
  for (const code of CODES) {
    for (const locale of ["en", "fr", code]) {
      const name = new Intl.DisplayNames(locale, { type: "language", fallback: "none" }).of(code);
      if (name) found.set(fold(name), code);
    }
  }
  return found;
}
