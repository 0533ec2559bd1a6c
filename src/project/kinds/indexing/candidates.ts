import type { Sketch } from "../../../chart/sketch.ts";
import { type Compilation, compile } from "../../../compounds/compile/compile.ts";
import { Analyser } from "../../../compounds/match/analyser.ts";
import { isListFile } from "../../../compounds/notation/files.ts";
import { namesIn, type Target, targetNamed } from "../../../compounds/grammar.ts";
import { writeTermList } from "../../../compounds/notation/term-list.ts";
import { type Candidate, CandidateCounter } from "../../../indexing/candidates.ts";
import { rank, type RankedCandidate, shorterKeys, spellingKey } from "../../../indexing/ranking.ts";
import { bare } from "../../../text/fold.ts";
import { insertion, type TextEdit } from "../../editing/edits.ts";
import { openAsRule } from "../../editing/open-as-rule.ts";
import type { Place } from "../../views/corpus.ts";
import { remembered } from "../../views/scene.ts";
import { type Context, eachSentence, Kept, taggingInputs } from "./corpus.ts";

export interface CandidateRow extends RankedCandidate {
  /** The project has a term that is spelt so. */
  known: boolean;
}

const counted = new Kept<Map<string, Candidate>>();
const ranked = new WeakMap<object, { from: unknown; rows: RankedCandidate[] }>();

async function ranking(context: Context): Promise<RankedCandidate[]> {
  const { grammar } = context;
  const candidates = await counted.get(context, taggingInputs(context), function* () {
    const counter = new CandidateCounter(grammar);
    yield* eachSentence(context, (words, { text }) => counter.add(words, text.text));
    return counter.candidates;
  });
  if (ranked.get(grammar)?.from !== candidates)
    ranked.set(grammar, { from: candidates, rows: rank(candidates, grammar) });
  return ranked.get(grammar)!.rows;
}

export async function candidateRows(
  context: Context,
  search: string,
  first: number,
  last: number,
): Promise<{ length: number; rows: CandidateRow[] }> {
  const { scene } = context;
  const all = await ranking(context);
  const wanted = bare(spellingKey(search.trim()));
  const found = remembered(scene, "candidates", wanted, () =>
    wanted ? all.filter(({ term }) => bare(spellingKey(term)).includes(wanted)) : all,
  );
  const names = remembered(
    scene,
    "names",
    "",
    () => new Set(namesIn(scene.results.grammar).map(spellingKey)),
  );
  const rows = found.slice(first, last).map((row) => ({
    ...row,
    known: [row.term, ...row.forms].some((form) => names.has(spellingKey(form))),
  }));
  return { length: found.length, rows };
}

const TRIAL = "candidate.terms";
let lastTrial: Compilation | undefined;

/** The project's rules with one more term, listed, so that the metagrammar varies it. */
function trial({ scene: { results } }: Context, term: string): Compilation & { target?: Target } {
  const { sources, grammar } = results;
  const own = [...sources.texts].filter(
    ([path]) => !isListFile(path) && !sources.builtIn.has(path),
  );
  const files = [
    ...own.map(([path, text]) => ({ path, text })),
    { path: TRIAL, text: writeTermList([term], sources.language) },
  ];
  lastTrial = compile(files, { language: () => grammar.vocabulary.language, previous: lastTrial });
  return { ...lastTrial, target: lastTrial.grammar && targetNamed(lastTrial.grammar, term) };
}

export interface CandidateDetails {
  /** The term as it stands, then each way in which the metagrammar finds it varied. */
  groups: {
    title: string;
    count: number;
    contexts: (Place & { left: string; text: string; right: string })[];
  }[];
  /** Its head, the broader candidates, itself, and the narrower ones. */
  graph: Sketch;
}

const CONTEXTS = 8;
const CONTEXT_CHARACTERS = 45;
const NARROWER = 4;
const SENTENCES_AT_ONCE = 200;

export async function candidateDetails(
  context: Context,
  key: string,
): Promise<CandidateDetails | undefined> {
  const all = await ranking(context);
  const candidate = all.find((each) => each.key === key);
  if (!candidate) return undefined;
  const { grammar, target } = trial(context, candidate.term);
  const groups = new Map<string, CandidateDetails["groups"][number]>();
  const titleOf = (label: string): string =>
    grammar!.metarules.find(({ table, column }) => `${table} ${column}` === label)?.title ?? label;
  function* search(analyser: Analyser): Generator<number, void> {
    const { documents } = context.scene.results;
    for (const [i, { name, text, postings }] of documents.entries()) {
      for (const [{ matches }, offset] of analyser.inParts(text, SENTENCES_AT_ONCE, postings)) {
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
  if (grammar && target) await context.run(search(new Analyser(grammar, { targets: [target] })));
  const sorted = [...groups.values()].sort(
    (a, b) => Number(a.title !== "") - Number(b.title !== "") || b.count - a.count,
  );
  return { groups: sorted, graph: graphOf(candidate, all) };
}

function graphOf(candidate: RankedCandidate, all: readonly RankedCandidate[]): Sketch {
  const node = ({ term, frequency }: RankedCandidate, children: Sketch[] = []): Sketch => ({
    lines: [term, `${frequency}×`],
    children,
  });
  const narrower = all.filter(({ key }) => key.startsWith(`${candidate.key}\t`)).slice(0, NARROWER);
  const { beginnings } = shorterKeys(candidate.key);
  const broader = all
    .filter(({ key }) => beginnings.includes(key))
    .sort((a, b) => b.key.length - a.key.length);
  const own: Sketch = {
    ...node(
      candidate,
      narrower.map((each) => node(each)),
    ),
    look: "rule",
  };
  const top = broader.reduce((below, each) => node(each, [below]), own);
  return { lines: [beginnings[0]!], children: [top] };
}

/** The edits that make a candidate a rule, or a line of a list if no rule can have its name. */
export function acceptance(context: Context, term: string): TextEdit[] {
  const { sources, grammar, target } = trial(context, term);
  const edits = target ? openAsRule(sources, grammar, term) : [];
  if (!edits) return [];
  return edits.length > 0 ? edits : [insertion("discovered.terms", 0, writeTermList([term]))];
}
