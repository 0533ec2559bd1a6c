import { type Advice, adviceOn } from "../compounds/advice.ts";
import { about, relationIn } from "../compounds/concepts.ts";
import type { Grammar } from "../compounds/grammar.ts";
import type { Match, NearMiss } from "../compounds/match/analyser.ts";
import type { Cause } from "../compounds/match/explain.ts";
import type { Relation } from "../compounds/model.ts";
import type { Status } from "../compounds/terms/concept.ts";
import type { Schema } from "../features/schema.ts";
import type { LineColumn } from "../text/lines.ts";

/** A match as programs get it: a line of JSONL from the command line or the page, an object from the library. */
export interface MatchRecord {
  document?: string;
  start: number;
  end: number;
  text: string;
  term: string;
  via: string[];
  doubtful: boolean;
  relation: Relation;
  concept?: string;
  status?: Status;
  output?: string | null;
  page?: number;
  guessed?: true;
  partial?: true;
  causes?: Omit<Cause, "span">[];
}

/** The text that a match was found in. */
export interface MatchSource {
  name?: string;
  /** All of the document or a piece, in which the match's offsets count. */
  text: string;
  /** Where that begins in the document. */
  offset: number;
  partial: boolean;
  /** Set if the document has pages. */
  pageAt?: (offset: number) => number;
}

/** With `features`, it has the category, gender and number too. */
export function matchRecord(
  match: Match | NearMiss,
  { name, text, offset, partial, pageAt }: MatchSource,
  grammar: Grammar,
  features = false,
): MatchRecord {
  const { start, end, term, via, doubtful, output, guessed } = match;
  const record = (name === undefined ? {} : { document: name }) as MatchRecord;
  record.start = offset + start;
  record.end = offset + end;
  record.text = text.slice(start, end);
  record.term = term;
  record.via = via.slice();
  record.doubtful = doubtful;
  record.relation = relationIn(grammar, match);
  if (grammar.terms.hasSenses) {
    const { id, status } = about(grammar, match);
    if (id !== undefined) record.concept = id;
    if (status) record.status = status;
  }
  if (features) Object.assign(record, Object.fromEntries(featuresOf(match, grammar.schema)));
  if (output !== undefined) record.output = output;
  if (pageAt) record.page = pageAt(start);
  if (guessed) record.guessed = true;
  if (partial) record.partial = true;
  if ("causes" in match)
    record.causes = match.causes.map(({ kind, feature, found, expected, rule, message }) => ({
      kind,
      feature,
      found,
      expected,
      rule,
      message,
    }));
  return record;
}

/** The match of a deprecated term, with its place and what to write instead. */
export function misuseRecord(
  match: Match,
  source: MatchSource & { locate(offset: number): LineColumn },
  grammar: Grammar,
): MatchRecord & LineColumn & Advice {
  return {
    ...matchRecord(match, source, grammar),
    ...source.locate(match.start),
    ...adviceOn(match, source.text, grammar),
  };
}

export function featuresOf({ values }: Match, schema: Schema): [name: string, value: string][] {
  return values.map((mask, slot) => [schema.name(slot), schema.label(slot, mask)]);
}
