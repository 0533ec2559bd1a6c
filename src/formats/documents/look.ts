// What the look of a run of text changes in its characters.

export interface Look {
  hidden?: boolean;
  raised?: boolean;
  /** In the Symbol font, where `g` shows γ. */
  symbol?: boolean;
}

const FIGURES = "⁰¹²³⁴⁵⁶⁷⁸⁹";
/** Figures, as in `1`, `[2]` or `3, 4`. */
const NUMBERS = /^[[(]?\d{1,3}(?:[\])]?(?: ?[,;–-] ?| ?(?=[[(]))[[(]?\d{1,3})*[\])]?$/;
/** Other marks of a note: `*`, `[a]`, `[note 3]`. */
const NOTE_MARK = /^(?:[*∗†‡§]{1,3}|\[[^[\]]{1,24}\]|\(\w{1,2}\))$/;
/** The Symbol font from 0x20 to 0x7e, then from 0xa0. */
const SYMBOL_LOW =
  " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼";
const SYMBOL_HIGH = "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑";
/** Where Word and its PDFs put the characters of a symbol font. */
const PRIVATE = /[\uf020-\uf0ff]/g;
/** The joiners stay in the scripts that need them. Looking behind before each character would take ten times as long. */
const INVISIBLE =
  /[\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]|(?:\u200c|\u200d)(?<=[\p{sc=Latin}\s].)/gu;

/**
 * Raised figures stay raised, so that `m²` is whole and a note's number is not part of its word. Other
 * marks of notes go, and the ends of `1er` and `Mme` come down. `before` is the text that leads up to it.
 */
export function raisedText(text: string, before: string): string {
  const [, lead, mark, tail] = /^(\s*)([^]*?)(\s*)$/.exec(text.slice(0, 64)) as unknown as [
    string,
    string,
    string,
    string,
  ];
  if (text.length > 64) return text;
  if (NUMBERS.test(mark))
    return (
      lead +
      mark
        .match(/\d+/g)!
        .join(" ")
        .replace(/\d/g, (figure) => FIGURES[Number(figure)]!) +
      tail
    );
  const isLettered = /^[a-z]$|^[ivx]{2,4}$/.test(mark) && /\p{Ll}{4}[.,]?$/u.test(before.slice(-5));
  return isLettered || NOTE_MARK.test(mark) ? lead + tail : text;
}

export function isSymbolFont(name = ""): boolean {
  return /^["'\s]*symbol(?:mt)?["'\s]*(?:[,;]|$)/i.test(name);
}

/** The characters that text in the Symbol font shows. */
export function symbolText(text: string): string {
  return text.replace(/[!-~\xa1-\xff\uf020-\uf0ff]/g, symbolCharacter);
}

/** Without the characters that show nothing, and with those of the Symbol font. */
export function visibleText(text: string): string {
  return text.replace(INVISIBLE, "").replace(PRIVATE, symbolCharacter);
}

function symbolCharacter(char: string): string {
  const code = char.charCodeAt(0) & 0xff;
  return (code < 0xa0 ? SYMBOL_LOW[code - 0x20] : SYMBOL_HIGH[code - 0xa0]) ?? char;
}
