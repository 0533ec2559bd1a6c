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

/** A mask that asks for a code or a lone name which no entry has, nor any tag that some graph writes. */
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
  const builtIn = [...written, ...builtInCodes(words), "PNC", "^", "$", "L"];
  const [seenAlone, seenAsCode] = [new Set(builtIn), new Set(builtIn)];
  const isNew = (seen: Set<string>, name: string): boolean => seen.size < seen.add(name).size;
  const isLemma = (name: string): boolean =>
    words.entriesOf(name).some(({ lemma }) => lemma === name);
  const isListed = (name: string): boolean =>
    words.dictionaries.some((each) =>
      each.some(name, ({ codes, lemma }) => codes.includes(name) || lemma === name),
    );
  for (const graph of graphs)
    for (const move of graph.moves) {
      if (move.label.kind !== "mask") continue;
      const warn = (message: string): void =>
        report.warn("matches-nothing", spanOf(graph, move), message);
      const { either: name, codes } = move.label.mask;
      if (name !== undefined && isNew(seenAlone, name) && !isLemma(name) && !isListed(name))
        warn(
          t`no dictionary has a code or a lemma ${name}, so <${name}> matches only a tag of the text`,
        );
      for (const code of codes)
        if (isNew(seenAsCode, code) && !words.hasCode(code))
          warn(
            code.includes("-")
              ? t`no dictionary has a code ${code}; to refuse a code, write ~ and not -`
              : t`no dictionary has a code ${code}, so only a tag of the text can have it`,
          );
    }
}

/**
 * As in Unitex, a name that is a code is no lemma: `<V>` does not take the Roman five. Only names in capitals are
 * looked for, since each costs a pass over the dictionaries.
 */
export function preferCodes(graphs: readonly Graph[], words: Words): void {
  const builtIn = new Set(builtInCodes(words));
  for (const { moves } of graphs)
    for (const { label } of moves) {
      if (label.kind !== "mask") continue;
      const name = label.mask.either;
      if (name === undefined || !/^[A-Z]+$/.test(name)) continue;
      if (builtIn.has(name) || words.hasCode(name))
        label.mask = { ...label.mask, either: undefined, codes: [name] };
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
