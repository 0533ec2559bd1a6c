// The lines of a dictionary, chained by one token of each.
import { slotOf, withRoom } from "../text/columns.ts";
import { LETTER, kindOfCode } from "./characters.ts";
import type { BareCodes } from "./unitex/alphabet.ts";

/** Few lines are ever looked for, so long chains cost less than a large table does to fill. */
const CHARACTERS_A_HEAD = 200;
/** About the least in a real dictionary. */
const CHARACTERS_A_LINE = 24;
const [START, HASH, EARLIER, LINE_COLUMNS] = [0, 1, 2, 3];

export class LineIndex {
  private readonly heads: Int32Array;
  /** For each line, where it begins, its hash, and the line before it with the same head. */
  private lines: Int32Array<ArrayBuffer>;
  /** None lies at 0, which ends a chain. */
  private lastLine = 0;
  /** By character, its bare code above a bit that is set for a letter; 0 until it is met. */
  private readonly letterCodes = new Int32Array(0x10000);

  constructor(
    private readonly text: string,
    private readonly bareCodeOf: BareCodes,
  ) {
    this.heads = new Int32Array(2 ** Math.ceil(Math.log2(text.length / CHARACTERS_A_HEAD + 2)));
    this.lines = new Int32Array(LINE_COLUMNS * Math.ceil(text.length / CHARACTERS_A_LINE));
  }

  add(start: number, tokenStart: number): void {
    const { heads } = this;
    const hash = this.hashAt(this.text, tokenStart);
    const slot = slotOf(hash) & (heads.length - 1);
    const line = (this.lastLine += LINE_COLUMNS);
    const lines = (this.lines = withRoom(this.lines, line + LINE_COLUMNS));
    lines[line + START] = start;
    lines[line + HASH] = hash;
    lines[line + EARLIER] = heads[slot]!;
    heads[slot] = line;
  }

  /** Where the lines begin whose token may be the first of `words`, in the order that they were added. */
  find(words: string): number[] {
    const { heads, lines } = this;
    const hash = this.hashAt(words.startsWith("\\") ? "\\\\" : words, 0);
    const starts: number[] = [];
    for (
      let line = heads[slotOf(hash) & (heads.length - 1)]!;
      line > 0;
      line = lines[line + EARLIER]!
    )
      if (lines[line + HASH] === hash) starts.push(lines[line + START]!);
    return starts.reverse();
  }

  eachLine(visit: (start: number) => void): void {
    for (let line = LINE_COLUMNS; line <= this.lastLine; line += LINE_COLUMNS)
      visit(this.lines[line + START]!);
  }

  /** Of the first token from a place, without case or accents. */
  private hashAt(text: string, from: number): number {
    const { letterCodes } = this;
    const first = text.charCodeAt(from) === 0x5c ? from + 1 : from;
    let hash = 0;
    for (let at = first; at < text.length; at++) {
      const written = text.charCodeAt(at);
      const code = letterCodes[written] || this.letterCode(written);
      if (!(code & 1)) return at === first ? code : hash;
      hash = (Math.imul(hash, 0x01000193) + code) | 0;
    }
    return hash;
  }

  private letterCode(code: number): number {
    const isLetter = Number(kindOfCode(code) === LETTER);
    return (this.letterCodes[code] = (this.bareCodeOf(code) << 1) | isLetter);
  }
}
