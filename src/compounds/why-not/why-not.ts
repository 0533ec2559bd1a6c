import { CATEGORY } from "../../features/values.ts";
import { sentenceAt, type TokenisedText } from "../../lexicon/language.ts";
import { buildLattice, type Point } from "../../lexicon/lattice.ts";
import { bare } from "../../text/fold.ts";
import { asRule, type Grammar, isListed, type Target, targets } from "../grammar.ts";
import { descendants, formsOf, type Rule, ruleKey } from "../model.ts";
import { leavesOf } from "../terms/phrase.ts";
import { type Attempt, attemptsOf, byCloseness } from "./attempts.ts";
import { PermissiveGrammar } from "./permissive.ts";

/** Rules tried, of those that share the most words with the question. */
const RULES_TRIED = 40;
const SHOWN = 4;

/** The points of the words that a stretch of text touches, up to the end of its first sentence. */
export function pointsOf(
  grammar: Grammar,
  text: TokenisedText,
  start: number,
  end: number,
): Point[] {
  for (
    let sentence = Math.max(0, sentenceAt(text, start));
    sentence < text.sentences.length - 1;
    sentence++
  ) {
    const points = buildLattice(text, sentence, grammar.vocabulary);
    const touched = points.flatMap((point, i) =>
      point.arcs[0] && point.arcs[0].end > start && point.arcs[0].start < end ? [i] : [],
    );
    if (touched.length > 0)
      return points.slice(touched[0], points.indexOf(points[touched.at(-1)!]!.arcs[0]!.target) + 1);
    if (points[0]!.offset >= end) break;
  }
  return [];
}

/** The closest attempts on some words: of one rule if it is given, or else one each of the nearest. */
export function whyNot(grammar: Grammar, points: readonly Point[], rule?: Rule): Attempt[] {
  const rules = rule
    ? [rule]
    : nearestTargets(grammar, points).map((each) => asRule(grammar, each));
  const permissive = new PermissiveGrammar(grammar, rules);
  if (!rule) {
    const best = rules.flatMap(
      (each) =>
        attemptsOf(each, permissive, points).find(
          ({ named, obstacles }) => named > 0 || obstacles.length === 0,
        ) ?? [],
    );
    return best.sort(byCloseness).slice(0, SHOWN);
  }
  const attempts = attemptsOf(rule, permissive, points);
  const [closest] = attempts;
  if (closest?.obstacles.length === 0) return [closest];
  const seen = new Set<string>();
  return attempts
    .filter((attempt) => attempt.distance - attempt.named <= closest!.distance - closest!.named)
    .filter(({ via }) => !seen.has(via.join()) && seen.add(via.join()))
    .slice(0, SHOWN);
}

function nearestTargets(grammar: Grammar, points: readonly Point[]): Target[] {
  const { open } = grammar.vocabulary.language;
  const words = points.slice(0, -1).flatMap((point) => point.arcs.map(({ word }) => word));
  const content = words.filter(({ readings }) =>
    readings.some(({ values, rare }) => !rare && values[CATEGORY]! & open),
  );
  const keys = new Set(
    content.flatMap(({ key, readings }) => [key, ...readings.map(({ lemma }) => lemma)].map(bare)),
  );

  const shared = new Map<Target, Set<string>>();
  const wordsOf = (rule: Target): Set<string> => {
    let found = shared.get(rule);
    if (found) return found;
    shared.set(rule, (found = new Set()));
    const own = isListed(rule)
      ? leavesOf(rule.phrase)
      : rule.variants.flatMap(({ body }) => descendants(body));
    for (const term of own) {
      let names: string[] = [];
      if (term.kind === "call") names = [...wordsOf(grammar.rules.get(ruleKey(term.rule))!)];
      else if (term.kind === "literal") names = [term.text];
      else if (term.kind === "word")
        names = term.guess
          ? formsOf(term, grammar.vocabulary).map(({ form }) => form)
          : [term.lemma];
      for (const name of names.map(bare)) if (keys.has(name)) found.add(name);
    }
    return found;
  };
  const all = targets(grammar);
  // In a small grammar, rules made of open categories alone are worth trying too.
  const sharing = all.length <= RULES_TRIED ? all : all.filter((rule) => wordsOf(rule).size > 0);
  return sharing.sort((a, b) => wordsOf(b).size - wordsOf(a).size).slice(0, RULES_TRIED);
}
