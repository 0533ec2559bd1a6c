import type { Match, NearMiss } from "../compounds/match/analyser.ts";
import type { Cause } from "../compounds/match/explain.ts";
import type { Schema } from "../features/schema.ts";

/** A match as programs get it: a line of JSONL from the command line or the page, an object from the library. */
export interface MatchRecord {
  document?: string;
  start: number;
  end: number;
  text: string;
  term: string;
  via: string[];
  doubtful: boolean;
  output?: string | null;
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
}

/** Given a schema, it has the category, gender and number too. */
export function matchRecord(
  match: Match | NearMiss,
  { name, text, offset, partial }: MatchSource,
  schema?: Schema,
): MatchRecord {
  const { start, end, term, via, doubtful, output, guessed } = match;
  const record = (name === undefined ? {} : { document: name }) as MatchRecord;
  record.start = offset + start;
  record.end = offset + end;
  record.text = text.slice(start, end);
  record.term = term;
  record.via = via.slice();
  record.doubtful = doubtful;
  if (schema) Object.assign(record, Object.fromEntries(featuresOf(match, schema)));
  if (output !== undefined) record.output = output;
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

export function featuresOf({ values }: Match, schema: Schema): [name: string, value: string][] {
  return values.map((mask, slot) => [schema.name(slot), schema.label(slot, mask)]);
}
