import { named } from "../../text/messages/messages.ts";
import { proposalOn } from "../../compounds/advice.ts";
import { applyPolicy, type Policy } from "../../compounds/match/policy.ts";
import {
  type ConcordanceFormat,
  concordanceWriter,
  context,
  hitDocument,
} from "../../formats/concordance.ts";
import { bare, fold } from "../../text/fold.ts";
import { oneLine } from "../../text/lines.ts";
import { searcherOf } from "../kinds/compile.ts";
import { shortfallsOf } from "../results.ts";
import type { MatchId } from "./corpus.ts";
import {
  countValues,
  type Facet,
  type Grouping,
  groupRows,
  type SharedFacet,
  structuresAmong,
  titleOfValue,
  titlesOf,
  valuesOf,
} from "./facets.ts";
import { type SortKey, sortRows } from "./row-order.ts";
import {
  changeRows,
  disagreementRows,
  matchRows,
  matchRowsBetween,
  misuseRows,
  onlyVariantRows,
  type Row,
} from "./rows.ts";
import { remembered, type Scene } from "./scene.ts";
import { hasPages, pageLocator } from "../../text/pages.ts";

export interface ConcordanceQuery {
  source: "matches" | "only variants" | "misuses" | "changes" | "disagreements";
  /** Part of a match or of its term, whatever its case and accents. */
  search: string;
  filters: Partial<Record<Facet, string>>;
  policy: Policy;
  sort: SortKey;
  group?: Grouping;
  /** Whether groups start closed, and those that the user has set the other way. */
  collapsed: boolean;
  toggled: string[];
}

export interface HitLine extends MatchId {
  kind: "hit";
  left: string;
  text: string;
  right: string;
  via: string[];
  doubtful: boolean;
  /** The titles of its metarules, or for a near miss its causes. */
  note: string;
  page?: number;
  change?: Row["change"];
  misused: boolean;
}

export interface GroupLine {
  kind: "group";
  value: string;
  title: string;
  note: string;
  count: number;
  open: boolean;
}

export interface ConcordancePage {
  /** Lines in all, group headings included. */
  length: number;
  hits: number;
  /** Hits that only the policy leaves out. */
  hidden: number;
  lines: (HitLine | GroupLine)[];
}

interface Listing {
  rows: Row[];
  hidden: number;
  lines: (Row | GroupLine)[];
}

function rowsOf(scene: Scene, source: ConcordanceQuery["source"]): Promise<Row[]> | Row[] {
  return remembered(scene, source, "", () => {
    if (source === "matches") return matchRows(scene.results);
    if (source === "only variants") return onlyVariantRows(scene.results);
    if (source === "misuses") return misuseRows(scene.results);
    return source === "changes"
      ? changeRows(scene.baseline, scene.results)
      : disagreementRows(scene.results, scene.pause);
  });
}

function listingOf(scene: Scene, query: ConcordanceQuery): Promise<Listing> {
  return remembered(scene, "listing", JSON.stringify(query), async () => {
    const { grammar, documents } = scene.results;
    const all = await rowsOf(scene, query.source);
    const search = bare(fold(query.search.trim()));
    const has = (text: string): boolean => bare(fold(oneLine(text))).includes(search);
    const filters = Object.entries(query.filters) as [Facet, string][];
    const filtered = all.filter((row) => {
      const { start, end, term } = row.match;
      if (!filters.every(([facet, value]) => valuesOf(row, facet, grammar).includes(value)))
        return false;
      return search === "" || has(term) || has(row.document.text.text.slice(start, end));
    });
    const selective = query.source === "matches" && query.policy !== "all";
    const kept = selective
      ? new Set(documents.flatMap(({ matches }) => applyPolicy(matches.all, query.policy)))
      : undefined;
    const rows = sortRows(
      kept ? filtered.filter(({ match }) => kept.has(match)) : filtered,
      query.sort,
      grammar.vocabulary.language,
    );

    const titles = titlesOf(grammar);
    const section = ([value, members]: [string, Row[]]): Listing["lines"] => {
      const open = query.collapsed === query.toggled.includes(value);
      const note = named((query.group === "metarule" && titles.get(value)) || "");
      return [
        {
          kind: "group",
          value,
          title: titleOfValue(query.group!, value),
          note,
          count: members.length,
          open,
        },
        ...(open ? members : []),
      ];
    };
    const { group } = query;
    const keysOf =
      group === "structure"
        ? await structuresAmong(rows, scene)
        : group && ((row: Row) => valuesOf(row, group, grammar));
    const lines = keysOf ? groupRows(rows, keysOf).flatMap(section) : rows;
    return { rows, hidden: filtered.length - rows.length, lines };
  });
}

/** The lines numbered from `first` up to, but not including, `last`. All the matches in order come at once. */
export function concordance(
  scene: Scene,
  query: ConcordanceQuery,
  first: number,
  last: number,
): ConcordancePage | Promise<ConcordancePage> {
  const titles = titlesOf(scene.results.grammar);
  const write = ({ document, match, change }: Row): HitLine => {
    const { start, end, term, via, doubtful } = match;
    const { text } = document.text;
    const notes =
      "causes" in match
        ? match.causes.map(({ message }) => message)
        : query.source === "misuses"
          ? [proposalOn(match, text, scene.results.grammar)]
          : match.output
            ? [match.output]
            : via.map((label) => named(titles.get(label) ?? label));
    const words = { ...context(text, start, end), text: oneLine(text.slice(start, end)) };
    return {
      kind: "hit",
      document: document.name,
      start,
      end,
      term,
      via,
      doubtful,
      ...words,
      note: notes.join("; "),
      page: hasPages(document.name, text) ? pageLocator(text)(start) : undefined,
      change,
      misused: query.source === "misuses",
    };
  };
  const { source, search, filters, policy, sort, group } = query;
  if (
    source === "matches" &&
    policy === "all" &&
    sort === "position" &&
    !group &&
    !search &&
    Object.keys(filters).length === 0
  ) {
    const length = scene.results.documents.reduce((sum, { matches }) => sum + matches.size, 0);
    return {
      length,
      hits: length,
      hidden: 0,
      lines: matchRowsBetween(scene.results, first, last).map(write),
    };
  }
  return listingOf(scene, query).then(({ rows, hidden, lines }) => ({
    length: lines.length,
    hits: rows.length,
    hidden,
    lines: lines.slice(first, last).map((line) => ("kind" in line ? line : write(line))),
  }));
}

/** The values of some facets among all the matches, commonest first. */
export function facetValues(
  { results }: Scene,
  facets: SharedFacet[],
): { facet: Facet; value: string; note: string; count: number }[] {
  const titles = titlesOf(results.grammar);
  return countValues(results, facets).map((each) => ({
    ...each,
    note: named(titles.get(each.value) ?? ""),
  }));
}

/** Every row that the query keeps, in pieces. */
export async function exportConcordance(
  scene: Scene,
  query: ConcordanceQuery,
  format: ConcordanceFormat,
): Promise<string[]> {
  const { grammar, documents } = scene.results;
  const { rows } = await listingOf(scene, query);
  const writer = concordanceWriter(format, grammar, {
    nearMisses: query.source === "disagreements",
    outputs: searcherOf(scene.results.kinds) !== undefined,
    features: true,
    pages: documents.some(({ name, text }) => hasPages(name, text.text)),
  });
  const sources = new Map(
    documents.map((each) => [
      each,
      hitDocument(each.name, each.text.text, shortfallsOf(each).length > 0),
    ]),
  );
  return [
    writer.header,
    ...rows.map(({ document, match }) => writer.row({ match, document: sources.get(document)! })),
    writer.footer,
  ];
}
