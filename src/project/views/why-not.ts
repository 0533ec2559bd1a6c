import type { Span } from "../../compounds/diagnostic.ts";
import { type Grammar, idOf, ruleNamed, targetNamed } from "../../compounds/grammar.ts";
import { printTerm } from "../../compounds/notation/print.ts";
import { Analyser } from "../../compounds/match/analyser.ts";
import { objectionTo } from "../../compounds/match/objections.ts";
import { rejectionOf } from "../../compounds/match/settle.ts";
import type { Attempt, Obstacle } from "../../compounds/why-not/attempts.ts";
import { pointsOf, whyNot } from "../../compounds/why-not/why-not.ts";
import { CATEGORY } from "../../features/values.ts";
import { sentenceAt, type TokenisedText } from "../../lexicon/language.ts";
import type { Arc } from "../../lexicon/lattice.ts";
import { oneLine } from "../../text/lines.ts";
import { named, t } from "../../text/messages/messages.ts";
import type { Fix } from "../editing/edits.ts";
import { fixesFor } from "../editing/fixes.ts";
import { documentNamed, type Place, wordsAt, type WordReadings } from "./corpus.ts";
import type { Scene } from "./scene.ts";

/** Words to explain: those at `place` in the corpus if it is given, or else `text`. */
export interface Question {
  text: string;
  place?: Place;
  /** Empty to try the nearest terms. */
  term: string;
}

export interface Explanation {
  /** Set instead of the rest when the question cannot be answered. */
  problem?: string;
  words: WordReadings[];
  attempts: {
    term: string;
    via: string[];
    read: string;
    /** None if the term does match. */
    reasons: { message: string; span?: Span; fixes: Fix[] }[];
  }[];
}

const MOST_WORDS = 30;

export function explanation(
  { results }: Scene,
  { text: typed, place, term }: Question,
): Explanation {
  const { grammar, sources } = results;
  const refuse = (problem: string): Explanation => ({ problem, words: [], attempts: [] });
  const inCorpus = place && documentNamed(results, place.document)?.text;
  const text = inCorpus ?? grammar.vocabulary.language.tokenise(typed);
  const points = inCorpus
    ? pointsOf(grammar, text, place.start, place.end)
    : pointsOf(grammar, text, 0, typed.length);
  const rule = ruleNamed(grammar, term);
  if (term.trim() !== "" && !rule) return refuse(t`There is no rule <${term}>.`);
  if (points.length === 0) return refuse(t`There is no word here.`);
  if (points.length > MOST_WORDS) return refuse(t`Ask about ${MOST_WORDS} words at most.`);

  const quote = (start: number, end: number): string => oneLine(text.text.slice(start, end));
  const attempts = whyNot(grammar, points, rule).map(({ term, via, start, end, obstacles }) => ({
    term,
    via,
    read: quote(start, end),
    reasons: [
      ...obstacles.map((obstacle) => ({
        ...describe(obstacle, grammar, quote),
        fixes: fixesFor(obstacle, grammar, sources),
      })),
      ...(obstacles.every(({ kind }) => kind === "leftover")
        ? exclusions({ term, via, start, end }, text, grammar)
        : []),
    ],
  }));
  return { words: wordsAt(points, grammar), attempts };
}

/** What keeps out words that the rule does match, if anything. */
function exclusions(
  attempt: Pick<Attempt, "term" | "via" | "start" | "end">,
  tokenised: TokenisedText,
  grammar: Grammar,
): Explanation["attempts"][number]["reasons"] {
  const { text } = tokenised;
  const target = targetNamed(grammar, attempt.term)!;
  const match = { ...attempt, id: idOf(target) };
  const analyser = new Analyser(grammar, { targets: [target] });
  const { matches } = analyser.analyse(tokenised, [sentenceAt(tokenised, match.start)]);
  const objection = objectionTo(match, matches, 0, text, grammar);
  if (objection) return [{ message: objection, fixes: [] }];
  const decision = rejectionOf(match, text, grammar);
  if (!decision) return [];
  const { wording, span } = decision;
  const fix = { title: t`Undo the decision`, edits: [{ ...span, insert: "" }] };
  return [{ message: t`"${wording}" was rejected in review`, span, fixes: [fix] }];
}

function describe(
  obstacle: Obstacle,
  grammar: Grammar,
  quote: (start: number, end: number) => string,
): { message: string; span?: Span } {
  switch (obstacle.kind) {
    case "feature":
      return { message: obstacle.cause.message, span: obstacle.cause.span };
    case "leftover":
      return { message: t`"${quote(obstacle.start, obstacle.end)}" is not part of the term` };
    case "missing": {
      const { term, found } = obstacle;
      const expected = printTerm(term, grammar.schema);
      const there = found
        ? `"${found.word.key}"${natureOf(found, term.block[CATEGORY]?.allow ?? 0, grammar)}`
        : t`no more words`;
      return { message: t`missing word: expected ${expected}, found ${there}`, span: term.span };
    }
    case "column": {
      const { rule, table, column, title, marked, off } = obstacle.refusal;
      const name = `${table} ${column}${title ? ` (${named(title)})` : ""}`;
      const links = obstacle.parameters.map(({ lemma }) => `"${lemma}"`).join(t` and `);
      const inRow = t`${marked ? t`is marked -` : t`is not`} in the row of <${rule.name}>`;
      const refusal = off ? t`is switched off` : inRow;
      const span =
        rule.row?.cells.find((cell) => cell.column === column)?.span ??
        rule.row?.span ??
        rule.nameSpan;
      return {
        message: t`column ${name} ${refusal}${links && t`, and nothing links the term to ${links}`}`,
        span,
      };
    }
  }
}

/** What a word is, when a category was wanted that it does not have. */
function natureOf({ word: { readings, open } }: Arc, wanted: number, { schema }: Grammar): string {
  if (wanted === 0 || open & wanted || open === 0) return "";
  const barred = readings.find(({ values }) => values[CATEGORY]! & wanted);
  const why = barred?.discarded
    ? t`was discarded by the tagger, as unlikely among the words around it`
    : t`is too rare for an open category`;
  const aside = barred
    ? t`; its reading as ${schema.gloss(CATEGORY, barred.values[CATEGORY]!)} ${why}`
    : "";
  return ` (${schema.gloss(CATEGORY, open)}${aside})`;
}
