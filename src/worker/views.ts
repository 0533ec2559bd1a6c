import type { Results } from "../project/results.ts";
import { firstMatch, matchDetails, passageAt, passages } from "../project/views/corpus.ts";

/** What the page may ask of a session's results. Each takes and gives plain data. */
export const VIEWS = { passages, passageAt, matchDetails, firstMatch } satisfies Record<
  string,
  (results: Results, ...args: never[]) => unknown
>;

export type ViewName = keyof typeof VIEWS;
export type ViewArguments<Name extends ViewName> =
  Parameters<(typeof VIEWS)[Name]> extends [unknown, ...infer Rest] ? Rest : never;
export type ViewResult<Name extends ViewName> = Awaited<ReturnType<(typeof VIEWS)[Name]>>;
