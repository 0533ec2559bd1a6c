// A run is a word with all that joins it to the next ones (`l'arc-en-ciel`), or a symbol.

/** More letters than this in a row are read as several words. */
const LONGEST_WORD = 256;
const LETTERS = String.raw`[\p{L}\p{N}][\p{L}\p{M}\p{N}]{0,${LONGEST_WORD - 1}}`;
const INDENT = String.raw`[^\S\r\n]{0,${LONGEST_WORD}}`;
const LINE_BREAK = String.raw`[-\u2010\u2011\u00ad]${INDENT}(?:\r\n?|\n)${INDENT}(?=\p{L})`;
const JOINT = String.raw`(?:${LINE_BREAK}|[-\u2010\u2011\u00ad'’‘]|(?<=\d)[.,](?=\d))`;
const INITIALS = String.raw`(?:\p{Lu}\p{M}?\.){2,32}(?:\p{Lu}(?![\p{L}\p{N}'’]))?`;
const SYMBOL = String.raw`\.{3}|[^\s\u00ad\u200b]`;
/** Bounding the joints keeps one endless run from overflowing the matcher's stack. */
export const RUN = new RegExp(
  `(?:\\p{L}{1,6}['’])?${INITIALS}|${LETTERS}(?:${JOINT}${LETTERS}){0,64}['’]?|${SYMBOL}`,
  "uy",
);
