import { classOf, EDGE } from "../../lexicon/tag-model.ts";
import { fold } from "../../text/fold.ts";
import type { Counts, PhraseGrammar, Tag, TaggerModel } from "../model.ts";
import type { Tagger } from "./tagger.ts";

/** A word of a treebank. */
export interface Annotated {
  form: string;
  lemma: string;
  /** Its universal part of speech, then its features: `VERB`, `VerbForm=Part`. */
  labels: string[];
}

export function tagOf(
  { form, lemma, labels }: Annotated,
  { tags }: PhraseGrammar,
): Tag | undefined {
  return tags.find(
    ({ words, treebank }) =>
      (words.size === 0 || words.has(lemma) || words.has(fold(form).toLowerCase())) &&
      treebank.some((wanted) => wanted.every((label) => labels.includes(label))),
  );
}

/** Counts tag pairs, and the tags of the words that the lexicon leaves ambiguous. */
export function train(sentences: Iterable<readonly Annotated[]>, tagger: Tagger): TaggerModel {
  const { grammar, vocabulary } = tagger;
  const model: TaggerModel = { follows: new Map(), words: new Map(), classes: new Map() };
  const count = (table: Map<string, Counts>, key: string, tag: string): void => {
    const counts = table.get(key) ?? table.set(key, new Map()).get(key)!;
    counts.set(tag, (counts.get(tag) ?? 0) + 1);
  };
  for (const sentence of sentences) {
    let before: string | undefined = EDGE;
    for (const word of sentence) {
      const tag = tagOf(word, grammar)?.name;
      if (before && tag) count(model.follows, before, tag);
      before = tag;
      const { forms } = vocabulary.language.tokenise(word.form);
      const homographs = forms.length === 1 && vocabulary.wordOf(forms[0]!);
      const options = homographs ? tagger.optionsOf(homographs) : [];
      if (!homographs || options.length < 2 || !options.some((option) => option.tag === tag))
        continue;
      count(model.words, homographs.key.toLowerCase(), tag!);
      if (classOf(options).includes(" ")) count(model.classes, classOf(options), tag!);
    }
    if (before) count(model.follows, before, EDGE);
  }
  return model;
}

/** A model in the notation. As `tagger.phrases` in a project, it replaces the language's own. */
export function writeModel({ follows, classes, words }: TaggerModel): string {
  const lines = (
    directive: string,
    table: Map<string, Counts>,
    write: (key: string) => string = String,
  ): string[] =>
    [...table.keys()].sort().map((key) => {
      const counts = [...table.get(key)!]
        .sort(([, a], [, b]) => b - a)
        .map((pair) => pair.join(" "));
      return `${directive} ${write(key)}: ${counts.join(", ")};\n`;
    });
  return [
    ...lines("@follows", follows),
    ...lines("@class", classes),
    ...lines("@word", words, JSON.stringify),
  ].join("");
}

/** Tags each sentence from its words alone, and counts the words that get the treebank's tag and category. */
export function accuracy(
  sentences: Iterable<readonly Annotated[]>,
  tagger: Tagger,
): { words: number; tags: number; categories: number } {
  const score = { words: 0, tags: 0, categories: 0 };
  for (const sentence of sentences) {
    const tagged = tagger.tagAll(sentence.map(({ form }) => form).join(" "));
    let [start, next] = [0, 0];
    for (const word of sentence) {
      while (next < tagged.length && tagged[next]!.start < start) next++;
      const [wanted, found] = [tagOf(word, tagger.grammar), tagged[next]];
      // A word that the tagger cuts otherwise than the treebank has no tag to compare.
      if (
        wanted &&
        found?.start === start &&
        found.end === start + word.form.length &&
        tagged[next + 1]?.start !== start
      ) {
        score.words++;
        score.tags += Number(found.tag === wanted.name);
        score.categories += Number(found.category === wanted.category);
      }
      start += word.form.length + 1;
    }
  }
  return score;
}
