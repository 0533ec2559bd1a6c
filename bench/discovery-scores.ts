import { readFileSync } from "node:fs";
import { languagesIn } from "../src/cli/languages.ts";
import { compile } from "../src/compounds/compile/compile.ts";
import { compilePhrases, packFiles } from "../src/indexing/compile.ts";
import { Pool, Ranking } from "../src/indexing/discovery.ts";
import { readGeneralLanguage } from "../src/indexing/general-language.ts";

const DECISIONS = 300;

const plain = (text: string): string => text.toLowerCase().replaceAll("’", "'");

/** The measures of TermEval 2020, and the terms that a reviewer finds who answers from the gold list. */
export function scoresOf(
  texts: string[],
  terms: string[],
  code: string,
  lexicons: URL,
): Record<string, number> {
  const language = languagesIn(lexicons)(code)!;
  const project = compile([{ path: "a.rules", text: `@language ${code};` }], {
    language: () => language,
  });
  const pool = new Pool(compilePhrases(packFiles(language, []), language).grammar!, project);
  const documents = texts.map((text) => ({ text: language.tokenise(text), opensDocument: true }));
  Array.from(
    pool.fill(
      documents,
      readGeneralLanguage(readFileSync(`generated/frequencies/${code}.txt`, "utf8")),
    ),
  );

  const gold = new Set(terms.map(plain));
  const isTerm = ({ forms }: { forms: string[] }): boolean =>
    forms.some((form) => gold.has(plain(form)));
  const first = new Ranking(pool, { held: [], rejected: [] });
  const best = (count: number): { forms: string[] }[] =>
    Array.from({ length: count }, (_, place) => first.describe(place));
  const forms = new Set(best(first.proposed).flatMap((each) => each.forms.map(plain)));
  const right = [...forms].filter((form) => gold.has(form)).length;

  const decisions = { held: [] as string[], rejected: [] as string[] };
  for (let i = 0; i < DECISIONS; i++) {
    const ranking = new Ranking(pool, decisions);
    const next = ranking.describe(ranking.members.findIndex((member) => !ranking.isHeld(member)));
    const [form] = next.forms as [string];
    if ([...decisions.held, ...decisions.rejected].includes(form))
      throw new Error(`"${form}" came again`);
    (isTerm(next) ? decisions.held : decisions.rejected).push(form);
  }
  return {
    proposed: first.proposed,
    f1: Number(((2 * right) / (forms.size + gold.size)).toFixed(3)),
    firstHundred: best(100).filter(isTerm).length,
    withoutLearning: best(DECISIONS).filter(isTerm).length,
    withLearning: decisions.held.length,
  };
}
