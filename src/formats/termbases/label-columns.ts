import { groupBy } from "../../text/multimap.ts";
import type { Entry } from "./entry.ts";
import { primarySubtag } from "./languages.ts";
import { type TermColumn } from "./termbase.ts";

/** Sorts the terms of TBX or SKOS into columns by language and rank, and tells each its column. */
export function labelColumns(entries: Entry[]): TermColumn[] {
  const all = entries.flatMap(({ terms }) => terms);
  const languages = groupBy(all, ({ language }) => primarySubtag(language));
  const columns: TermColumn[] = [];
  for (const ranks of [["main", "alternative"], ["hidden"]]) {
    for (const [language, own] of languages) {
      for (const rank of ranks) {
        const terms = own.filter((term) => (term.rank ?? "main") === rank);
        if (terms.length === 0) continue;
        for (const term of terms) term.column = columns.length;
        columns.push({
          name: (language || "label") + (rank === "main" ? "" : ` ${rank}`),
          ...(language && { language }),
          terms: terms.map(({ text }) => text),
        });
      }
    }
  }
  return columns;
}
