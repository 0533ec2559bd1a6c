/** How far around a word its line is read to see whether it is a heading. */
const HEADING_REACH = 200;
const SMALL_LETTER = /\p{Ll}/u;
/** 1 for the codes of these marks. */
const ENDS_CLAUSE = Uint8Array.from({ length: 0x40 }, (_, code) =>
  Number("\r\n.!?:".includes(String.fromCharCode(code))),
);

/** Whether the capital at `start` opens a line or is part of a heading. The token before ends at `from`. */
export function layoutExplainsCapital(text: string, from: number, start: number): boolean {
  for (let i = from; i < start; i++)
    if (text.charCodeAt(i) === 0x0a || text.charCodeAt(i) === 0x0d) return true;
  return hasNoSmallLetter(text, start, 1) && hasNoSmallLetter(text, start, -1);
}

/** As far as the clause goes from `start`, in the direction of `step`. */
function hasNoSmallLetter(text: string, start: number, step: number): boolean {
  for (let i = start + step; Math.abs(i - start) < HEADING_REACH; i += step) {
    if (i < 0 || i >= text.length) break;
    const code = text.charCodeAt(i);
    if (code >= 0x61 && code <= 0x7a) return false;
    if (code < ENDS_CLAUSE.length && ENDS_CLAUSE[code] === 1) break;
    if (code >= 0x80 && SMALL_LETTER.test(text.charAt(i))) return false;
  }
  return true;
}
