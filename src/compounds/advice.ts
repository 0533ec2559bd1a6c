// Deprecated terms in a text, and what to write instead.
import { agrees, GENDER, NUMBER } from "../features/values.ts";
import { capitalise, isCapitalised } from "../text/fold.ts";
import { named, t } from "../text/messages/messages.ts";
import { about, recommended, relationIn } from "./concepts.ts";
import { inflectTerm } from "./generate/inflect-term.ts";
import type { Grammar } from "./grammar.ts";
import { isOfTerm, type Match } from "./match/findings.ts";
import { isDeprecated } from "./terms/concept.ts";
import { tidied } from "./terms/wording.ts";

export interface Advice {
  /** The term to use, as it is listed. Null if the concept has none that is not deprecated. */
  preferred: string | null;
  /** The same, inflected to fit. */
  replacement: string | null;
  /** Present if the words around it must agree with another gender. */
  genderChange?: { from: string; to: string };
}

/**
 * The matches of deprecated and superseded terms. One that lies within a term in good standing is part
 * of that term: `cluster` is no fault in `open cluster`. The matches are in text order.
 */
export function misuses<M extends Match>(matches: readonly M[], grammar: Grammar): M[] {
  const isMisused = (match: Match): boolean => isDeprecated(about(grammar, match).status);
  let cover: Match | undefined;
  return matches.filter((match) => {
    if (isMisused(match))
      return (
        !cover || cover.end < match.end || (cover.start === match.start && cover.end === match.end)
      );
    const isTerm = isOfTerm(match) && relationIn(grammar, match) === "same";
    if (isTerm && match.end > (cover?.end ?? 0)) cover = match;
    return false;
  });
}

export function hasDeprecatedTerms({ terms }: Grammar): boolean {
  return terms.all().some(({ sense }) => isDeprecated(sense?.status));
}

export function adviceOn(match: Match, text: string, grammar: Grammar): Advice {
  const { concept, listed } = about(grammar, match);
  const preferred = recommended(grammar, concept);
  if (!preferred) return { preferred: null, replacement: null };
  const [gender = 0, number = 0] = [match.values[GENDER], match.values[NUMBER]];
  // A gender other than the listed one is the writer's choice, as in `travailleuses`, and carries over.
  const isChosen = !agrees(gender, inflectTerm(grammar, listed!).values[GENDER] ?? 0);
  const form = inflectTerm(grammar, preferred, number, isChosen ? gender : 0);
  const words = text.slice(match.start, match.end);
  const opens = isCapitalised(words) && !isCapitalised(inflectTerm(grammar, listed!).text);
  const newGender = form.values[GENDER] ?? 0;
  const gloss = (mask: number): string => grammar.schema.gloss(GENDER, mask);
  return {
    preferred: preferred.name,
    replacement: opens ? capitalise(form.text) : form.text,
    ...(!agrees(gender, newGender) && {
      genderChange: { from: gloss(gender), to: gloss(newGender) },
    }),
  };
}

/** What to do about a match, in words. */
export function proposalOn(match: Match, text: string, grammar: Grammar): string {
  const { replacement, genderChange } = adviceOn(match, text, grammar);
  if (replacement === null) return t`its concept has no other term`;
  const change = genderChange ? t`, which is ${genderChange.to}, not ${genderChange.from}` : "";
  // A variant with words of its own cannot simply be replaced.
  const verb = relationIn(grammar, match) === "same" ? t`write` : t`reword it with`;
  return `${verb} "${replacement}"${change}`;
}

/** The same after what is wrong with it. */
export function adviceMessage(match: Match, text: string, grammar: Grammar): string {
  const words = tidied(text.slice(match.start, match.end));
  return t`"${words}" is ${named(about(grammar, match).status!)}: ${proposalOn(match, text, grammar)}`;
}
