// Why words that fit a listed term are not that term, by what stands around them.
import { CATEGORY } from "../../features/values.ts";
import type { Homographs } from "../../lexicon/homographs.ts";
import type { Language } from "../../lexicon/language.ts";
import { fold } from "../../text/fold.ts";
import { t } from "../../text/messages/messages.ts";
import { append } from "../../text/multimap.ts";
import { about } from "../concepts.ts";
import type { Grammar } from "../grammar.ts";
import { tidied, wordingOf } from "../terms/wording.ts";
import type { Match } from "./findings.ts";

export type Placed = Pick<Match, "id" | "term" | "start" | "end" | "via">;

interface Patterns {
  /** Sticky, to try where a match starts. */
  negated: RegExp;
  lastLetters: number[];
  /** By the noun that ends them. */
  idioms: Map<string, string[]>;
}

const patterns = new WeakMap<Language, Patterns>();
/** In characters, enough for an idiom and an adverb. */
const IDIOM_REACH = 48;
const LOWER_CASE = 0x20;
const FIRST_WORD = /[^\s(,]+/y;

/** The reason, in words. `matches` are in text order, and those inside this one come at `from` or later. */
export function objectionTo(
  match: Placed,
  matches: readonly Placed[],
  from: number,
  text: string,
  grammar: Grammar,
): string | undefined {
  const { negated, lastLetters, idioms } = patternsOf(grammar);
  // Most matches are cleared by the letter before the space before them.
  const mayBeNegated = lastLetters.includes(text.charCodeAt(match.start - 2) | LOWER_CASE);
  const negation = mayBeNegated ? at(negated, text, match.start)?.[1] : undefined;
  let objection = negation && t`the term is negated by "${negation}"`;
  if (!objection && match.via.length > 0) {
    const noun = at(FIRST_WORD, text, match.start)?.[0] ?? "";
    const idiom = idioms
      .get(fold(noun))
      ?.find((each) => isIdiom(each, text, match.start + noun.length, grammar));
    const shorter = shorterMatch(match, matches, from, text, grammar);
    if (idiom) objection = t`"${noun}" is part of the idiom "${idiom}"`;
    else if (shorter) objection = t`the term is already there as "${shorter}", which counts alone`;
  }
  if (!objection) return undefined;
  // A written rule says for itself what it matches.
  const { listed, isWritten } = about(grammar, match);
  return listed && !isWritten ? objection : undefined;
}

/** A match that a variant holds by saying one of its words again: `troubles graves et troubles du rythme`. */
function shorterMatch(
  match: Placed,
  matches: readonly Placed[],
  from: number,
  text: string,
  { vocabulary }: Grammar,
): string | undefined {
  for (let i = from; i < matches.length && matches[i]!.start < match.end; i++) {
    const inner = matches[i]!;
    if (inner.id !== match.id || inner.end > match.end || inner.start < match.start) continue;
    const lemmas = (start: number, end: number): string[] =>
      start < end ? wordingOf(text.slice(start, end), vocabulary).split(" ") : [];
    const own = lemmas(inner.start, inner.end);
    if (
      lemmas(match.start, inner.start).includes(own[0]!) ||
      lemmas(inner.end, match.end).includes(own.at(-1)!)
    )
      return tidied(text.slice(inner.start, inner.end));
  }
  return undefined;
}

/** Whether the text up to `end` ends with an idiom. An adverb may follow its verb. */
function isIdiom(idiom: string, text: string, end: number, { vocabulary }: Grammar): boolean {
  const { tokeniser, schema, description } = vocabulary.language;
  const words = (from: string): Homographs[] => {
    const { forms, count } = tokeniser.scan(from);
    const found: Homographs[] = [];
    for (let i = 0; i < count; i++) found.push(vocabulary.wordOf(forms[i]!));
    return found;
  };
  const adverbs = schema.parse(description.idioms.between)[CATEGORY]!;
  const [verb, ...rest] = words(idiom);
  const seen = words(text.slice(Math.max(0, end - IDIOM_REACH), end)).reverse();
  if (!rest.reverse().every(({ key }, i) => key === seen[i]?.key)) return false;
  const isVerb = (word?: Homographs): boolean =>
    word?.readings.some(({ lemma }) => lemma === verb!.key) ?? false;
  const [next, further] = seen.slice(rest.length);
  return isVerb(next) || (isVerb(further) && (next!.open & adverbs) !== 0);
}

function at(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

function patternsOf({ vocabulary: { language } }: Grammar): Patterns {
  let known = patterns.get(language);
  if (!known) {
    const { text, idioms } = language.description;
    const negated = new RegExp(
      String.raw`(?<=(?<!\p{L})(${text.negations.join("|") || "(?!)"})[-\u2010\u2011\s])`,
      "iuy",
    );
    const lastLetters = text.negations.map((word) => word.charCodeAt(word.length - 1) | LOWER_CASE);
    patterns.set(language, (known = { negated, lastLetters, idioms: new Map() }));
    for (const idiom of idioms.list) {
      const noun = fold(/\p{L}+$/u.exec(idiom)![0]);
      append(known.idioms, noun, idiom);
    }
  }
  return known;
}
