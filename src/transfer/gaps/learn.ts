// What the pairs of a termbase teach: the equivalents of words and sub-terms, and the rules that join them.
import { isCapitalised } from "../../text/fold.ts";
import { align, type Sides } from "./align.ts";
import { Cognates } from "./cognates.ts";
import { Tally } from "./tally.ts";
import { linked, partsOf, type Speller, type Word, written } from "./words.ts";
import type { Families } from "../../lexicon/families.ts";

export interface Pair {
  source: string;
  target: string;
  /** It is not the user's, but one of the examples that come with two languages. */
  builtIn?: boolean;
}

/** Where the translation of a phrase stands: as the head of the label, or on one side of the head that it modifies. */
export type Role = "head" | "before" | "after";

/** A rule is the role of the modifier, then the function words between it and its head. */
export function ruleOf(rule: string): { role: Role; link: string } {
  const [role, ...link] = rule.split(" ");
  return { role: role as Role, link: link.join(" ") };
}

/** In content words. A longer label teaches little, and has too many ways to be cut. */
const LONGEST_LABEL = 8;
/** The user's own pairs outweigh the examples. */
const BUILT_IN_WEIGHT = 0.3;
const UNEVEN_WEIGHT = 0.3;

export class Lessons {
  /** By a phrase's key, alone and with a role: the singular of its equivalent, in lower case. */
  readonly equivalents = new Tally();
  /** By such an equivalent, the keys that it translates. */
  readonly sources = new Tally();
  /** By such an equivalent, its singular and its plural as they are written. */
  readonly spellings = new Map<string, [string, string]>();
  /** Whether it is plural, by the number of the source and the role, and by those and the equivalent. */
  readonly plurals = new Tally();
  /** By the source's link, by that with the head or the modifier, and by their translations. */
  readonly rules = new Tally();
  /** By a link, whether it is the one that cuts its phrase in two. */
  readonly cuts = new Tally();
  /** Whether a capital at the start of a source gives one to every word. */
  readonly capitals = new Tally();
  /** The shortest pair that shows an equivalent. */
  readonly examples = new Map<string, Pair>();
  /** The labels of the target language, their words and their pairs of words, in lower case. */
  readonly labels = new Set<string>();
  readonly seen = new Set<string>();
  readonly cognates: Cognates;

  constructor(
    pairs: readonly Pair[],
    readonly source: Speller,
    readonly target: Speller,
    /** Of the source language. */
    readonly families?: Families,
  ) {
    this.cognates = new Cognates((word) => this.seen.has(word) || target.has(word));
    const rows = pairs.flatMap((pair) => {
      const [from, to] = [partsOf(pair.source), partsOf(pair.target)];
      if (!pair.builtIn) this.labels.add(pair.target.toLowerCase());
      return from
        .slice(0, from.length === to.length ? undefined : 1)
        .map((part, i) => ({ pair, source: source.split(part), target: target.split(to[i]!) }))
        .filter((row) => Math.max(row.source.length, row.target.length) <= LONGEST_LABEL);
    });
    align(rows).forEach((links, i) => this.learn(rows[i]!, links));
    for (const key of this.examples.keys())
      if (/^\S+\n\S+$/.test(key)) this.cognates.learn(...(key.split("\n") as [string, string]));
  }

  private learn({ pair, source, target }: Sides & { pair: Pair }, links: [number, number][]): void {
    for (const [j, { form, link }] of target.entries()) {
      this.seen.add(form);
      if (j > 0) this.seen.add(target[j - 1]!.form + linked(link) + form);
      if (link) this.seen.add(`${target[j - 1]!.form} ${link}`).add(linked(link) + form);
    }
    if (source.length > 1 && target.length > 1 && isCapitalised(source[0]!.text))
      this.capitals.add("", String(target.every(({ text }) => isCapitalised(text))));
    const show = (key: string): void => {
      const old = this.examples.get(key);
      if (
        !old ||
        (old.builtIn && !pair.builtIn) ||
        (!pair.builtIn && old.source.length > pair.source.length)
      )
        this.examples.set(key, pair);
    };
    /** The target words of some source words, if no others are among them. */
    const imageOf = (from: number, to: number): [number, number] | undefined => {
      const own = links.filter(([i]) => i >= from && i < to).map(([, j]) => j);
      const [low, high] = [Math.min(...own), Math.max(...own)];
      return links.some(([i, j]) => j >= low && j <= high && (i < from || i >= to))
        ? undefined
        : [low, high + 1];
    };
    const visit = (from: number, to: number, role: Role, weight: number): void => {
      const [low, high] = imageOf(from, to)!;
      const words = target.slice(low, high);
      const head = target[Math.max(...links.filter(([i]) => i === from).map(([, j]) => j))]!;
      const spellings = this.target
        .numbers(head)
        .map((text) => written(words, (word) => (word === head ? text : word.text))) as [
        string,
        string,
      ];
      const [key, equivalent] = [keyOf(source.slice(from, to)), spellings[0].toLowerCase()];
      // A name gives its capitals to words that have none of their own.
      const isNamed = !isCapitalised(source[from]!.text) || from === 0;
      const plain = (text: string): string =>
        isNamed
          ? text.replace(/\p{Lu}\p{Ll}+/gu, (word) =>
              this.target.has(word.toLowerCase()) && !this.target.has(word)
                ? word.toLowerCase()
                : word,
            )
          : text;
      if (!this.spellings.has(equivalent) || !isCapitalised(pair.source))
        this.spellings.set(equivalent, spellings.map(plain) as [string, string]);
      // Words that were left over in a longer label say little about this part of it.
      const trust = to - from === source.length || words.length === to - from ? 1 : UNEVEN_WEIGHT;
      for (const context of [key, `${role} ${key}`])
        this.equivalents.add(context, equivalent, weight * trust);
      this.sources.add(equivalent, key, weight);
      const number = `${source[from]!.isPlural} ${role}`;
      for (const context of spellings[0] === spellings[1]
        ? []
        : [number, `${number} ${equivalent}`])
        this.plurals.add(context, String(head.isPlural), weight);
      show(`${key}\n${equivalent}`);

      const places = Array.from({ length: to - from - 1 }, (_, i) => from + i + 1);
      const cuts = places.filter((at) => imageOf(from, at) && imageOf(at, to));
      for (const at of places.length > 1 ? places : [])
        this.cuts.add(source[at]!.link, String(cuts.includes(at)), weight);
      for (const at of cuts) {
        const [first, second] = [imageOf(from, at)![0], imageOf(at, to)![0]];
        const side = second < first ? "before" : "after";
        const rule = `${side} ${target[Math.max(first, second)]!.link}`.trim();
        const share = weight / cuts.length;
        for (const context of ruleContexts(source, from, at)) this.rules.add(context, rule, share);
        for (const context of targetContexts(
          written(target.slice(...imageOf(from, at)!)),
          written(target.slice(...imageOf(at, to)!)),
        ))
          this.rules.add(context, rule, share);
        visit(from, at, role, share);
        visit(at, to, side, share);
      }
    };
    visit(0, source.length, "head", pair.builtIn ? BUILT_IN_WEIGHT : 1);
  }
}

export function keyOf(words: readonly Word[]): string {
  return words.map(({ key, link }, i) => (i > 0 && link ? `${link} ${key}` : key)).join(" ");
}

/** For a phrase that begins at `from` and whose modifier begins at `at`: any link, its link, and that with each of the two. */
export function ruleContexts(words: readonly Word[], from: number, at: number): string[] {
  const { link, key } = words[at]!;
  return [
    "any",
    `(${link})`,
    `${words[from]!.key} (${link})`,
    `(${link}) ${key}`,
    `${words[from]!.key} ${Boolean(link)}`,
    `${Boolean(link)} ${key}`,
  ];
}

/** The last word of a translated head, and that of its modifier. */
export function targetContexts(head: string, modifier: string): [string, string] {
  return [`> ${lastWord(head)}`, `< ${lastWord(modifier)}`];
}

export function lastWord(text: string): string {
  return text.slice(text.lastIndexOf(" ") + 1).toLowerCase();
}
