import type { Sketch } from "../../../chart/sketch.ts";
import { Misread } from "../../../statements/cursor.ts";
import type { Description, SentenceGrammar } from "../../../sentences/description.ts";
import { Graph, Layout } from "../../../sentences/graph.ts";
import type { Move } from "../../../sentences/model.ts";
import type { ParseOptions } from "../../../sentences/options.ts";
import { type Parse, SentenceParser } from "../../../sentences/parse.ts";
import { settle } from "../../../sentences/settle.ts";
import { showAtoms } from "../../../sentences/xmg/atoms.ts";
import { descriptionsOf } from "../../../sentences/xmg/describe.ts";
import { locale, t } from "../../../text/messages/messages.ts";
import { remembered } from "../../views/scene.ts";
import type { KindContext } from "../kind.ts";
import { sketchesOf } from "./sketch.ts";
import { meaningOf, showLiteral } from "../../../sentences/meaning.ts";
import { oneLine } from "../../../text/lines.ts";

type Context = KindContext<SentenceGrammar>;

const MOST_SENTENCES = 200;

export function corpusSentences({ scene, grammar }: Context): string[] {
  const own = scene.results.documents.flatMap(({ text: { text, starts, sentences } }) =>
    Array.from(sentences.subarray(0, Math.min(MOST_SENTENCES, sentences.length - 1)), (first, i) =>
      oneLine(text.slice(starts[first], starts[sentences[i + 1]!])).trim(),
    ),
  );
  return [...new Set([...own, ...grammar.examples.map(({ text }) => text)])].slice(
    0,
    MOST_SENTENCES,
  );
}

async function parsed(
  { grammar, scene, run }: Context,
  text: string,
  options: ParseOptions,
): Promise<Parse> {
  const kept = remembered<{ parse?: Parse }>(
    scene,
    "parse",
    JSON.stringify([text, options]),
    () => ({}),
  );
  return (kept.parse ??= await run(
    new SentenceParser(grammar, scene.results.grammar).parseAsOne(text, options),
  ));
}

export async function parseView(
  context: Context,
  text: string,
  options: ParseOptions,
): Promise<Pick<Parse, "status" | "causes"> & { trees: number; counts: [string, string][] }> {
  const { status, causes, models, counts } = await parsed(context, text, options);
  return {
    status,
    causes,
    trees: models.length,
    counts: counts.map(({ filter, selections }) => [filter, selections.toLocaleString(locale())]),
  };
}

export interface StepView {
  index: number;
  length: number;
  caption: string;
  /** The offers and needs that wait. */
  active: number;
  sketches: Sketch[];
  /** Of the whole parse. */
  meaning: string[];
}

/** A step on the way to a tree, or to the nearest attempt. Past the last, it is the last. */
export async function stepView(
  context: Context,
  text: string,
  options: ParseOptions,
  tree: number,
  step: number,
  whole: boolean,
): Promise<StepView | undefined> {
  const { models, attempt } = await parsed(context, text, options);
  const model = models[tree] ?? models[0] ?? attempt;
  if (!model) return undefined;
  const { layout } = model.graph;
  const shifts = model.moves.some(({ kind }) => kind === "shift");
  const moves: Move[] = shifts
    ? model.moves
    : [{ kind: "shift", owner: layout.selection.length - 1 }, ...model.moves];
  const index = Math.min(step, moves.length - 1);
  const move = moves[index]!;
  let graph = new Graph(layout);
  let read = 0;
  for (const each of moves.slice(0, index + 1)) {
    if (each.kind === "shift") read = each.owner;
    else if (each.kind === "merge")
      for (const node of each.nodes) graph.merge(each.nodes[0]!, node);
    settle(graph);
  }
  if (index === moves.length - 1) graph = model.graph;
  const nameOf = (node: number): string => {
    const { name, owner } = layout.nodes[node]!;
    return owner === 0 ? t`the start` : t`${name} of “${layout.selection[owner]!.word}”`;
  };
  const { word, description } = layout.selection[read]!;
  const caption =
    move.kind === "shift"
      ? shifts
        ? t`Read “${word}” as ${description.name}`
        : t`Take a description for each word`
      : move.kind === "merge"
        ? t`Merge ${move.nodes.map(nameOf).join(t` with `)}`
        : t`Leave ${nameOf(move.nodes[0]!)} unsaturated`;
  const limit = layout.firsts[read + 1];
  const sketches = sketchesOf(graph, context.grammar.features, {
    limit,
    whole,
    marked: move.kind === "shift" || graph === attempt?.graph ? [] : move.nodes,
  });
  return {
    index,
    length: moves.length,
    caption,
    active: graph.countActive(limit),
    sketches,
    meaning: model === attempt ? [] : meaningOf(model),
  };
}

export interface ClassView {
  name: string;
  length: number;
  fault?: string;
  shown?: { name: string; notes: string[]; sketches: Sketch[] };
}

/** One of the descriptions of the class at a place in a file. */
export function classAt(
  { grammar: { metagrammar, features }, scene }: Context,
  file: string,
  offset: number,
  index: number,
): ClassView | undefined {
  const own = [...metagrammar.classes.values()].find(
    ({ span }) => span.file === file && span.from <= offset && offset <= span.to,
  );
  if (!own) return undefined;
  const name = own.name.text;
  try {
    const all = remembered(scene, "class", name, (): Description[] =>
      descriptionsOf(metagrammar, features, own),
    );
    const description = all[Math.min(index, all.length - 1)];
    if (!description) return { name, length: 0 };
    const { nodes, values, face, semantics, precedences } = description;
    const graph = new Graph(
      new Layout([{ id: 0, description, values, word: "", from: 0, to: 0 }], features.length),
    );
    const notes = [
      ...face
        .map(({ name: feature, atoms }) => `${feature} = ${showAtoms(atoms)}`)
        .filter((note) => !note.endsWith("= ?")),
      ...precedences.map(
        ({ left, right, immediate }) =>
          `${nodes[left]!.name} ${immediate ? ">>" : ">>+"} ${nodes[right]!.name}`,
      ),
      ...semantics.map((each) => showLiteral(each)),
    ];
    return {
      name,
      length: all.length,
      shown: {
        name: description.name,
        notes,
        sketches: sketchesOf(graph, features, { whole: true }),
      },
    };
  } catch (error) {
    if (error instanceof Misread) return { name, length: 0, fault: error.message };
    throw error;
  }
}
