import { namesIn } from "../../../compounds/grammar.ts";
import { generalLanguage } from "../../../indexing/general-language.ts";
import { Pool } from "../../../indexing/pool.ts";
import { type RankedCandidate, Ranking } from "../../../indexing/ranking.ts";
import { bare, fold } from "../../../text/fold.ts";
import { remembered } from "../../views/scene.ts";
import { type Context, Kept, taggingInputs } from "./corpus.ts";

export interface CandidateQuery {
  show: "waiting" | "known";
  minWords: number;
  search: string;
}

export interface CandidateRow extends Omit<RankedCandidate, "reasons"> {
  reasons: ReturnType<RankedCandidate["reasons"]>;
}

const pools = new Kept<Pool>();

export async function rankingOf(context: Context): Promise<{ pool: Pool; ranking: Ranking }> {
  const { grammar, scene } = context;
  const { results } = scene;
  const general = await generalLanguage(results.sources.language);
  const pool = await pools.get(context, taggingInputs(context), () =>
    new Pool(grammar, results).fill(
      results.documents.map(({ text }) => ({ text, opensDocument: true })),
      general,
    ),
  );
  const decisions = { held: namesIn(results.grammar), rejected: grammar.lists.dismiss };
  return { pool, ranking: remembered(scene, "ranking", "", () => new Ranking(pool, decisions)) };
}

export async function candidateRows(
  context: Context,
  query: CandidateQuery,
  first: number,
  last: number,
): Promise<{ length: number; proposed: number; known: number; rows: CandidateRow[] }> {
  const { pool, ranking } = await rankingOf(context);
  const plain = (text: string): string => bare(fold(text).toLowerCase());
  const wanted = plain(query.search.trim());
  const places = remembered(context.scene, "candidates", JSON.stringify(query), () =>
    [...ranking.members.keys()].filter((place) => {
      const member = ranking.members[place]!;
      return (
        ranking.isHeld(member) === (query.show === "known") &&
        member.candidate.words.length >= query.minWords &&
        (!wanted || plain(`${pool.termOf(member)} ${member.kin?.acronym ?? ""}`).includes(wanted))
      );
    }),
  );
  return {
    length: places.length,
    proposed: places.findLastIndex((place) => place < ranking.proposed) + 1,
    known: ranking.held,
    rows: places.slice(first, last).map((place) => {
      const row = ranking.describe(place);
      return { ...row, reasons: row.reasons() };
    }),
  };
}
