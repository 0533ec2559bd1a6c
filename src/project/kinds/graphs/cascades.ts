import type { Span } from "../../../compounds/diagnostic.ts";
import { isOfTerm } from "../../../compounds/match/findings.ts";
import { annotatedXml, XML_FRAME } from "../../../formats/annotated-text.ts";
import { annotate } from "../../../graphs/search.ts";
import type { Place } from "../../views/corpus.ts";
import { matchCount } from "../../views/counts.ts";
import type { Context } from "./library.ts";

export interface StageRow {
  name: string;
  mode: string;
  source: Span;
  count: number;
  /** The first that it made. */
  changes: (Place & { text: string; output: string })[];
}

const SHOWN = 50;

export function cascadeRows({ grammar, scene }: Context): { name: string; stages: StageRow[] }[] {
  const changesOf = (name: string): StageRow["changes"] => {
    const changes: StageRow["changes"] = [];
    for (const { name: document, matches, text } of scene.results.documents) {
      for (const { term, start, end, output } of matches.all) {
        if (changes.length === SHOWN) return changes;
        if (term === name)
          changes.push({
            document,
            start,
            end,
            text: text.text.slice(start, end),
            output: output ?? "",
          });
      }
    }
    return changes;
  };
  return grammar.cascades.map(({ name, stages }) => ({
    name,
    stages: stages.map(({ graph, mode }) => ({
      name: graph.name,
      mode,
      source: graph.boxes[0]!.span,
      count: matchCount(scene, graph.name),
      changes: changesOf(graph.name),
    })),
  }));
}

/** The corpus after a cascade, as XML in pieces. */
export function annotatedCorpus({ grammar, scene, run }: Context, name: string): Promise<string[]> {
  const cascade = grammar.cascades.find((each) => each.name === name)!;
  const { documents } = scene.results;
  function* write(): Generator<number, string[]> {
    const parts: string[] = [XML_FRAME[0]];
    for (const [i, { name: own, text, matches }] of documents.entries()) {
      const terms = matches.all.filter(isOfTerm);
      parts.push(annotatedXml(own, annotate(grammar, cascade, text, terms).text.pieces()));
      yield (i + 1) / documents.length;
    }
    return [...parts, XML_FRAME[1]];
  }
  return run(write());
}
