// Translates a label by the lessons of its termbase: each stretch as it was met, or as its two halves joined by a rule.
import { CATEGORY } from "../../features/values.ts";
import { capitalise, isCapitalised } from "../../text/fold.ts";
import {
  keyOf,
  type Lessons,
  type Pair,
  type Role,
  lastWord,
  ruleContexts,
  ruleOf,
  targetContexts,
} from "./learn.ts";
import { linked, partsOf, type Word } from "./words.ts";

export interface Proposal {
  text: string;
  /** The entries that it rests on. */
  entries: Pair[];
  /** The source words that no entry translates so. */
  guessed: string[];
}

type Draft = Proposal & { chance: number };

const MOST_PROPOSALS = 10;
const MOST_DRAFTS = 12;
const MOST_RULES = 4;
const LONGEST_LABEL = 16;
/** How many meetings each coarser estimate is worth. */
const PULL = {
  made: 0.6,
  joined: 1,
  role: 1.5,
  number: 2,
  rule: 1.5,
  anyLink: 3,
  target: 3,
  source: 0.5,
};
/** The powers to which estimates are raised, since they are not independent. */
const POWER = { cut: 2, sourceWords: 0.8, targetWords: 0.3, backwards: 0.75 };
/** For words that have been neighbours in some label: both, and each with the link between them. */
const GAIN = { both: 3, left: 3, right: 1.5, anyLink: 0.4 };
/** For another concept's label, a head that is no noun, and a word of the same family. */
const [TAKEN, NOUNLESS, BY_FAMILY] = [0.05, 0.2, 0.3];

export function propose(lessons: Lessons, label: string): Proposal[] {
  const [main, qualifier] = partsOf(label).map((part) =>
    translate(lessons, lessons.source.split(part)),
  );
  return main!
    .map((draft) =>
      qualifier?.[0]
        ? joined(draft, " (", { ...qualifier[0], text: `${qualifier[0].text})` }, 1)
        : draft,
    )
    .map((draft) => ({
      ...draft,
      chance: draft.chance * (lessons.labels.has(draft.text.toLowerCase()) ? TAKEN : 1),
    }))
    .sort((a, b) => b.chance - a.chance)
    .slice(0, MOST_PROPOSALS)
    .map(({ text, entries, guessed }) => ({ text, entries: [...new Set(entries)], guessed }));
}

function translate(lessons: Lessons, words: readonly Word[]): Draft[] {
  const known = new Map<string, Draft[]>();
  const draftsOf = (from: number, to: number, role: Role): Draft[] => {
    const key = `${from} ${to} ${role}`;
    if (!known.has(key)) {
      const others =
        to - from === 1 ? madeFor(lessons, words[from]!, role) : halves(from, to, role);
      known.set(key, withMet(lessons, words.slice(from, to), role, others));
    }
    return known.get(key)!;
  };
  const halves = (from: number, to: number, role: Role): Draft[] => {
    const drafts: Draft[] = [];
    for (let at = from + 1; at < to; at++) {
      const weight = lessons.cuts.chance(words[at]!.link, "true", 0.5, 2) ** POWER.cut;
      for (const { rule, chance } of rulesFor(lessons, ruleContexts(words, from, at))) {
        const { role: side, link } = ruleOf(rule);
        for (const head of draftsOf(from, at, role))
          for (const modifier of draftsOf(at, to, side)) {
            const [left, right] = side === "before" ? [modifier, head] : [head, modifier];
            const fit =
              suitability(lessons, rule, head.text, modifier.text) *
              familiarity(lessons, left.text, link, right.text);
            drafts.push(joined(left, linked(link), right, weight * chance * fit));
          }
      }
    }
    const total = drafts.reduce((sum, { chance }) => sum + chance, 0);
    return drafts.map((draft) => ({ ...draft, chance: draft.chance / total }));
  };
  const drafts = words.length > LONGEST_LABEL ? [] : draftsOf(0, words.length, "head");
  if (!isCapitalised(words[0]!.text)) return drafts;
  const isTitle = lessons.capitals.chance("", "true", 0, 1) > 0.5;
  const capitalised = (text: string): string =>
    lessons.target
      .split(text)
      .map(
        ({ text: own, link }, i) =>
          (i > 0 ? linked(link) : "") + (i === 0 || isTitle ? capitalise(own) : own),
      )
      .join("");
  return drafts.map((draft) => ({ ...draft, text: capitalised(draft.text) }));
}

function joined(left: Draft, between: string, right: Draft, weight: number): Draft {
  return {
    text: left.text + between + right.text,
    chance: left.chance * right.chance * weight,
    entries: left.entries.concat(right.entries),
    guessed: left.guessed.concat(right.guessed),
  };
}

/** How much more than others these two translations are joined by this rule. */
function suitability({ rules }: Lessons, rule: string, head: string, modifier: string): number {
  const usual = rules.chance("any", rule, 0, 1);
  const [byHead, byModifier] = targetContexts(head, modifier).map(
    (context) => rules.chance(context, rule, usual, PULL.target) / usual,
  );
  return (byHead! * byModifier!) ** POWER.targetWords;
}

function familiarity({ seen }: Lessons, left: string, link: string, right: string): number {
  const [last, rest] = [lastWord(left), linked(link) + /\S*/.exec(right)![0].toLowerCase()];
  const gain = (words: string, factor: number): number => (seen.has(words) ? factor : 1);
  return (
    gain(last + rest, GAIN.both) *
    (link ? GAIN.anyLink * gain(`${last} ${link}`, GAIN.left) * gain(rest, GAIN.right) : 1)
  );
}

/** What the head prefers and what the modifier prefers both count. */
function rulesFor(
  { rules }: Lessons,
  [any, link, ...words]: string[],
): { rule: string; chance: number }[] {
  const met = rules.outcomes(link!);
  const all = (met.length > 0 ? met : rules.outcomes(any!)).map((rule) => {
    const usual = rules.chance(link!, rule, rules.chance(any!, rule, 0, 1), 0.1);
    const [byHead, byModifier] = [0, 1].map((i) =>
      rules.chance(
        words[i]!,
        rule,
        rules.chance(words[i + 2]!, rule, usual, PULL.anyLink),
        PULL.rule,
      ),
    ) as [number, number];
    return {
      rule,
      chance:
        usual * (byHead / usual) ** POWER.sourceWords * (byModifier / usual) ** POWER.sourceWords,
    };
  });
  const total = all.reduce((sum, { chance }) => sum + chance, 0);
  return all
    .sort((a, b) => b.chance - a.chance)
    .slice(0, MOST_RULES)
    .map(({ rule, chance }) => ({ rule, chance: chance / total }));
}

/** The equivalents that the termbase has for some words, then `others`, which take what chance those leave. */
function withMet(lessons: Lessons, words: readonly Word[], role: Role, others: Draft[]): Draft[] {
  const { equivalents, examples, spellings } = lessons;
  const key = keyOf(words);
  const chanceOf = (equivalent: string, otherwise: number): number =>
    equivalents.chance(
      `${role} ${key}`,
      equivalent,
      equivalents.chance(key, equivalent, otherwise, words.length > 1 ? PULL.joined : PULL.made),
      PULL.role,
    );
  const met = equivalents.outcomes(key).flatMap((each) =>
    inflected(lessons, words[0]!, role, spellings.get(each)!, {
      chance:
        chanceOf(each, 0) * lessons.sources.chance(each, key, 0, PULL.source) ** POWER.backwards,
      entries: [examples.get(`${key}\n${each}`)!],
      guessed: [],
    }),
  );
  const left = chanceOf("", 1);
  const byText = new Map<string, Draft>();
  for (const draft of [
    ...met,
    ...others
      .map((each) => ({ ...each, chance: each.chance * left }))
      .sort((a, b) => b.chance - a.chance),
  ]) {
    if (role === "head" && !lessons.target.mayBeNoun(lastWord(draft.text)))
      draft.chance *= NOUNLESS;
    const same = byText.get(draft.text.toLowerCase());
    if (same) same.chance += draft.chance;
    else byText.set(draft.text.toLowerCase(), draft);
  }
  return [...byText.values()].sort((a, b) => b.chance - a.chance).slice(0, MOST_DRAFTS);
}

function inflected(
  { plurals }: Lessons,
  { isPlural }: Word,
  role: Role,
  [singular, plural]: [string, string],
  draft: Omit<Draft, "text">,
): Draft[] {
  const context = `${isPlural} ${role}`;
  const usual = plurals.chance(context, "true", Number(isPlural), 1);
  const share = plurals.chance(`${context} ${singular.toLowerCase()}`, "true", usual, PULL.number);
  return [
    { ...draft, text: singular, chance: draft.chance * (1 - share) },
    { ...draft, text: plural, chance: draft.chance * share },
  ];
}

/** Guesses for one word: its cognates, and for a modifier the equivalents of its family. */
function madeFor(lessons: Lessons, word: Word, role: Role): Draft[] {
  const { cognates, equivalents, examples, spellings, source, target } = lessons;
  const guessed = [word.text];
  const drafts = cognates.of(word.key).flatMap(([text, chance]) => {
    const own =
      word.text === word.text.toUpperCase()
        ? text.toUpperCase()
        : isCapitalised(word.text)
          ? capitalise(text)
          : text;
    return inflected(lessons, word, role, target.numbers(target.split(own)[0]!), {
      chance,
      entries: [],
      guessed,
    });
  });
  const left = 1 - drafts.reduce((sum, { chance }) => sum + chance, 0);
  drafts.push({
    text: word.text,
    chance: left * (isCapitalised(word.text) ? 1 : BY_FAMILY / 10),
    entries: [],
    guessed,
  });
  const { vocabulary } = source;
  const categories =
    vocabulary?.listed(word.form).reduce((all, { values }) => all | values[CATEGORY]!, 0) ?? 0;
  for (const relative of role === "head"
    ? []
    : (lessons.families?.relatives({ lemma: word.key, categories }, vocabulary!.language.open) ??
      []))
    for (const each of equivalents.outcomes(relative))
      drafts.push({
        text: spellings.get(each)![0],
        chance:
          BY_FAMILY *
          equivalents.chance(
            `${role} ${relative}`,
            each,
            equivalents.chance(relative, each, 0, 1),
            PULL.role,
          ),
        entries: [examples.get(`${relative}\n${each}`)!],
        guessed,
      });
  return drafts;
}
