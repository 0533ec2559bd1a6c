import type { AdvisedMatch, Passage } from "../../project/views/corpus.ts";

/** A stretch of a passage that the same matches cover from end to end. */
export interface Segment {
  start: number;
  text: string;
  /** Shortest first. A match keeps one lane along its length, under any shorter ones that it holds. */
  covers: { match: AdvisedMatch; lane: number }[];
}

export function segmentsOf({ start, text, matches }: Passage): Segment[] {
  const laned: Segment["covers"] = [];
  for (const match of matches.toSorted((a, b) => a.end - a.start - (b.end - b.start))) {
    const taken = laned.filter(
      (other) => other.match.start < match.end && other.match.end > match.start,
    );
    laned.push({ match, lane: Math.max(-1, ...taken.map(({ lane }) => lane)) + 1 });
  }
  const end = start + text.length;
  const edges = matches
    .flatMap((match) => [match.start, match.end])
    .filter((edge) => edge > start && edge < end);
  const cuts = [...new Set([start, ...edges, end])].sort((a, b) => a - b);
  return cuts.slice(1).map((to, i) => {
    const from = cuts[i]!;
    const covers = laned.filter(({ match }) => match.start <= from && match.end >= to);
    return { start: from, text: text.slice(from - start, to - start), covers };
  });
}

export type MatchKind = "base" | "variant" | "doubtful" | "misused";

export function kindOf({
  via,
  doubtful,
  advice,
}: Pick<AdvisedMatch, "via" | "doubtful" | "advice">): MatchKind {
  if (advice !== undefined) return "misused";
  return doubtful ? "doubtful" : via.length > 0 ? "variant" : "base";
}
