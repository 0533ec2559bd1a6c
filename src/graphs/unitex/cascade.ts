// Graphs applied one after the other, each to the text as the ones before have left it.
import type { Match, Shortfall } from "../../compounds/match/analyser.ts";
import { oneLine } from "../../text/lines.ts";
import { t } from "../../text/messages/messages.ts";
import type { Locator } from "../locator.ts";
import type { Graph } from "../network.ts";
import type { Surroundings } from "../passage.ts";
import type { StageLine } from "./csc.ts";
import type { TaggedText } from "./tagged-text.ts";

export interface Stage extends Omit<StageLine, "path"> {
  graph: Graph;
}

export interface Cascade {
  name: string;
  path: string;
  stages: Stage[];
}

export interface Outcome {
  text: TaggedText;
  /** What each stage changed, in offsets of the original. */
  matches: Match[];
  shortfalls: Shortfall[];
}

/** A repeated stage that matches its own output may double the text each time. Its first result may grow this much. */
const GROWTH = { factor: 4, characters: 100_000 };

/** What is known of the original, in the offsets of a text made from it. */
export function surroundingsOf(
  text: TaggedText,
  original: Surroundings,
  hasOwnSentences: boolean,
): Surroundings {
  const sentences = text.movedStarts((!hasOwnSentences && original.sentences) || new Set());
  return { ...original, sentences, terms: text.moved(original.terms ?? []) };
}

export function applyStages(
  locator: Locator,
  stages: readonly Stage[],
  first: TaggedText,
  surroundings: (text: TaggedText) => Surroundings,
): Outcome {
  const outcome: Outcome = { text: first, matches: [], shortfalls: [] };
  for (const { graph, mode, times } of stages) {
    let longest = Infinity;
    for (let time = 0; time < times; time++) {
      const { text } = outcome;
      const found = locator.locate(
        [graph],
        text.text,
        { output: mode, policy: "all", apart: true },
        surroundings(text),
      );
      for (const each of found.shortfalls)
        outcome.shortfalls.push({ ...each, start: text.placeOf(each.start) });
      const changes = changesAmong(found.matches, text.text);
      if (changes.length === 0) break;
      const length = changes.reduce(
        (sum, { start, end, output }) => sum + output!.length - (end - start),
        text.text.length,
      );
      if (time === 0) longest = GROWTH.factor * length + GROWTH.characters;
      if (length > longest) {
        // The first changes may lie in the margin of a stretch, of which nothing is reported.
        const { id, term, start } = changes[changes.length >> 1]!;
        const message = t`the stage ${term} lengthens the text without end, and is not repeated further`;
        outcome.shortfalls.push({ id, term, start: text.placeOf(start), message });
        break;
      }
      for (const match of changes)
        outcome.matches.push({ ...match, ...text.origin(match.start, match.end) });
      outcome.text = text.rewritten(changes, graph.name);
    }
  }
  return outcome;
}

/** Of two that overlap, the first is taken, then the longer, then the shortest output that changes something. */
function changesAmong(matches: readonly Match[], text: string): Match[] {
  const isIdle = ({ start, end, output }: Match): boolean =>
    oneLine(output!) === oneLine(text.slice(start, end));
  let end = 0;
  return matches
    .toSorted(
      (a, b) =>
        a.start - b.start ||
        b.end - a.end ||
        Number(isIdle(a)) - Number(isIdle(b)) ||
        a.output!.length - b.output!.length,
    )
    .filter((match) => match.start >= end && (end = match.end) > 0 && !isIdle(match));
}
