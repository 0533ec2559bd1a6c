// The concepts of a project's termbases that lack a label in another language, and proposals for them.
import { sourceOf } from "../compounds/compile/sources.ts";
import type { Grammar } from "../compounds/grammar.ts";
import type { Concept } from "../compounds/terms/concept.ts";
import { byStanding } from "../formats/termbases/entry.ts";
import { primarySubtag } from "../formats/termbases/languages.ts";
import { openKept } from "../formats/termbases/read.ts";
import { viewsOf } from "../formats/termbases/select.ts";
import type { Language } from "../lexicon/language.ts";
import { Vocabulary } from "../lexicon/vocabulary.ts";
import { Lessons, type Pair } from "../transfer/gaps/learn.ts";
import { Speller } from "../transfer/gaps/words.ts";
import { conceptsIn } from "./termbase-out.ts";

export interface Gap {
  /** The concept's key, for a decision. */
  key: string;
  id?: string;
  text: string;
  /** The label that a reviewer has accepted. */
  accepted?: string;
}

/** For each kept termbase, by a concept's id or row, its main label in each language. */
export type Labels = Map<string | number, Map<string, string>>[];

const EXAMPLES = import.meta.glob<string>("../../grammars/*/*.pairs", {
  query: "?raw",
  import: "default",
  eager: true,
});

export function keptTexts(
  grammar: Grammar,
  texts: ReadonlyMap<string, string>,
): (string | undefined)[] {
  return grammar.lists.map((list) => texts.get(sourceOf(list) ?? ""));
}

export async function labelsOf(kept: readonly (string | undefined)[]): Promise<Labels> {
  const sources = await Promise.all(
    kept.map(async (text) => (text === undefined ? undefined : openKept(text))),
  );
  return sources.map((source) => {
    const views = source ? viewsOf(source.termbase, source.choice) : [];
    return new Map(
      views.map(({ key, entry }) => [
        "id" in key ? key.id : key.row,
        new Map(
          byStanding(entry.terms)
            .reverse()
            .map(({ language, text }) => [primarySubtag(language), text]),
        ),
      ]),
    );
  });
}

/** The languages that the termbases have beside the project's, the best filled first. */
export function otherLanguages(grammar: Grammar, labels: Labels): string[] {
  const counts = new Map<string, number>();
  for (const own of labels.flatMap((each) => [...each.values()]))
    for (const code of own.keys()) counts.set(code, (counts.get(code) ?? 0) + 1);
  const { code: own } = grammar.vocabulary.language.description;
  return [...counts.keys()]
    .filter((code) => code && code !== own)
    .sort((a, b) => counts.get(b)! - counts.get(a)!);
}

export function gapsOf(
  grammar: Grammar,
  labels: Labels,
  to: string,
): { pairs: Pair[]; gaps: Gap[] } {
  const { byList, others, keys } = conceptsIn(grammar);
  const [pairs, gaps]: [Pair[], Gap[]] = [[], []];
  const take = (concept: Concept, own?: Labels[number]): void => {
    const { id, row, terms } = concept;
    const target = own?.get(id ?? row ?? "")?.get(to);
    if (!terms[0]) return;
    if (target) pairs.push({ source: terms[0].text, target });
    else
      gaps.push({
        key: keys.get(concept)!,
        id,
        text: terms[0].text,
        accepted: concept.labels?.find(({ language }) => language === to)?.text,
      });
  };
  byList.forEach((concepts, i) => concepts.forEach((concept) => take(concept, labels[i])));
  for (const concept of others) take(concept);
  return { pairs, gaps };
}

/** `pack` is that of the language `to`, if there is one. */
export function lessonsOf(
  { vocabulary, families }: Grammar,
  pairs: readonly Pair[],
  to: string,
  pack: Language | undefined,
): Lessons {
  const { code } = vocabulary.language.description;
  const examples = [
    [code, to],
    [to, code],
  ].flatMap(([first, second], way) =>
    [...(EXAMPLES[`../../grammars/${first}/${second}.pairs`] ?? "").matchAll(/^(.+)\t(.+)$/gm)].map(
      (cells): Pair => ({ source: cells[1 + way]!, target: cells[2 - way]!, builtIn: true }),
    ),
  );
  return new Lessons(
    [...pairs, ...examples],
    new Speller(vocabulary),
    new Speller(pack && new Vocabulary(pack)),
    families,
  );
}
