// From a tree to text: order by signed weights, then inflection, elision and contraction.
import { namedValues } from "../compounds/match/entries.ts";
import { CATEGORY, type Values } from "../features/values.ts";
import type { Reading } from "../lexicon/reading.ts";
import type { Spelt } from "../lexicon/spelling.ts";
import { guessForms } from "../lexicon/unlisted.ts";
import type { Vocabulary } from "../lexicon/vocabulary.ts";
import { fold } from "../text/fold.ts";
import { type Features, type Node, valueOf } from "./tree.ts";

export interface Target {
  vocabulary: Vocabulary;
  /** Which word of an unlisted compound inflects. */
  inflects: "first" | "last";
}

const INFLECTED = ["gender", "number", "person", "tense"];

/** The governor weighs 0. A dependant with no weight stays on the side where its word was. */
export function linearise(node: Node): Node[] {
  const weightOf = (child: Node): number =>
    Number(valueOf(child, "weight")) ||
    Math.sign((child.position ?? Infinity) - (node.position ?? -1)) / 2;
  const children = node.children.toSorted((a, b) => weightOf(a) - weightOf(b));
  const before = children.filter((child) => weightOf(child) < 0);
  const own = valueOf(node, "lemma") && node.link?.kind !== "substitution" ? [node] : [];
  return [
    ...before.flatMap(linearise),
    ...own,
    ...children.slice(before.length).flatMap(linearise),
  ];
}

function categoriesOf({ pos = [] }: Features, { language }: Vocabulary): number {
  return pos.reduce((mask, name) => mask | (language.schema.mask(CATEGORY, name) ?? 0), 0);
}

/** A noun's own gender in the target language, for its dependants to agree with. */
export function genderOf(features: Features, { vocabulary, inflects }: Target): Features {
  const { nouns, schema } = vocabulary.language;
  const lemma = fold(features.lemma?.[0] ?? "");
  const [reading] = [lemma, lemma.split(" ").at(inflects === "first" ? 0 : -1)!].flatMap((each) =>
    vocabulary.forms(each, categoriesOf(features, vocabulary) & nouns),
  );
  return reading && !features.gender ? { gender: namedValues(schema, reading.values).gender } : {};
}

/** The ways to write a word, the plainest first. */
function spellingsOf(lemma: string, features: Features, target: Target): Spelt[] {
  const { vocabulary, inflects } = target;
  const { language } = vocabulary;
  const categories = categoriesOf(features, vocabulary);
  const values: Values = [categories];
  if (categories === 0) return [{ text: lemma, values }];
  let forms: readonly Reading[] = vocabulary.forms(fold(lemma), categories);
  const words = lemma.split(" ");
  if (forms.length === 0 && words.length > 1) {
    const at = inflects === "first" ? 0 : words.length - 1;
    return spellingsOf(words[at]!, features, target).map(({ text }) => ({
      text: words.with(at, text).join(" "),
      values,
    }));
  }
  if (forms.length === 0 && categories & language.open)
    forms = guessForms(lemma, categories, 0, language);
  const fitting = forms.flatMap((reading) => {
    const named = namedValues(language.schema, reading.values);
    const stated = INFLECTED.filter((name) => features[name] && named[name]);
    const fits =
      !reading.short &&
      stated.every((name) => named[name]!.some((value) => features[name]!.includes(value)));
    // A form that states more of the features is better, and then the lemma itself.
    return fits
      ? [
          {
            ...reading,
            cost:
              Number(reading.form !== fold(lemma)) +
              2 * Number(Boolean(reading.rare)) -
              4 * stated.length,
          },
        ]
      : [];
  });
  const spellings = fitting
    .toSorted((a, b) => a.cost - b.cost)
    .map(({ form, values: own }) => ({ text: form, values: own }));
  return spellings.length > 0 ? spellings : [{ text: lemma, values }];
}

export function generate(top: Node, target: Target): string {
  const { spelling } = target.vocabulary.language;
  const spelt: Spelt[] = [];
  // From the right, since the next word decides an elision.
  for (const node of linearise(top).reverse()) {
    const written = valueOf(node, "written");
    const options = written
      ? [{ text: written, values: [categoriesOf(node.features, target.vocabulary)] }]
      : spellingsOf(valueOf(node, "lemma"), node.features, target);
    spelt.unshift(
      options.find((each) =>
        spelt[0] ? spelling.mayPrecede(each, spelt[0]) : !spelling.needsVowel(each),
      ) ?? options[0]!,
    );
  }
  return spelling.join(spelt);
}
