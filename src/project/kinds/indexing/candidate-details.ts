import type { Sketch } from "../../../chart/sketch.ts";
import type { Analyser } from "../../../compounds/match/analyser.ts";
import type { Member, Pool } from "../../../indexing/pool.ts";
import { trial } from "../../../indexing/variants.ts";
import type { Place } from "../../views/corpus.ts";
import { rankingOf } from "./candidates.ts";
import type { Context } from "./corpus.ts";

export interface CandidateDetails {
  /** The term as it stands, then each way in which the metagrammar finds it varied. */
  groups: {
    title: string;
    count: number;
    contexts: (Place & { left: string; text: string; right: string })[];
  }[];
  /** The broader candidates, itself, and the narrower ones. */
  graph: Sketch;
}

const CONTEXTS = 8;
const CONTEXT_CHARACTERS = 45;
const [BROADER, NARROWER] = [3, 4];
const SENTENCES_AT_ONCE = 200;

export async function candidateDetails(
  context: Context,
  key: string,
): Promise<CandidateDetails | undefined> {
  const { pool } = await rankingOf(context);
  const member = pool.withKey(key);
  if (!member) return undefined;
  const { grammar, analyser } = trial(context.scene.results, [pool.termOf(member)]);
  const groups = new Map<string, CandidateDetails["groups"][number]>();
  const titleOf = (label: string): string =>
    grammar!.metarules.find(({ table, column }) => `${table} ${column}` === label)?.title ?? label;
  function* search(analyser: Analyser): Generator<number, void> {
    const { documents } = context.scene.results;
    for (const [i, { name, text, postings }] of documents.entries()) {
      for (const [{ matches }, offset] of analyser.inParts(text, SENTENCES_AT_ONCE, { postings })) {
        for (const { start, end, via } of matches) {
          const title = [...new Set(via.map(titleOf))].join(", ");
          const group =
            groups.get(title) ?? groups.set(title, { title, count: 0, contexts: [] }).get(title)!;
          if (group.count++ >= CONTEXTS) continue;
          const cut = (from: number, to: number): string => text.text.slice(Math.max(0, from), to);
          group.contexts.push({
            document: name,
            start,
            end,
            left: cut(start - CONTEXT_CHARACTERS, start),
            text: cut(start, end),
            right: cut(end, end + CONTEXT_CHARACTERS),
          });
        }
        yield (i + offset / text.text.length) / documents.length;
      }
    }
  }
  if (analyser) await context.run(search(analyser));
  const sorted = [...groups.values()].sort(
    (a, b) => Number(a.title !== "") - Number(b.title !== "") || b.count - a.count,
  );
  return { groups: sorted, graph: graphOf(member, pool) };
}

function graphOf(member: Member, pool: Pool): Sketch {
  const node = (each: Member, children: Sketch[] = []): Sketch => ({
    lines: [pool.termOf(each), `${each.frequency}×`],
    children,
  });
  const narrower = pool.best.filter((each) => pool.broaderThan(each) === member).slice(0, NARROWER);
  let top: Sketch = {
    ...node(
      member,
      narrower.map((each) => node(each)),
    ),
    look: "rule",
  };
  for (
    let above = pool.broaderThan(member), n = 0;
    above && n < BROADER;
    above = pool.broaderThan(above), n++
  )
    top = node(above, [top]);
  return top;
}
