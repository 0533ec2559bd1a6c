import type { TokenisedText } from "../lexicon/language.ts";

/** A paragraph is cut at the next sentence once it is this long, and at any token at twice that. */
const PASSAGE_LENGTH = 2000;

/**
 * Cuts a document into the pieces that the page shows or leaves out as a whole: the offset where
 * each begins, then the text's length.
 */
export function splitPassages({ text, starts, sentences }: TokenisedText): Int32Array {
  const bounds = [0];
  let sentence = 1;
  for (let token = 1; token < starts.length; token++) {
    const start = starts[token]!;
    const opensSentence = sentences[sentence] === token;
    if (opensSentence) sentence++;
    const length = start - bounds.at(-1)!;
    const opensLine = opensSentence && /[\r\n]\s*$/.test(text.slice(starts[token - 1], start));
    if (opensLine || length > (opensSentence ? 1 : 2) * PASSAGE_LENGTH) bounds.push(start);
  }
  if (text.length > 0) bounds.push(text.length);
  return Int32Array.from(bounds);
}
