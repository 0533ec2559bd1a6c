// Look-ups use normalised keys; the text itself is never changed, so offsets stay true.

const FOLDS = new Map(
  Object.entries({
    "’": "'",
    "‘": "'",
    ʼ: "'",
    "\u2010": "-",
    "\u2011": "-",
    "\u00ad": "",
    "\u200b": "",
    œ: "oe",
    Œ: "Oe",
    æ: "ae",
    Æ: "Ae",
    ﬀ: "ff",
    ﬁ: "fi",
    ﬂ: "fl",
    ﬃ: "ffi",
    ﬄ: "ffl",
    ﬅ: "st",
    ﬆ: "st",
  }),
);
const FOLDED = new RegExp([...FOLDS.keys()].join("|"), "g");
/** Characters that are never folded, nor composed with one another. */
const PLAIN = /^[ -~À-ÅÇ-åç-ÿ]*$/;

/** The key of a word: NFC, plain apostrophes and hyphens, no ligatures. Case and accents stay. */
export function fold(text: string): string {
  if (PLAIN.test(text)) return text;
  const key = text.normalize("NFC").replace(FOLDED, (char) => FOLDS.get(char)!);
  return /[ŒÆ]/.test(text) && !/\p{Ll}/u.test(text) ? key.toUpperCase() : key;
}

const bareCodes = new Uint16Array(0x10000);

export function bareCode(code: number): number {
  return (bareCodes[code] ||= String.fromCharCode(code)
    .toLowerCase()
    .normalize("NFD")
    .charCodeAt(0));
}

/** A key in lower case without accents. It keeps its length, so positions carry over. */
export function bare(key: string): string {
  return recoded(key, bareCode);
}

export function recoded(key: string, codeOf: (code: number) => number): string {
  let result = "";
  let copied = 0;
  for (let i = 0; i < key.length; i++) {
    const code = codeOf(key.charCodeAt(i));
    if (code === key.charCodeAt(i)) continue;
    result += key.slice(copied, i) + String.fromCharCode(code);
    copied = i + 1;
  }
  return copied === 0 ? key : result + key.slice(copied);
}

/**
 * Whether `written` is a way to write the dictionary's `form`. A capital may stand for a small
 * letter and may drop its accent; a small letter stands only for itself.
 */
export function spells(written: string, form: string): boolean {
  if (written === form) return true;
  if (written.length !== form.length) return false;
  for (let i = 0; i < form.length; i++) {
    const seen = written.charCodeAt(i);
    const wanted = form.charCodeAt(i);
    if (seen === wanted) continue;
    if (seen >= 0x61 && seen <= 0x7a) return false;
    const capital = written.charAt(i);
    if (
      capital !== form.charAt(i).toUpperCase() &&
      capital !== String.fromCharCode(bareCode(wanted)).toUpperCase()
    )
      return false;
  }
  return true;
}

/** Like `spells`, but any letter may lack an accent or have another. Both have one bare spelling. */
export function spellsLoosely(written: string, form: string): boolean {
  return Array.from(form).every(
    (letter, i) => !isCapitalised(letter) || isCapitalised(written[i]!),
  );
}

export function isCapitalised(word: string): boolean {
  const code = word.charCodeAt(0);
  return code < 0x80 ? code >= 0x41 && code <= 0x5a : /^\p{Lu}/u.test(word);
}

export function capitalise(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
