/**
 * A copy of a slice, for a table that outlives the text. V8 keeps all of a text for as long as any
 * slice of it lives, so such a table would hold a whole corpus, or every version of an edited file.
 */
export function detached(slice: string): string {
  // To cut a concatenation, V8 first writes it out.
  return ` ${slice}`.slice(1);
}
