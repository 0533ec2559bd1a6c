// A bar separates the terms of a cell. Other signs may stand between two terms or inside one, so they only get a warning.
import { t } from "../../text/messages/messages.ts";
import { holdsTerms } from "./roles.ts";
import type { Choice, Termbase } from "./termbase.ts";

const LONGEST_CELL = 2000;
const LINE_BREAK = /[^|\s]\s*\n\s*[^|\s]/;
/** A semicolon may also end an entity of HTML. */
const SEPARATOR = /(?<!&#?\w{1,8});\s*[^|\s]|\s\/\s/;
/** A main term with a comma is more often inverted, and `, -euse` is an ending. */
const COMMA = /,\s+\p{L}/u;

export function crowdedCells({ sheets = [] }: Termbase, { roles }: Choice): string[] {
  return sheets.flatMap(({ name, rows, header, offset, width }) => {
    const body = rows.slice(header + 1);
    const isTaken = (x: number): boolean => x < width && holdsTerms(roles[offset + x]);
    const hasBars = body.some((row) => row.some((cell, x) => isTaken(x) && cell.includes("|")));
    const placeOf = (isCrowded: (cell: string, x: number) => boolean): string | undefined => {
      const found = body.flatMap((row, y) =>
        row.some((cell, x) => isTaken(x) && isCrowded(cell.slice(0, LONGEST_CELL), x))
          ? header + y + 2
          : [],
      );
      if (found.length === 0) return undefined;
      const more = found.length > 1 ? t` and ${found.length - 1} more` : "";
      return t`${name === undefined ? "" : t`sheet ${name}, `}row ${found[0]}${more}`;
    };
    const broken = placeOf((cell) => LINE_BREAK.test(cell));
    const joined = hasBars
      ? undefined
      : placeOf(
          (cell, x) => SEPARATOR.test(cell) || (roles[offset + x] !== "term" && COMMA.test(cell)),
        );
    return [
      broken &&
        t`${broken}: a cell has several lines, and was read as one term; put | between terms`,
      joined &&
        t`${joined}: a cell has a comma, a semicolon or a slash, and was read as one term; put | between terms`,
    ].filter((warning) => warning !== undefined);
  });
}
