// Unitex's tokens: a run of letters, or any one other character.

export const [LETTER, SPACE, OTHER] = [1, 2, 3];

const TAG = /\{(?:S|STOP|(?:\\.|[^{},\\\n])+,[^{}\n]*)\}/y;

const kinds = new Uint8Array(0x10000);

export function kindOfCode(code: number): number {
  return Number.isNaN(code) ? OTHER : (kinds[code] ||= classify(code));
}

function classify(code: number): number {
  const char = String.fromCharCode(code);
  return /[\p{L}\p{M}]/u.test(char) ? LETTER : /\s/.test(char) ? SPACE : OTHER;
}

export function tokenEnd(text: string, start: number): number {
  if (start >= text.length) return start + 1;
  if (kindOfCode(text.charCodeAt(start)) !== LETTER)
    return start + (text.codePointAt(start)! > 0xffff ? 2 : 1);
  let end = start + 1;
  while (end < text.length && kindOfCode(text.charCodeAt(end)) === LETTER) end++;
  return end;
}

export function skipSpace(text: string, from: number): number {
  let at = from;
  while (at < text.length && kindOfCode(text.charCodeAt(at)) === SPACE) at++;
  return at;
}

/** The tags that are no entries: the end of a sentence, and a barrier that no label takes. */
export function isMark(token: string): boolean {
  return token === "{S}" || token === "{STOP}";
}

/** A mark, or what looks like an entry between braces, if one begins at a place. */
export function tagAt(text: string, at: number): string | undefined {
  if (text[at] !== "{") return undefined;
  TAG.lastIndex = at;
  return TAG.exec(text)?.[0];
}
