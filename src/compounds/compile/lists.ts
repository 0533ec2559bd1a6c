import type { Report } from "../diagnostic.ts";
import { type Grammar, reportedRules, spanOfEntry } from "../grammar.ts";
import { figure, LIMITS } from "../limits.ts";

import { TermList } from "../terms/term-list.ts";
import type { Written } from "./link.ts";
import type { Sources } from "./sources.ts";

const TOO_LONG = `this term is longer than the limit of ${figure(LIMITS.termCharacters)} characters, and is left out`;

/** The written rules with the terms of the lists beside them. `previous` spares the lines that it has read. */
export function withTerms(
  { grammar, templates, inferrer }: Pick<Written, "grammar" | "templates" | "inferrer">,
  { files }: Pick<Sources, "files">,
  report: Report,
  previous?: TermList,
): Grammar {
  const lists = files.filter(({ list }) => list);
  // On long lists, flatMap is many times slower, and a single list needs no copy.
  const [first = [], ...others] = lists.map(({ list }) => list!.entries);
  let entries = others.length > 0 ? first.concat(...others) : first;
  // The helpers that the metagrammar brings take no place from the terms.
  const room = LIMITS.rules - reportedRules(grammar).length;
  if (entries.length > room) {
    const message = `the grammar has more terms than the limit of ${figure(LIMITS.rules)}`;
    report.error("limit", spanOfEntry(lists, room), message);
    entries = [];
  }
  const terms = (previous?.inferrer === inferrer ? previous : new TermList(inferrer)).with(entries);
  if (terms.faults > 0)
    terms.byEntry.forEach(({ fault }, i) => {
      if (fault === "too long") report.warn("limit", spanOfEntry(lists, i), TOO_LONG);
      else if (fault) report.warn("matches-empty", spanOfEntry(lists, i), "this line has no word");
    });
  return { ...grammar, terms, templates, lists };
}
