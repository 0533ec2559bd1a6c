// What the text around them, the termbase and its decisions make of the matches, whichever engine found them.
import { bare, fold } from "../../text/fold.ts";
import { about } from "../concepts.ts";
import type { Grammar } from "../grammar.ts";
import type { Decision } from "../notation/syntax.ts";
import { STATUSES } from "../terms/concept.ts";
import { tidied, wordingOf } from "../terms/wording.ts";
import type { Match } from "./findings.ts";
import { objectionTo, type Placed } from "./objections.ts";
import { bySimplicity } from "./solutions.ts";

/**
 * Leaves out the matches that the text objects to, and the wordings that were rejected. Where several
 * terms of a concept match the same words, keeps the one that fits best, so that the concept counts
 * once. The matches are in text order.
 */
export function settled(matches: Match[], text: string, grammar: Grammar): Match[] {
  const allowed = matches.filter(
    (match, at) =>
      !objectionTo(match, matches, at + 1, text, grammar) &&
      !(grammar.rejections.size > 0 && rejectionOf(match, text, grammar)),
  );
  if (!grammar.terms.hasSynonyms) return allowed;
  const kept: Match[] = [];
  let firstHere = 0;
  for (const match of allowed) {
    if (kept[firstHere]?.start !== match.start || kept[firstHere]!.end !== match.end)
      firstHere = kept.length;
    let rival = firstHere;
    while (
      rival < kept.length &&
      about(grammar, kept[rival]!).concept !== about(grammar, match).concept
    )
      rival++;
    if (rival < kept.length) {
      if (byFit(kept[rival]!, match, text, grammar) <= 0) continue;
      kept.splice(rival, 1);
    }
    kept.push(match);
  }
  return kept;
}

/**
 * The decision that rejects a match. It holds for every inflection of a variant. A mere inflection of
 * the term, such as `marchés de travaux`, is rejected only as it is spelt.
 */
export function rejectionOf(match: Placed, text: string, grammar: Grammar): Decision | undefined {
  const rejected = grammar.rejections.get(about(grammar, match).concept);
  if (!rejected) return undefined;
  const words = text.slice(match.start, match.end);
  const decisions = rejected.get(wordingOf(words, grammar.vocabulary));
  return decisions?.find(({ wording }) => match.via.length > 0 || isSpelt(words, wording));
}

function isSpelt(words: string, name: string): boolean {
  return bare(fold(tidied(words))) === bare(fold(tidied(name)));
}

/** The simpler derivation, then the term that is spelt as the text is, then the more recommended. */
function byFit(a: Match, b: Match, text: string, grammar: Grammar): number {
  const words = text.slice(a.start, a.end);
  const rank = (match: Match): number =>
    STATUSES.indexOf(about(grammar, match).status ?? "admitted");
  return (
    Number(a.doubtful) - Number(b.doubtful) ||
    a.via.length - b.via.length ||
    Number(isSpelt(words, b.term)) - Number(isSpelt(words, a.term)) ||
    rank(a) - rank(b) ||
    bySimplicity(a, b)
  );
}
