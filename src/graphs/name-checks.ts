// What the names in boxes stand for, and those that stand for nothing.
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
  const known = new Map(
    [...written, ...builtInCodes(words), "PNC", "^", "$", "L"].map((name) => [name, true]),
  );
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

/**
 * As in Unitex, a name that is a code is no lemma: `<V>` does not take the Roman five. Only names in capitals are
 * looked for, since each costs a pass over the dictionaries.
 */
export function preferCodes(graphs: readonly Graph[], words: Words): void {
  const known = new Map(builtInCodes(words).map((name) => [name, true]));
  const isCode = (name: string): boolean =>
    words.dictionaries.some((each) => each.some(name, ({ codes }) => codes.includes(name)));
  for (const { moves } of graphs)
    for (const { label } of moves) {
      if (label.kind !== "mask") continue;
      const name = label.mask.either;
      if (name === undefined || !/^[A-Z]+$/.test(name)) continue;
      if (!known.has(name)) known.set(name, isCode(name));
      if (known.get(name)) label.mask = { ...label.mask, either: undefined, codes: [name] };
    }
}

function builtInCodes({ vocabulary }: Words): string[] {
  const { features } = vocabulary?.language.schema ?? {};
  return features
    ? [
        ...features[CATEGORY]!.values,
        ...features.map(({ name }) => name),
        ...[...DELA.values()].flatMap((codes) => codes.split(" ")),
      ]
    : [];
}
