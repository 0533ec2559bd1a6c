import { targetCount } from "../compounds/grammar.ts";
import type { Shortfall } from "../compounds/match/analyser.ts";
import { searcherOf } from "./kinds/compile.ts";

import { shortfallsOf } from "./results.ts";
import { changeRows } from "./views/rows.ts";
import { remembered, type Scene } from "./views/scene.ts";

/** What the page keeps of an analysis. It asks the session for the rows that it shows. */
export interface Summary {
  terms: number;
  graphs: number;
  matches: number;
  /** Those of the matches that are not base forms. */
  variants: number;
  gained: number;
  lost: number;
  documents: { name: string; tokens: number; passages: number; matches: number }[];
  shortfalls: (Shortfall & { document: string })[];
}

export function summarise(scene: Scene): Summary {
  const { documents } = scene.results;
  const changes = remembered(scene, "changes", "", () => changeRows(scene.baseline, scene.results));
  const gained = changes.filter(({ change }) => change === "gained").length;
  return {
    terms: targetCount(scene.results.grammar),
    graphs: searcherOf(scene.results.kinds)?.sources.size ?? 0,
    matches: documents.reduce((sum, { matches }) => sum + matches.size, 0),
    variants: documents.reduce((sum, { matches }) => sum + matches.variants, 0),
    gained,
    lost: changes.length - gained,
    documents: documents.map(({ name, text, passages, matches }) => ({
      name,
      tokens: text.starts.length,
      passages: passages.length - 1,
      matches: matches.size,
    })),
    shortfalls: documents.flatMap((document) =>
      shortfallsOf(document).map((each) => ({ ...each, document: document.name })),
    ),
  };
}
