import { terms } from "../../compounds/match/analyser.ts";
import type { Rule } from "../../compounds/model.ts";
import { bare, fold } from "../../text/fold.ts";
import { remembered, type Scene } from "./scene.ts";

export function termsOf(scene: Scene): readonly Rule[] {
  return remembered(scene, "all terms", "", () => terms(scene.results.grammar));
}

export function matchCount({ results }: Scene, term: string): number {
  return results.documents.reduce((sum, { byTerm }) => sum + (byTerm.get(term)?.length ?? 0), 0);
}

/** A term's matches by each transformation of their derivation; base forms are under "". */
export function countsByLabel({ results }: Scene, term: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { via } of results.documents.flatMap(({ byTerm }) => byTerm.get(term) ?? []))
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
  return termsOf(scene)
    .filter(({ nameSpan }) => nameSpan.file === file && nameSpan.to >= from && nameSpan.from <= to)
    .map(({ name, nameSpan }) => ({
      name,
      at: nameSpan.to,
      matches: matchCount(scene, name),
    }));
}

const NAMES_SHOWN = 30;

/** Some of the rule names that hold `part`. */
export function ruleNames({ results }: Scene, part: string): string[] {
  const key = bare(fold(part.trim()));
  const names: string[] = [];
  for (const { name } of results.grammar.rules.values()) {
    if (bare(fold(name)).includes(key) && names.push(name) === NAMES_SHOWN) break;
  }
  return names;
}
