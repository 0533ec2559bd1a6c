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
const ASCII = /^[ -~]*$/;

/** The key of a word: NFC, plain apostrophes and hyphens, no ligatures. Case and accents stay. */
export function fold(text: string): string {
  if (ASCII.test(text)) return text;
  const key = text.normalize("NFC").replace(FOLDED, (char) => FOLDS.get(char)!);
  return /[ŒÆ]/.test(text) && !/\p{Ll}/u.test(text) ? key.toUpperCase() : key;
}

const bareLetters = new Map<string, string>();

function bareLetter(char: string): string {
  let letter = bareLetters.get(char);
  if (letter === undefined) {
    letter = char.toLowerCase().normalize("NFD").charAt(0);
    bareLetters.set(char, letter);
  }
  return letter;
}

/** A key in lower case without accents. It keeps its length, so positions carry over. */
export function bare(key: string): string {
  return ASCII.test(key) ? key.toLowerCase() : key.replace(/[^a-z]/g, bareLetter);
}

/**
 * Whether `written` is a way to write the dictionary's `form`. A capital may stand for a small
 * letter and may drop its accent; a small letter stands only for itself.
 */
export function spells(written: string, form: string): boolean {
  if (written === form) return true;
  if (written.length !== form.length) return false;
  for (let i = 0; i < form.length; i++) {
    const [seen, wanted] = [written.charAt(i), form.charAt(i)];
    if (seen === wanted || seen === wanted.toUpperCase()) continue;
    if (seen !== bareLetter(wanted).toUpperCase()) return false;
  }
  return true;
}

export function isCapitalised(word: string): boolean {
  return /^\p{Lu}/u.test(word);
}

export function capitalise(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
