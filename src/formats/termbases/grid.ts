import { t } from "../../text/messages/messages.ts";
import { fullAllowance, spend } from "../zip.ts";
import { TermbaseError } from "./termbase.ts";

/** In a workbook, with the empty ones that lie before the farthest of each row. */
const MOST_CELLS = 20_000_000;

/** Fills the rows of a workbook. Only cells that hold something are given, since formatting may go on for millions. */
export class Grid {
  private cells = 0;
  /** A small file can repeat a long text in many cells. */
  private readonly allowance = fullAllowance();

  /** Puts a cell in a row, or a row in a sheet, `count` times from a place on. `blank` fills the gap before it. */
  place<T extends string | string[]>(list: T[], at: number, item: T, blank: T, count = 1): void {
    this.cells += Math.max(0, at - list.length) + count * (Array.isArray(item) ? item.length : 1);
    if (this.cells > MOST_CELLS) throw new TermbaseError(t`too many cells; save the sheet as CSV`);
    const characters = Array.isArray(item)
      ? (count - 1) * item.join("").length
      : count * item.length;
    spend(this.allowance, characters);
    while (list.length < at) list.push(blank);
    for (let i = 0; i < count; i++) list[at + i] = item;
  }
}
