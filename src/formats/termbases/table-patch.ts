import { isDeprecated, type Status } from "../../compounds/terms/concept.ts";
import { t } from "../../text/messages/messages.ts";
import type { Change } from "./difference.ts";
import { byStanding, type Entry, type EntryTerm } from "./entry.ts";
import { filledCells } from "./header-row.ts";
import { freshId, Names } from "./ids.ts";
import { languageIn, primarySubtag } from "./languages.ts";
import type { Losses } from "./losses.ts";
import { holdsTerms } from "./roles.ts";
import { readStatus } from "./statuses.ts";
import { meaningsOf, statusColumn, type Meaning } from "./table-entries.ts";
import { checkTerm, linkText, synonymHeader } from "./table-write.ts";
import { cellTerms } from "./table.ts";
import { type Choice, type Sheet, type Termbase } from "./termbase.ts";
import { writeXlsx } from "./xlsx-write.ts";

/** Every cell of the source in its place. What is new goes at the end of a cell, row or sheet. */
export function patchTable(
  termbase: Termbase,
  choice: Choice,
  entries: Entry[],
  changes: Change[],
  losses: Losses,
): Uint8Array {
  const grids = termbase.sheets!.map(
    (sheet) => new Grid(sheet, meaningsOf(termbase, sheet, choice), choice.language, losses),
  );
  const names = new Names(entries.map(({ id }) => id));
  const model = entries.find(({ id }) => id)?.id;
  for (const { entry, fresh, broader } of changes) {
    if (!fresh) continue;
    const sheet = broader[0]?.place?.sheet ?? -1;
    const index = grids[sheet]?.main ? sheet : grids.findIndex(({ main }) => main);
    if (model) entry.id ??= names.claim(freshId(entry, model));
    entry.place = { sheet: index, row: grids[index]!.addRow(entry.id) };
  }
  for (const change of changes) grids[change.entry.place!.sheet]!.apply(change);
  return writeXlsx(
    grids.map(({ sheet, rows }) => ({ ...sheet, rows })),
    losses,
  );
}

class Grid {
  readonly rows: string[][];
  /** The first column of the terms that were read. */
  readonly main: Meaning | undefined;
  private readonly language: string;

  constructor(
    readonly sheet: Sheet,
    private readonly meanings: Meaning[],
    language: string,
    private readonly losses: Losses,
  ) {
    const length = sheet.rows.findLastIndex((row) => filledCells(row) > 0) + 1;
    this.rows = sheet.rows.slice(0, length).map((row) => [...row]);
    const taken = meanings.filter(({ chosen, role }) => chosen && holdsTerms(role));
    this.main = taken.find(({ role }) => role === "term") ?? taken[0];
    this.language = primarySubtag(this.main?.language ?? language);
  }

  addRow(id: string | undefined, language = this.language): number {
    const row = this.rows.push([]) - 1;
    if (id) this.rows[row]![this.column(({ role }) => role === "id", "id", { role: "id" })] = id;
    const tags = this.meanings.findIndex(({ role }) => role === "language");
    if (tags >= 0) {
      const spelt = this.sheet.rows.find((cells) => languageIn(cells[tags] ?? "") === language);
      this.rows[row]![tags] = spelt?.[tags] ?? language;
    }
    return row;
  }

  apply({ entry, removed, edited, added, broader }: Change): void {
    for (const term of removed) this.replace(term, term.text, []);
    const moved: EntryTerm[] = [];
    for (const { term, was } of edited) {
      const stays = term.status === was.status || this.restate(term);
      this.replace(term, was.text, stays ? [term.text] : []);
      if (!stays) moved.push(term);
    }
    for (const term of byStanding([...moved, ...added])) this.add(entry, term);
    for (const link of broader) {
      const column = this.column(({ subject }) => subject === "broader", "broader", {
        subject: "broader",
      });
      this.append(entry.place!.row, column, linkText(link, this.language));
    }
  }

  private replace({ row, column }: EntryTerm, old: string, texts: string[]): void {
    if (texts[0] === old) return;
    const cells = this.rows[row!]!;
    const at = column! - this.sheet.offset;
    for (const text of texts) checkTerm(text, this.losses);
    const terms = cellTerms(cells[at]).flatMap((text) => (text === old ? texts : text));
    cells[at] = terms.join(cells[at]!.includes(" | ") ? " | " : "|");
  }

  /** Says the status where the term is, if it is alone in a term column. */
  private restate({ row, column, status }: EntryTerm): boolean {
    const at = column! - this.sheet.offset;
    const meaning = this.meanings[at]!;
    if (meaning !== this.main && statusColumn(this.meanings, meaning) < 0) return false;
    if (meaning.role !== "term" || cellTerms(this.rows[row!]![at]).length > 1) return false;
    this.setStatus(row!, meaning, status);
    return true;
  }

  private setStatus(row: number, of: Meaning, status: Status | undefined): void {
    const known = statusColumn(this.meanings, of);
    if (known < 0 && (!status || status === of.status)) return;
    const at =
      known >= 0 ? known : this.column(() => false, `${this.language} status`, { role: "status" });
    const spelt =
      status && this.sheet.rows.find((cells) => readStatus(cells[at] ?? "") === status)?.[at];
    this.rows[row]![at] = spelt ?? status ?? "";
  }

  private add({ id, place }: Entry, { text, status, language: tag }: EntryTerm): void {
    checkTerm(text, this.losses);
    const main = this.meanings.indexOf(this.main!);
    const vacant = main >= 0 && !this.rows[place!.row]![main]?.trim();
    const preferred = status === "preferred";
    const hasRowEach = this.meanings.some(({ role }) => role === "language");
    const language = primarySubtag(tag);
    if (language && language !== this.language) {
      if (hasRowEach && id && main >= 0)
        return void (this.rows[this.addRow(id, language)]![main] = text);
      const column = this.column(
        (one) => one.role === "term" && one.language === language,
        language,
        { role: "term", language },
      );
      return this.append(place!.row, column, text);
    }
    if (vacant || ((preferred || hasRowEach) && id && main >= 0)) {
      const row = vacant ? place!.row : this.addRow(id);
      this.rows[row]![main] = text;
      return this.setStatus(row, this.main!, status);
    }
    const role = isDeprecated(status) ? "deprecated" : "synonym";
    const said = preferred ? undefined : status;
    // The source's own synonym column takes any synonym, though it cannot say "admitted".
    const fits = (one: Meaning, index: number): boolean =>
      one.role === role &&
      one.language === this.main?.language &&
      (one.status === said || (!one.status && index < this.sheet.width));
    const column = this.column(fits, synonymHeader(this.language, said), { role, status: said });
    if (preferred)
      this.losses.add(t`with no id column, a second preferred term is a mere synonym`, text);
    this.append(place!.row, column, text);
  }

  private append(row: number, column: number, text: string): void {
    const cells = this.rows[row]!;
    const old = cells[column] ?? "";
    cells[column] = old.trim() ? old + (/\S\|/.test(old) ? "|" : " | ") + text : text;
  }

  /** The first column that fits, or else a new one. */
  private column(
    fits: (meaning: Meaning, index: number) => boolean,
    label: string,
    meaning: Partial<Meaning>,
  ): number {
    const found = this.meanings.findIndex(fits);
    if (found >= 0) return found;
    const { language } = this.main ?? {};
    const at =
      this.meanings.push({
        role: "other",
        subject: "other",
        label,
        language,
        chosen: true,
        ...meaning,
      }) - 1;
    if (this.sheet.header >= 0) this.rows[this.sheet.header]![at] = label;
    else this.losses.add(t`the table has no header to name its new columns`, label);
    return at;
  }
}
