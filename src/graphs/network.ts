// Graphs as automata. A state lies after a box, or between two labels of one.
import type { Report, Span } from "../compounds/diagnostic.ts";
import { reporting } from "../statements/read.ts";
import { t } from "../text/messages/messages.ts";
import { type Box, FINAL, INITIAL, liveBoxes, splitBox } from "./grf.ts";
import { type Label, readLine, wholeBox } from "./labels.ts";
import { type Output, readOutput } from "./outputs.ts";
import { type Alphabet, UNICODE } from "./unitex/alphabet.ts";
import type { Test } from "./word-classes.ts";

export interface Graph {
  name: string;
  /** Its file, or for a graph made from a table, its template's. */
  path: string;
  boxes: readonly Box[];
  /** For a row of a table. */
  row?: { table: string; number: number; span: Span };
  /** It is read as Unitex's `Fst2Txt` does, for which a line break is no space. */
  preprocessing: boolean;
  start: State;
  /** Every label of every live box, once. */
  moves: Move[];
}

/** The moves of a state, and of all that its plain `<E>` boxes lead to. */
export interface Closure {
  id: number;
  final: boolean;
  /** Those that need a certain spelling, lemma or code, by that, and then the others. */
  keyed: Map<number, Move[]>;
  others: Move[];
  /** A class that shares none of these bits meets no move. */
  bits: number;
}

export interface State {
  /** Filled in by the first search that comes here. */
  closure?: Closure;
  id: number;
  graph: Graph;
  moves: Move[];
  final: boolean;
}

const READING = ["literal", "mask", "meta", "term"] as const;

export interface Move {
  label: Label;
  /** The kind of its label, if that takes a word. Labels have many layouts, and lie elsewhere in memory. */
  reads: (typeof READING)[number] | undefined;
  /** If it reads; filled in by the first search. */
  test?: Test;
  output?: Output;
  box: number;
  next: State;
  callee?: Graph;
  /** For the start of a context, the states after its ends. */
  exits?: State[];
}

/** Masks that only Unitex's preprocessing knows. In a search they are read as lemmas. */
const PREPROCESSING = new Map<string | undefined, Label>([
  ["^", { kind: "newline" }],
  ["$", { kind: "newline" }],
  ["PNC", { kind: "meta", meta: "punctuation", negated: false }],
  ["L", { kind: "meta", meta: "word", negated: false, filter: /^.$/u }],
]);

/** What the labels of a graph depend on. */
export interface Reading {
  alphabet: Alphabet;
  preprocessing: boolean;
  /** The labels of the lines read so far. A large graph, or a table, repeats most of them. */
  known: Map<string, Label[]>;
}

let lastState = 0;

export function buildGraph(
  name: string,
  path: string,
  boxes: readonly Box[],
  report: Report,
  reading: Reading,
  row?: Graph["row"],
): Graph {
  const { preprocessing } = reading;
  const graph = { name, path, boxes, row, preprocessing, moves: [] as Move[] } as Graph;
  const state = (): State => ({
    id: lastState++,
    graph,
    moves: [],
    final: false,
    closure: undefined,
  });
  const live = liveBoxes(boxes);
  const after = new Map([...live].map((box) => [box, state()]));
  const entries = new Map<number, Move[]>();
  for (const box of live) {
    const { text, span } = boxes[box]!;
    const chains =
      box === FINAL ? [] : reporting(report, () => readBox(text, span, report, reading));
    const firsts = (chains ?? []).map(({ labels, output }) =>
      labels.reduceRight<Move | undefined>((rest, label, i) => {
        const next = rest ? { ...state(), moves: [rest] } : after.get(box)!;
        const move = {
          label,
          reads: READING.find((kind) => kind === label.kind),
          test: undefined,
          output: i === 0 ? output : undefined,
          box,
          next,
          callee: undefined,
          exits: undefined,
        };
        graph.moves.push(move);
        return move;
      }, undefined)!,
    );
    entries.set(box, firsts);
  }
  for (const [box, own] of after) {
    own.moves = boxes[box]!.next.flatMap((next) => entries.get(next) ?? []);
    own.final = boxes[box]!.next.includes(FINAL);
  }
  graph.start = { ...state(), moves: entries.get(INITIAL) ?? [] };
  return graph;
}

function readBox(
  text: string,
  span: Span,
  report: Report,
  { alphabet, preprocessing, known }: Reading,
): { labels: Label[]; output?: Output }[] {
  const whole = wholeBox(text);
  if (whole) return [{ labels: [whole] }];
  const { lines, output: written } = splitBox(text);
  const output = written ? readOutput(written, span) : undefined;
  return lines.map((line) => {
    const labels =
      known.get(line) ??
      inTokens(readLine(line, span), line, alphabet).map(
        (label) =>
          (preprocessing && label.kind === "mask" && PREPROCESSING.get(label.mask.either)) || label,
      );
    known.set(line, labels);
    for (const label of labels) {
      if (label.kind === "mask" && PREPROCESSING.has(label.mask.either))
        report.warn(
          "unsupported",
          span,
          t`<${label.mask.either}> belongs to Unitex's preprocessing; in a search, there as here, it is taken for a lemma`,
        );
    }
    if (labels[0]!.kind !== "call" || !output) return { labels, output };
    report.warn(
      "misplaced",
      span,
      t`the output of a box that calls ${line.trim()} is ignored, as in Unitex; put it in an <E> box before`,
    );
    return { labels };
  });
}

/** Cuts and joins the words of a box as an alphabet of the project cuts the text. */
function inTokens(labels: Label[], line: string, alphabet: Alphabet): Label[] {
  if (alphabet === UNICODE) return labels;
  const cut: Label[] = [];
  for (const label of labels) {
    const last = cut.at(-1);
    const isJoined =
      label.kind === "literal" && last?.kind === "literal" && line.includes(last.text + label.text);
    const text =
      label.kind !== "literal"
        ? ""
        : isJoined
          ? (cut.pop() as typeof label).text + label.text
          : label.text;
    for (let at = 0; at < text.length;)
      cut.push({ ...label, text: text.slice(at, (at = alphabet.tokenEnd(text, at))) } as Label);
    if (text === "") cut.push(label);
  }
  return cut;
}

export function spanOf(graph: Graph, { box }: Move): Span {
  return graph.boxes[box]!.span;
}

export function calleesOf({ moves }: Graph): Graph[] {
  return [...new Set(moves.flatMap(({ callee }) => callee ?? []))];
}
