// Names in boxes that stand for nothing.
import type { Report } from "../compounds/diagnostic.ts";
import { CATEGORY } from "../features/values.ts";
import { t } from "../text/messages/messages.ts";
import { type Graph, spanOf } from "./network.ts";
import { DELA, type Words } from "./words.ts";

export function checkVariables(graphs: readonly Graph[], report: Report): void {
  const moves = graphs.flatMap((graph) => graph.moves);
  const set = new Set(
    moves.map(({ label, output }) =>
      label.kind === "open"
        ? label.name
        : label.kind === "mask" || label.kind === "meta"
          ? output?.sole
          : undefined,
    ),
  );
  for (const graph of graphs)
    for (const move of graph.moves)
      for (const name of move.output?.names ?? [])
        if (!set.has(name))
          report.warn(
            "unbound-variable",
            spanOf(graph, move),
            t`no box sets the variable ${name}, so it is empty`,
          );
}

/** A mask of one name that is neither a code nor a lemma, nor the code of a tag that some graph writes. */
export function checkMasks(
  graphs: readonly Graph[],
  others: readonly Graph[],
  words: Words,
  report: Report,
): void {
  const outputs = [...graphs, ...others].flatMap(({ boxes }) =>
    boxes.map(({ text }) => /\/.*/.exec(text)?.[0] ?? ""),
  );
  const written = new Set(outputs.join(" ").match(/(?<=[.+/])[\p{L}\d_]+/gu));
  const { features } = words.vocabulary?.language.schema ?? {};
  const builtIn = features
    ? [
        ...features[CATEGORY]!.values,
        ...features.map(({ name }) => name),
        ...[...DELA.values()].flatMap((codes) => codes.split(" ")),
      ]
    : [];
  const known = new Map([...written, ...builtIn, "PNC", "^", "$", "L"].map((name) => [name, true]));
  const isKnown = (name: string): boolean =>
    words.entriesOf(name).some(({ lemma }) => lemma === name) ||
    words.dictionaries.some((each) =>
      each.some(name, ({ codes, lemma }) => codes.includes(name) || lemma === name),
    );
  for (const graph of graphs) {
    for (const move of graph.moves) {
      const name = move.label.kind === "mask" ? move.label.mask.either : undefined;
      if (name === undefined || known.has(name)) continue;
      known.set(name, isKnown(name));
      if (!known.get(name))
        report.warn(
          "matches-nothing",
          spanOf(graph, move),
          t`no dictionary has a code or a lemma ${name}, so <${name}> matches only a tag of the text`,
        );
    }
  }
}
