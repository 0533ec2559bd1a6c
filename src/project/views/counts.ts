import {
  entriesBetween,
  idOf,
  namesIn,
  reportedRules,
  type Target,
} from "../../compounds/grammar.ts";
import { bare, fold } from "../../text/fold.ts";
import type { Scene } from "./scene.ts";

export function matchCount({ results }: Scene, id: string): number {
  return results.documents.reduce((sum, { matches }) => sum + matches.byTerm.get(id).length, 0);
}

/** A term's matches by each transformation of their derivation; base forms are under "". */
export function countsByLabel({ results }: Scene, target: Target): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { via } of results.documents.flatMap(({ matches }) =>
    matches.byTerm.get(idOf(target)),
  ))
    for (const label of via.length > 0 ? new Set(via) : [""])
      counts.set(label, (counts.get(label) ?? 0) + 1);
  return counts;
}

export interface RuleCount {
  name: string;
  /** Where its name ends in the source. */
  at: number;
  matches: number;
}

/** The counts of the terms whose names lie in a stretch of a file. */
export function ruleCounts(scene: Scene, file: string, from: number, to: number): RuleCount[] {
  const { grammar } = scene.results;
  const written = reportedRules(grammar).map((term) => ({ term, span: term.nameSpan }));
  const listed = entriesBetween(grammar, file, from, to).filter(
    ({ term }) => !term.fault && !grammar.rules.has(term.key),
  );
  return [...written, ...listed]
    .filter(({ span }) => span.file === file && span.to >= from && span.from <= to)
    .map(({ term, span }) => ({
      name: term.name,
      at: span.to,
      matches: matchCount(scene, idOf(term)),
    }));
}

const NAMES_SHOWN = 30;

/** Some of the rule names that hold `part`. */
export function ruleNames({ results }: Scene, part: string): string[] {
  const key = bare(fold(part.trim()));
  const names: string[] = [];
  for (const name of namesIn(results.grammar)) {
    if (bare(fold(name)).includes(key) && names.push(name) === NAMES_SHOWN) break;
  }
  return names;
}
