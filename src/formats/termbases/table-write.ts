import { isDeprecated, type Status } from "../../compounds/terms/concept.ts";
import { t } from "../../text/messages/messages.ts";
import { groupBy } from "../../text/multimap.ts";
import { byStanding, mainTerm, type Entry, type Field } from "./entry.ts";
import { readHeading, readSubject } from "./headers.ts";
import { freshId, Names } from "./ids.ts";
import type { Losses } from "./losses.ts";
import { primarySubtag } from "./languages.ts";
import { writeXlsx } from "./xlsx-write.ts";

/** A row for each concept, under headers that are read back as they were meant. */
export function writeTable(entries: Entry[], language: string, losses: Losses): Uint8Array {
  const own = primarySubtag(language);
  const names = new Names(entries.map(({ id }) => id));
  const preferred = ({ terms }: Entry): string[] =>
    terms.flatMap((term) =>
      term.status === "preferred" ? primarySubtag(term.language || own) : [],
    );
  // A second preferred term takes a row of its own, which only an id ties to the first.
  for (const entry of entries) {
    if (new Set(preferred(entry)).size < preferred(entry).length)
      entry.id ??= names.claim(freshId(entry));
  }

  const languages = [own];
  /** The place of each header, by which the columns are sorted. */
  const headers = new Map([[own, 1]]);
  const records = entries.flatMap((entry) => {
    const rows = [new Map<string, string>()];
    const put = (header: string, place: number, text: string, separator = " | ", row = 0): void => {
      const cells = (rows[row] ??= new Map());
      cells.set(header, cells.has(header) ? cells.get(header) + separator + text : text);
      if (!headers.has(header)) headers.set(header, place);
    };
    for (const [code, terms] of groupBy(entry.terms, (term) =>
      primarySubtag(term.language || own),
    )) {
      if (!languages.includes(code)) languages.push(code);
      const place = 1 + languages.indexOf(code);
      if (readHeading(code).language !== code)
        losses.add(t`these headers will not be read back as languages`, code);
      for (const [index, { text, status, language: tag, fields }] of byStanding(terms).entries()) {
        checkTerm(text, losses);
        if (tag && tag.toLowerCase() !== code)
          losses.add(t`a header names a language without its region`, tag);
        if (index === 0 || status === "preferred") {
          put(code, place, text, "", index);
          if (status) put(`${code} status`, place + 0.1, status, "", index);
        } else put(synonymHeader(code, status), place + (isDeprecated(status) ? 0.3 : 0.2), text);
        for (const field of fields)
          put(fieldHeader({ ...field, language: code }), Infinity, `${text}: ${field.text}`, "\n");
      }
    }
    for (const link of entry.broader) put("broader", Number.MAX_VALUE, linkText(link, own));
    for (const field of entry.fields) put(fieldHeader(field), Infinity, field.text, "\n");
    if (entry.id) rows.forEach((_, row) => put("id", 0, entry.id!, "", row));
    return rows;
  });
  const sorted = [...headers]
    .sort(([, a], [, b]) => (a === b ? 0 : a - b))
    .map(([header]) => header);
  const rows = records.map((cells) => sorted.map((header) => cells.get(header) ?? ""));
  return writeXlsx([{ rows: [sorted, ...rows] }], losses);
}

export function synonymHeader(language: string, status: Status | undefined): string {
  return isDeprecated(status)
    ? `${language} ${status}`
    : `${language} ${status ? `${status} ` : ""}synonyms`;
}

export function linkText(link: Entry | string, language: string): string {
  return typeof link === "string" ? link : (link.id ?? mainTerm(link, language));
}

export function checkTerm(text: string, losses: Losses): void {
  if (text.includes("|"))
    losses.add(t`a bar separates terms in a cell, so these will be read back as several`, text);
}

function fieldHeader({ label, language }: Field): string {
  const code = primarySubtag(language ?? "");
  const header = !code || readHeading(label).language === code ? label : `${label} (${code})`;
  const misread =
    !["other", "unknown"].includes(readHeading(header).role) ||
    ["id", "status", "broader"].includes(readSubject(header));
  return misread ? `note: ${header}` : header;
}
