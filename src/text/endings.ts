import type { TextConventions } from "./conventions.ts";

const MARKS = "-·•‧⋅.(/";
/** A mark and its ending, or an ending in parentheses and any letters after it. The first follows two letters. */
const MARKED =
  /(?<=[A-Za-zÀ-ÿ]{2})([-·•‧⋅.]|\/-?)([a-zà-ÿ]+)|(?<=[A-Za-zÀ-ÿ]{2})\(-?([a-zà-ÿ]+)\)([a-z]*)/y;
const FURTHER = /([-·•‧⋅.])([a-zà-ÿ]+)|\(-?([a-zà-ÿ]+)\)([a-z]*)/y;

/** The endings that a word shows as optional: `délégué(e)s`, `travailleur·euse·s`, `acteur/trice`. */
export class Endings {
  private readonly all: Set<string>;
  private readonly afterSlash: Set<string>;

  constructor({ endings, endingsAfterSlash }: TextConventions) {
    this.all = new Set(endings);
    this.afterSlash = new Set(endingsAfterSlash);
  }

  /** Where those that follow a word end, which is where it does if there are none. */
  after(text: string, wordEnd: number): number {
    let end = wordEnd;
    while (end < text.length && MARKS.includes(text[end]!)) {
      const pattern = end === wordEnd ? MARKED : FURTHER;
      pattern.lastIndex = end;
      const [, mark, plain, bracketed, added] = pattern.exec(text) ?? [];
      const known = mark?.startsWith("/") ? this.afterSlash : this.all;
      if (!known.has(plain ?? bracketed ?? "") || (added && !known.has(added))) break;
      end = pattern.lastIndex;
    }
    return end;
  }

  /** A token without them. */
  strip(key: string): string {
    for (let at = 2; at < key.length - 1; at++)
      if (MARKS.includes(key[at]!) && this.after(key, at) === key.length) return key.slice(0, at);
    return key;
  }
}
