// The two single-byte encodings of Western text, and which of them some bytes are in.

export const LEGACY_ENCODINGS = ["windows-1252", "mac-roman"] as const;
export type LegacyEncoding = (typeof LEGACY_ENCODINGS)[number];

export const LEGACY_NAMES = { "windows-1252": "Windows-1252", "mac-roman": "Mac Roman" };

/** Bytes 80 to FF. Node 20 decodes Windows-1252 as Latin-1, and may lack Mac Roman. */
const UPPER_HALVES = {
  "windows-1252":
    "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ" +
    String.fromCharCode(...Array.from({ length: 96 }, (_, i) => 0xa0 + i)),
  "mac-roman":
    "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªº\u03a9æø" +
    "¿¡¬√ƒ≈∆«»…\u00a0ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\uf8ffÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ",
};

/** Enough bytes outside ASCII to judge a file by. */
const MOST_WEIGHED = 5000;
const CODES_AT_ONCE = 8192;

export function decodeLegacy(bytes: Uint8Array, encoding: LegacyEncoding): string {
  const upper = UPPER_HALVES[encoding];
  const pieces: string[] = [];
  for (let from = 0; from < bytes.length; from += CODES_AT_ONCE) {
    const codes = new Uint16Array(bytes.subarray(from, from + CODES_AT_ONCE));
    for (let i = 0; i < codes.length; i++)
      if (codes[i]! >= 0x80) codes[i] = upper.charCodeAt(codes[i]! - 0x80);
    pieces.push(Reflect.apply(String.fromCharCode, undefined, codes) as string);
  }
  return pieces.join("");
}

export interface Evidence {
  /** The likelier one; Windows-1252, the commoner, in a tie. */
  encoding: LegacyEncoding;
  /** Its lead, of which one ordinary accent that the other reading garbles gives 3 or more. */
  lead: number;
  /** Whether its reading looks like text at all. */
  plausible: boolean;
}

export function weighLegacy(bytes: Uint8Array): Evidence {
  const [windows, mac] = [score(bytes, "windows-1252"), score(bytes, "mac-roman")];
  return {
    encoding: mac > windows ? "mac-roman" : "windows-1252",
    lead: Math.abs(windows - mac),
    plausible: Math.max(windows, mac) > 0,
  };
}

function score(bytes: Uint8Array, encoding: LegacyEncoding): number {
  const charAt = (at: number): string => {
    const byte = bytes[at] ?? 0x20;
    return byte < 0x80 ? String.fromCharCode(byte) : UPPER_HALVES[encoding].charAt(byte - 0x80);
  };
  let total = 0;
  for (let at = 0, weighed = 0; at < bytes.length && weighed < MOST_WEIGHED; at++) {
    if (bytes[at]! < 0x80) continue;
    weighed++;
    total += plausibility(charAt(at - 2) + charAt(at - 1), charAt(at), charAt(at + 1));
  }
  return total;
}

const LETTER = /[\p{Ll}\p{Lu}]/u;
const SMALL = /\p{Ll}/u;
const CAPITAL = /\p{Lu}/u;

/** How much like written text `char` looks, after the two characters `before`. */
function plausibility(before: string, char: string, next: string): number {
  if (/[\p{Cc}\p{Co}]/u.test(char)) return -8;
  if (LETTER.test(char)) return letterPlausibility(before, char, next);
  const [follows, precedes] = [LETTER.test(before.charAt(1)), LETTER.test(next)];
  if (char === "’") return follows ? (precedes ? 4 : 1) : 0;
  if (/[\u00a0\u00ad–—·]/.test(char)) return follows && precedes ? 0 : 2;
  if (follows && precedes) return -4;
  if (/[«“‘•§£]/.test(char)) return follows ? -2 : 2;
  if (/[»”…°€²³®©™]/.test(char)) return precedes && char !== "°" ? -2 : 2;
  return follows || precedes ? -2 : -1;
}

function letterPlausibility(before: string, char: string, next: string): number {
  const previous = before.charAt(1);
  const [follows, precedes] = [LETTER.test(previous), LETTER.test(next)];
  if (!follows && !precedes) return /[àÀ]/.test(char) ? 3 : -1;
  const miscased = CAPITAL.test(char)
    ? SMALL.test(previous) || (follows && SMALL.test(next))
    : CAPITAL.test(next) || /^\p{Lu}{2}$/u.test(before);
  if (miscased) return -4;
  // Three in a row are the sign of another alphabet.
  if (/^[À-ÿ]{2}$/.test(before)) return -4;
  if (/[éàç]/i.test(char)) return 3;
  if (/[èêâîôûëïùœ]/i.test(char)) return follows && precedes ? 3 : /[êâîœù]/i.test(char) ? 1 : 0;
  return /[áíóúñäöüßãõìòåæøﬁﬂ]/i.test(char) ? 1 : -1;
}
