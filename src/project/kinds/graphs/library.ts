import type { Sketch } from "../../../chart/sketch.ts";
import type { Span } from "../../../compounds/diagnostic.ts";
import { isOfTerm } from "../../../compounds/match/findings.ts";
import type { GraphGrammar } from "../../../graphs/compile.ts";
import { callersOf, closure, deletion } from "../../../graphs/library/dependencies.ts";
import { documentationOf, Library, searchTexts } from "../../../graphs/library/queries.ts";
import { calleesOf, type Graph } from "../../../graphs/network.ts";
import { explain, type Visit } from "../../../graphs/search.ts";
import { documentNamed, type MatchId } from "../../views/corpus.ts";
import { matchCount } from "../../views/counts.ts";
import { remembered } from "../../views/scene.ts";
import type { KindContext } from "../kind.ts";

export type Context = KindContext<GraphGrammar>;

export interface LibraryRow {
  name: string;
  source: Span;
  /** It has a file of its own, and is not made from a table. */
  file?: string;
  /** Absent unless it is searched for. */
  matches?: number;
  calls: string[];
  callers: string[];
}

/** The calls, with the rows of a table folded into the graph that unites them. */
function callsOf({ graphs }: GraphGrammar): Map<Graph, Graph[]> {
  const all = [...graphs.values()];
  const unions = new Map<Graph, Graph>();
  for (const graph of all)
    for (const callee of calleesOf(graph))
      if (callee.row && !graph.row && graph.path === callee.path) unions.set(callee, graph);
  const calls = new Map(
    all.flatMap((graph) => (graph.row ? [] : [[graph, new Set<Graph>()] as const])),
  );
  for (const graph of all)
    for (const callee of calleesOf(graph))
      if (unions.get(callee) !== (unions.get(graph) ?? graph))
        calls.get(unions.get(graph) ?? graph)?.add(unions.get(callee) ?? callee);
  return new Map([...calls].map(([graph, callees]) => [graph, [...callees]]));
}

function fileOf({ path, name }: Graph): string | undefined {
  return `/${path}`.toLowerCase().endsWith(`/${name.toLowerCase()}.grf`) ? path : undefined;
}

const SKETCH_DEPTH = 2;

export function libraryRows(
  { grammar, scene }: Context,
  chosen: string,
): { rows: LibraryRow[]; sketch?: Sketch; output: string; policy: string } {
  const calls = callsOf(grammar);
  const callers = callersOf(calls);
  const names = (graphs: Graph[]): string[] => graphs.map(({ name }) => name);
  const rows = [...calls].map(([graph, callees]) => ({
    name: graph.name,
    source: graph.boxes[0]!.span,
    file: fileOf(graph),
    matches: grammar.searched.includes(graph) ? matchCount(scene, graph.name) : undefined,
    calls: names(callees),
    callers: names(callers.get(graph)!),
  }));
  const sketch = (graph: Graph, depth: number): Sketch => ({
    lines: [graph.name],
    look: depth === 0 ? "rule" : undefined,
    children:
      depth < SKETCH_DEPTH ? calls.get(graph)!.map((callee) => sketch(callee, depth + 1)) : [],
  });
  const root = [...calls.keys()].find(({ name }) => name === chosen);
  const { output, policy } = grammar.settings;
  return {
    rows: rows.sort((a, b) => (b.matches ?? -1) - (a.matches ?? -1)),
    sketch: root && sketch(root, 0),
    output,
    policy,
  };
}

export type SearchMode = "documentation" | "any word" | "all words" | "fragment" | "matches in";

export function findGraphs({ grammar, scene }: Context, query: string, mode: SearchMode): string[] {
  const { locator } = grammar;
  const graphs = [...grammar.graphs.values()];
  const library = remembered(scene, "library", "", () => new Library(graphs, locator.words));
  const find = (): Graph[] => {
    if (mode === "documentation")
      return searchTexts(
        new Map(graphs.filter(({ row }) => !row).map((graph) => [graph, documentationOf(graph)])),
        query,
        false,
        locator.words,
      );
    if (mode === "fragment") return library.byFragment(query);
    if (mode !== "matches in") return library.byWords(query, mode === "all words");
    return graphs.filter(
      (graph) => locator.locate([graph], query, grammar.settings).matches.length > 0,
    );
  };
  const shown = (graph: Graph): Graph[] =>
    graph.row ? graphs.filter((each) => !each.row && each.path === graph.path) : [graph];
  return [
    ...new Set(
      find()
        .flatMap(shown)
        .map(({ name }) => name),
    ),
  ];
}

/** The files that go with a graph, the graphs under it that stay, and those that forbid its deletion. */
export function deletionOf(
  { grammar }: Context,
  name: string,
): { files: string[]; kept: string[]; callers: string[] } {
  const calls = callsOf(grammar);
  const root = [...calls.keys()].find((graph) => graph.name === name)!;
  const protectedGraphs = [
    ...grammar.searched,
    ...[...calls.keys()].filter((graph) => !fileOf(graph)),
  ];
  const gone = deletion(calls, root, protectedGraphs).flat();
  return {
    files: gone.map((graph) => fileOf(graph)!),
    kept: [...closure([root], calls)]
      .filter((graph) => !gone.includes(graph))
      .map((graph) => graph.name),
    callers: callersOf(calls)
      .get(root)!
      .map((graph) => graph.name),
  };
}

export function pathOfMatch({ grammar, scene }: Context, id: MatchId): Visit[] {
  const document = documentNamed(scene.results, id.document);
  const match = document?.matches.byTerm
    .get(id.term)
    .find(({ start, end }) => start === id.start && end === id.end);
  const terms = document?.matches.all.filter(isOfTerm) ?? [];
  return (match && explain(grammar, document!.text, match, terms)?.visits) ?? [];
}
