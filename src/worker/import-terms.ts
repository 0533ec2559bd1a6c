import { writeTermList } from "../compounds/notation/term-list.ts";
import { chooseColumns, readTermbase, termsOf } from "../formats/termbases/read.ts";
import { messageOf } from "../formats/termbases/termbase.ts";
import { decodeDeclared } from "../text/decode-declared.ts";
import { PACKS } from "./host.ts";

/** What the user has chosen. The rest is guessed. */
export interface ImportChoice {
  language?: string;
  header?: boolean;
  column?: number;
}

export interface ImportPreview {
  /** Whether the format may have a header row. */
  tabular: boolean;
  languages: string[];
  language: string;
  columns: { name: string; sample: string[] }[];
  /** The indices of the columns taken. */
  chosen: number[];
  count: number;
  warnings: string[];
  /** The term list to write. */
  text: string;
}

const SAMPLE = 8;

/** Reads a termbase. `usual` is the language taken unless the user or the chosen column says another. */
export async function importTerms(
  file: File,
  { language: wished, header, column }: ImportChoice,
  usual: string,
): Promise<ImportPreview> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const termbase = await readTermbase(file.name, bytes, { header });
  const { columns, format } = termbase;
  const warnings = [...termbase.warnings];
  if (format !== "xlsx" && decodeDeclared(bytes, "xml").doubt)
    warnings.splice(1, 0, "to choose the encoding, drop the file on the page or use Open");
  const picked = column === undefined ? undefined : columns[column];
  const tagged = (picked ? [picked] : columns).flatMap((each) => each.language ?? []);
  const language =
    wished ??
    (tagged.includes(usual) ? usual : (tagged.find((code) => PACKS.includes(code)) ?? usual));
  let taken = picked ? [picked] : [];
  if (!picked && columns.length > 0) {
    try {
      const guess = chooseColumns(termbase, { language });
      taken = guess.columns;
      if (!guess.sure) warnings.push("the column is a guess, so check it");
    } catch (error) {
      warnings.push(messageOf(error));
    }
  }
  const terms = termsOf(taken);
  return {
    tabular: ["text", "csv", "tsv", "xlsx"].includes(format),
    languages: PACKS,
    language,
    columns: columns.map(({ name, terms: all }) => ({ name, sample: all.slice(0, SAMPLE) })),
    chosen: taken.map((each) => columns.indexOf(each)),
    count: terms.length,
    warnings,
    text: writeTermList(terms, language),
  };
}
