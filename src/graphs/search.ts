// Graphs on the documents and the examples of a project.
import type { Span } from "../compounds/diagnostic.ts";
import type { ExampleResult } from "../compounds/examples.ts";
import { Analyser, inTextOrder, type Match, type Shortfall } from "../compounds/match/analyser.ts";
import type { TreeNode } from "../compounds/match/tree.ts";
import type { Grammar } from "../compounds/grammar.ts";
import { sentenceAt, type TokenisedText } from "../lexicon/language.ts";
import { oneLine } from "../text/lines.ts";
import { t } from "../text/messages/messages.ts";
import type { GraphGrammar } from "./compile.ts";
import { splitBox } from "./grf.ts";
import type { LocateOptions } from "./locator.ts";
import { type Graph, spanOf } from "./network.ts";
import type { Surroundings } from "./passage.ts";
import type { GraphExample } from "./settings.ts";
import type { Step } from "./thread.ts";
import { applyStages, type Cascade, type Outcome, surroundingsOf } from "./unitex/cascade.ts";
import { TaggedText } from "./unitex/tagged-text.ts";

/** Characters that are read on each side of a stretch. A match that needs more can be missed there. */
export const MARGIN = 256;

function around(
  text: TokenisedText,
  from: number,
  to: number,
  terms: readonly Match[],
): { offset: number; own: string; surroundings: Surroundings } {
  const offset = Math.max(0, from - MARGIN);
  const end = Math.min(text.text.length, to + MARGIN);
  const sentences = new Set<number>();
  for (const first of text.sentences.subarray(sentenceAt(text, offset - 1) + 1)) {
    const start = text.starts[first] ?? end;
    if (start >= end) break;
    sentences.add(start - offset);
  }
  const inside = terms
    .filter((match) => match.start >= offset && match.end <= end)
    .map((match) => shifted(match, -offset));
  return {
    offset,
    own: text.text.slice(offset, end),
    surroundings: {
      terms: inside,
      sentences,
      continues: offset > 0,
      goesOn: end < text.text.length,
    },
  };
}

function shifted(match: Match, by: number): Match {
  return by === 0 ? match : { ...match, start: match.start + by, end: match.end + by };
}

function hasOwnSentences({ preprocessing }: GraphGrammar): boolean {
  return preprocessing.some(({ mode }) => mode === "merge");
}

/** Whether some graph may ask where Grappe's sentences begin. */
export function readsSentences(grammar: GraphGrammar): boolean {
  const { graphs, preprocessing } = grammar;
  return (
    !hasOwnSentences(grammar) &&
    (preprocessing.length > 0 ||
      [...graphs.values()].some(({ moves }) =>
        moves.some(({ label }) => label.kind === "sentence"),
      ))
  );
}

/** The matches that begin in a stretch of a text, given those of its terms. */
export function searchStretch(
  grammar: GraphGrammar,
  text: TokenisedText,
  [from, to]: [number, number],
  terms: readonly Match[],
  options: LocateOptions = grammar.settings,
): { matches: Match[]; shortfalls: Shortfall[] } {
  const { offset, own, surroundings } = around(text, from, to, terms);
  const { matches, shortfalls } = locateAll(grammar, own, options, surroundings);
  const begins = ({ start }: { start: number }): boolean =>
    start + offset >= from && start + offset < to;
  return {
    matches: matches.filter(begins).map((match) => shifted(match, offset)),
    shortfalls: shortfalls.filter(begins).map((each) => ({ ...each, start: each.start + offset })),
  };
}

/** A text after the project's preprocessing, and what to tell graphs of it or of any text made from it. */
function prepared(
  grammar: GraphGrammar,
  text: string,
  original: Surroundings,
): Outcome & { around: (text: TaggedText) => Surroundings } {
  const { locator, preprocessing } = grammar;
  const around = (each: TaggedText): Surroundings =>
    surroundingsOf(each, original, hasOwnSentences(grammar));
  return { ...applyStages(locator, preprocessing, TaggedText.of(text), around), around };
}

function locateAll(
  grammar: GraphGrammar,
  text: string,
  options: LocateOptions,
  surroundings: Surroundings,
): { matches: Match[]; shortfalls: Shortfall[] } {
  const { locator, searched, cascades, preprocessing } = grammar;
  if (cascades.length + preprocessing.length === 0)
    return locator.locate(searched, text, options, surroundings);
  const { text: first, shortfalls, around } = prepared(grammar, text, surroundings);
  const found = locator.locate(searched, first.text, options, around(first));
  const outcomes = cascades.map(({ stages }) => applyStages(locator, stages, first, around));
  const matches = [
    ...found.matches.map((match) => ({ ...match, ...first.origin(match.start, match.end) })),
    ...outcomes.flatMap((each) => each.matches),
  ].sort(inTextOrder);
  return {
    matches: matches.filter(
      (match, i) =>
        match.end > match.start && (i === 0 || inTextOrder(matches[i - 1]!, match) !== 0),
    ),
    shortfalls: [
      ...shortfalls,
      ...found.shortfalls.map((each) => ({
        ...each,
        start: first.placeOf(each.start),
      })),
      ...outcomes.flatMap((each) => each.shortfalls),
    ],
  };
}

/** A whole document after a cascade. */
export function annotate(
  grammar: GraphGrammar,
  { stages }: Cascade,
  text: TokenisedText,
  terms: readonly Match[],
): Outcome {
  const first = prepared(grammar, text.text, around(text, 0, text.text.length, terms).surroundings);
  const outcome = applyStages(grammar.locator, stages, first.text, first.around);
  return { ...outcome, shortfalls: [...first.shortfalls, ...outcome.shortfalls] };
}

/** A box that a match went through. */
export interface Visit {
  graph: string;
  path: string;
  box: number;
  read: string;
}

/** The path of a match, as a tree of graphs and boxes, and as the boxes in their order. */
export function explain(
  { locator, searched, settings, cascades }: GraphGrammar,
  text: TokenisedText,
  match: Match,
  terms: readonly Match[],
): { tree: TreeNode; visits: Visit[] } | undefined {
  const staged = cascades.flatMap(({ stages }) => stages.map(({ graph }) => graph));
  // Graphs in different folders may have the same name.
  const named = [...searched, ...staged].filter(({ name }) => name === match.term);
  if (named.length === 0) return undefined;
  const { offset, own, surroundings } = around(text, match.start, match.end, terms);
  const threads = [...new Set(named)].flatMap(
    (graph) =>
      locator.pathOf(graph, own, shifted(match, -offset), settings.output, surroundings) ?? [],
  );
  const thread = threads.find(({ output }) => output === match.output) ?? threads[0];
  const root = thread?.state.graph ?? named[0]!;
  const visits: Visit[] = [];
  const node = (graph: Graph, last: Step | undefined, from: number, to: number): TreeNode => {
    const steps: Step[] = [];
    for (let step = last; step; step = step.before) {
      // The labels of one box make one step.
      const later = steps[0];
      if (
        later?.move.box === step.move.box &&
        step.move.next.moves[0] === later.move &&
        !graph.boxes[step.move.box]!.next.includes(step.move.box)
      )
        steps[0] = { ...later, move: step.move, from: step.from };
      else steps.unshift(step);
    }
    const children = steps.flatMap(({ move, from: start, to: end, inner }): TreeNode[] => {
      const read = oneLine(own.slice(start, end));
      visits.push({ graph: graph.name, path: graph.path, box: move.box, read });
      if (move.callee) return [node(move.callee, inner, start, end)];
      if (end <= start && !move.output) return [];
      const { lines, output = "" } = splitBox(graph.boxes[move.box]!.text);
      const place = { start: start + offset, end: end + offset, span: spanOf(graph, move) };
      return [
        {
          kind: "word",
          label: read.trim() || "<E>",
          detail: lines.length > 1 ? t`one of ${lines.length}` : lines[0]!,
          values: output && `/${output}`,
          ...place,
          children: [],
        },
      ];
    });
    const span: Span = graph.row?.span ?? graph.boxes[0]!.span;
    const values = graph.row
      ? t`${graph.row.table}, row ${graph.row.number}`
      : graph === root
        ? (match.output ?? "")
        : "";
    return {
      kind: "rule",
      label: graph.name,
      detail: "",
      values,
      start: from + offset,
      end: to + offset,
      span,
      children,
    };
  };
  // A path through the tags of earlier stages is not in the original, so only its graph and its output are shown.
  const { last, start = match.start - offset, at = match.end - offset } = thread ?? {};
  return { tree: node(root, last, start, at), visits };
}

export function runGraphExamples(grammar: GraphGrammar, terms: Grammar): ExampleResult[] {
  if (grammar.settings.examples.length === 0) return [];
  const analyser = new Analyser(terms);
  const failure = ({ rule, text, range, accept, expected }: GraphExample): string => {
    // Of several with that name, one that is searched for comes first.
    const graph = [...grammar.searched, ...grammar.graphs.values()].find(
      ({ name }) => name === rule,
    );
    if (!graph) return t`there is no graph ${rule}`;
    const tokenised = terms.vocabulary.language.tokenise(text);
    const options = { output: expected?.mode ?? "merge", policy: "all" } as const;
    const { matches, shortfalls } = searchStretch(
      { ...grammar, searched: [graph], cascades: [] },
      tokenised,
      [0, text.length],
      analyser.analyse(tokenised).matches,
      options,
    );
    const { start, end } = range ?? {
      start: text.length - text.trimStart().length,
      end: text.trimEnd().length,
    };
    const outputs = matches
      .filter((match) => match.start === start && match.end === end)
      .map(({ output }) => output);
    if (outputs.length === 0)
      return shortfalls[0]?.message ?? (accept ? t`it should match, but does not` : "");
    if (!accept) return t`it should not match, but does`;
    return !expected || outputs.every((output) => output === expected.output)
      ? ""
      : t`it gives ${outputs.map((output) => `"${output}"`).join(t` and `)}, not "${expected.output}"`;
  };
  return grammar.settings.examples.map((example) => {
    const reason = failure(example);
    return { example, passed: reason === "", reason };
  });
}
