import { terms } from "../../compounds/match/analyser.ts";
import { bare, fold } from "../../text/fold.ts";
import { remembered, type Scene } from "./scene.ts";

export interface TermCount {
  matches: number;
  /** Matches by each transformation of their derivation; base forms are under "". */
  byLabel: Map<string, number>;
}

export function countsOf(scene: Scene): Map<string, TermCount> {
  return remembered(scene, "counts", "", () => {
    const counts = new Map<string, TermCount>();
    for (const { matches } of scene.results.documents) {
      for (const { term, via } of matches) {
        const count =
          counts.get(term) ?? counts.set(term, { matches: 0, byLabel: new Map() }).get(term)!;
        count.matches++;
        for (const label of via.length > 0 ? new Set(via) : [""])
          count.byLabel.set(label, (count.byLabel.get(label) ?? 0) + 1);
      }
    }
    return counts;
  });
}

export interface RuleCount {
  name: string;
  /** Where its name ends in the source. */
  at: number;
  matches: number;
}

/** The counts of the terms whose names lie in a stretch of a file. */
export function ruleCounts(scene: Scene, file: string, from: number, to: number): RuleCount[] {
  const counts = countsOf(scene);
  return terms(scene.results.grammar)
    .filter(({ nameSpan }) => nameSpan.file === file && nameSpan.to >= from && nameSpan.from <= to)
    .map(({ name, nameSpan }) => ({
      name,
      at: nameSpan.to,
      matches: counts.get(name)?.matches ?? 0,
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
