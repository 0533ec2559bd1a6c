// What the cells of an xlsx workbook hold, as text.
import { t } from "../../text/messages/messages.ts";
import { TermbaseError } from "./termbase.ts";
import { attributeOf, type Tag, type XmlVisitor } from "./xml.ts";

/** The first and last numbers of the built-in formats that are dates or times. */
const DATE_FORMATS = [
  [14, 22],
  [27, 36],
  [45, 45],
  [47, 47],
  [50, 58],
  [71, 81],
] as const;
/** What a format writes as it is, and its colours, conditions and locale. */
const LITERALS = /"[^"]*"|[\\_*].|\[[^\]]*\]|general/gi;
/** It has no date, so it stays a number of days. */
const DURATION = /\[[hms]+\]/i;
/** The day numbers of 1 January 1970. */
const [EPOCH_FROM_1900, EPOCH_FROM_1904] = [25_569, 24_107];
const DAY = 86_400_000;

/** Gathers a value or the runs of a string, without their phonetic guides. */
export class TextGatherer implements XmlVisitor {
  private gathered = "";
  private inText = false;
  private inGuide = false;

  open({ local }: Tag): void {
    this.inText = local === "t" || local === "v";
    if (local === "rPh") this.inGuide = true;
    // A cell may have a stale value before its own string.
    else if (local === "is") this.gathered = "";
  }

  text(text: string): void {
    if (this.inText && !this.inGuide) this.gathered += text;
  }

  close({ local }: Tag): void {
    this.inText = false;
    if (local === "rPh") this.inGuide = false;
  }

  /** `_x000B_` stands for a character that XML lacks. */
  take(): string {
    const { gathered } = this;
    this.gathered = "";
    return gathered.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) =>
      String.fromCharCode(parseInt(code, 16)),
    );
  }
}

export class CellValues {
  countsFrom1904 = false;
  private readonly strings: string[] = [];
  /** By style. */
  private readonly isDate: boolean[] = [];

  stringReader(): XmlVisitor {
    const gatherer = new TextGatherer();
    return {
      open: (tag) => gatherer.open(tag),
      text: (text) => gatherer.text(text),
      close: (tag) => {
        gatherer.close(tag);
        if (tag.local === "si") this.strings.push(gatherer.take());
      },
    };
  }

  styleReader(): XmlVisitor {
    const formats = new Map<number, boolean>();
    let ofCells = false;
    return {
      open: (tag) => {
        const id = Number(attributeOf(tag, "numFmtId"));
        if (tag.local === "cellXfs") ofCells = true;
        else if (tag.local === "numFmt")
          formats.set(id, isDateFormat(attributeOf(tag, "formatCode") ?? ""));
        else if (tag.local === "xf" && ofCells)
          this.isDate.push(
            formats.get(id) ?? DATE_FORMATS.some(([from, to]) => id >= from && id <= to),
          );
      },
      close: ({ local }) => (ofCells &&= local !== "cellXfs"),
    };
  }

  /** A number keeps its digits, a date is in ISO 8601, and an error such as `#N/A` is nothing. */
  of(cell: Tag, value: string): string {
    const type = attributeOf(cell, "t") ?? "n";
    if (value === "" || type === "e") return "";
    if (type === "s") return this.stringAt(value);
    if (type === "b") return String(/1|true/.test(value));
    const isDate = type === "n" && this.isDate[Number(attributeOf(cell, "s"))];
    if (!isDate) return value;
    const days = Number(value);
    const epoch = this.countsFrom1904 ? EPOCH_FROM_1904 : EPOCH_FROM_1900;
    const date = new Date(Math.round((days - epoch) * DAY)).toJSON() as string | null;
    if (date === null) return value;
    return days >= 0 && days < 1 ? date.slice(11, 19) : date.replace(/(T00:00:00)?\.\d+Z$/, "");
  }

  private stringAt(number: string): string {
    const text = this.strings[Number(number)];
    if (text !== undefined) return text;
    throw new TermbaseError(t`a cell holds the text number ${number}, which the workbook lacks`);
  }
}

function isDateFormat(code: string): boolean {
  const signs = code.replace(LITERALS, "").replace(/s[.,]0+/gi, "s");
  return /[dmyhs]/i.test(signs) && !/[0#?]/.test(signs) && !DURATION.test(code);
}
