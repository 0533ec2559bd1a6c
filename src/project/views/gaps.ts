// The labels that a termbase lacks in another language, for the review screen.
import type { Lessons } from "../../transfer/gaps/learn.ts";
import type { Proposal } from "../../transfer/gaps/propose.ts";
import type { Gap, Labels } from "../gaps.ts";
import { remembered, type Scene } from "./scene.ts";

export interface GapRow extends Gap {
  proposals: (Proposal & { attested: number })[];
}

/** What takes seconds, and stays the same from one decision to the next. */
let read:
  | { kept: (string | undefined)[]; labels: Promise<Labels>; lessons: Map<string, Lessons> }
  | undefined;

async function termbasesOf({
  results: { grammar, texts },
}: Scene): Promise<NonNullable<typeof read>> {
  const { keptTexts, labelsOf } = await import("../gaps.ts");
  const kept = keptTexts(grammar, texts);
  if (read?.kept.length !== kept.length || read.kept.some((text, i) => text !== kept[i]))
    read = { kept, labels: labelsOf(kept), lessons: new Map() };
  return read;
}

export async function gapLanguages(scene: Scene): Promise<string[]> {
  const { otherLanguages } = await import("../gaps.ts");
  return otherLanguages(scene.results.grammar, await (await termbasesOf(scene)).labels);
}

/** A gap that has been filled keeps its row. */
export async function gapRows(
  scene: Scene,
  to: string,
  first: number,
  last: number,
): Promise<{ length: number; waiting: number; rows: GapRow[] }> {
  const { grammar, documents } = scene.results;
  const [{ gapsOf, lessonsOf }, { propose }, { Attestations }, { labels: reading, lessons }] =
    await Promise.all([
      import("../gaps.ts"),
      import("../../transfer/gaps/propose.ts"),
      import("../../transfer/gaps/attested.ts"),
      termbasesOf(scene),
    ]);
  const labels = await reading;
  const { pairs, gaps } = remembered(scene, "gaps", to, () => gapsOf(grammar, labels, to));
  if (!lessons.has(to)) lessons.set(to, lessonsOf(grammar, pairs, to, await scene.language?.(to)));
  const rows = gaps
    .slice(first, last)
    .map((gap) => ({ ...gap, proposals: propose(lessons.get(to)!, gap.text) }));
  const attestations = new Attestations(
    rows.flatMap(({ proposals }) => proposals.map(({ text }) => text)),
  );
  for (const { text } of documents) attestations.read(text.text, true);
  return {
    length: gaps.length,
    waiting: gaps.filter(({ accepted }) => !accepted).length,
    rows: rows.map((row) => ({ ...row, proposals: attestations.ranked(row.proposals) })),
  };
}
