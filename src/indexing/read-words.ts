// The statements of a .phrases file about words: their frames, their tags and the tagger's counts.
import type { Schema } from "../features/schema.ts";
import type { Values } from "../features/values.ts";
import { EDGE } from "../lexicon/tag-model.ts";
import { type Cursor, known, Misread } from "../statements/cursor.ts";
import type { Readers } from "../statements/read.ts";
import { fold } from "../text/fold.ts";
import { t } from "../text/messages/messages.ts";
import { append } from "../text/multimap.ts";
import { type Counts, DERIVATIONS, type PhraseGrammar, SLOTS, WORD_LISTS } from "./model.ts";

export function wordReaders(grammar: PhraseGrammar, schema: Schema): Readers {
  const { frames, variableOf, model } = grammar;
  const tagNames = new Map([[EDGE, EDGE]]);
  const words = (cursor: Cursor): string[] =>
    cursor.many("Name", "String").map(({ text }) => fold(text));
  const value = (cursor: Cursor): string => {
    const token = cursor.name(t`a value`);
    known(variableOf, token, t`value`);
    return token.text;
  };
  const reading = (cursor: Cursor): Values => {
    const { text, span } = cursor.string(t`features of the lexicon`);
    try {
      return schema.parse(text);
    } catch (error) {
      throw new Misread("unknown-value", span, (error as Error).message);
    }
  };
  const tagName = (cursor: Cursor): string => known(tagNames, cursor.name(t`a tag`), t`tag`);
  const counts =
    (table: Map<string, Counts>, keys: (cursor: Cursor) => string[]) =>
    (cursor: Cursor): void => {
      const named = keys(cursor);
      cursor.expect(":");
      const own = new Map(
        cursor.list(() => [tagName(cursor), Number(cursor.next(t`a count`, "Number").text)]),
      );
      for (const key of named) table.set(key, own);
    };

  function frame(cursor: Cursor): void {
    const lemmas = cursor.take("*") ? ["*"] : words(cursor);
    const slots: string[][] = [];
    while (slots.length < SLOTS && (slots.length === 0 || cursor.sees("[")))
      slots.push(
        cursor.within("[", (inner) => (inner.done ? [] : inner.list(() => words(inner)).flat())),
      );
    while (slots.length < SLOTS) slots.push([]);
    for (const lemma of lemmas) append(frames, lemma, slots);
  }

  function derive(cursor: Cursor): void {
    const kind = known(
      new Map(DERIVATIONS.map((each) => [each, each])),
      cursor.name(t`DVB, AGE or DAJ`),
      t`derivation`,
    );
    cursor.list(() =>
      grammar.derivations.push({
        kind,
        ending: cursor.string(t`an ending`).text,
        base: cursor.string(t`the base's ending`).text,
      }),
    );
  }

  function tag(cursor: Cursor): void {
    const name = cursor.name(t`the tag's name`).text;
    cursor.expect(":");
    const found = { reading: reading(cursor), words: new Set(words(cursor)) };
    cursor.expect("->");
    const category = cursor.name(t`a category`).text;
    const values: string[] = [];
    while (cursor.has("Name")) values.push(value(cursor));
    const treebank = cursor.take("=")
      ? cursor.list(() => cursor.string(t`a part of speech`).text.split(/\s+/))
      : [];
    grammar.tags.push({ name, ...found, category, values, treebank });
    tagNames.set(name, name);
  }

  function context(cursor: Cursor): void {
    const side = (): string[] =>
      cursor.sees("(")
        ? cursor.within("(", (inner) => inner.list(() => inner.name(t`a category`).text, "|"))
        : [cursor.name(t`a category`).text];
    const among: [string[], string[]] = [side(), side()];
    cursor.expect("->");
    const kept = (set: string[]): string =>
      known(new Map(set.map((each) => [each, each])), cursor.name(t`a category`), t`choice`);
    grammar.context.push({ among, keep: [kept(among[0]), kept(among[1])] });
  }

  return {
    "@frame": frame,
    "@derive": derive,
    "@tag": tag,
    "@value": (cursor) =>
      cursor.list(() => grammar.features.push([reading(cursor), value(cursor)])),
    "@context": context,
    "@follows": counts(model.follows, (cursor) => [tagName(cursor)]),
    "@word": counts(model.words, words),
    "@class": counts(model.classes, (cursor) => [
      cursor
        .many("Name")
        .map((name) => known(tagNames, name, t`tag`))
        .sort()
        .join(" "),
    ]),
    "@discount": (cursor) =>
      cursor.list(() =>
        grammar.discounts.set(
          tagName(cursor),
          Number(cursor.next(t`a percentage`, "Number").text) / 100,
        ),
      ),
    "@negative": (cursor) =>
      cursor.list(() => grammar.negatives.set(cursor.name(t`a word`).text, words(cursor))),
    "@auxiliary": (cursor) =>
      grammar.auxiliaries.set(
        cursor.name(t`a verb`).text,
        new Set(cursor.take(":") ? words(cursor) : []),
      ),
    ...Object.fromEntries(
      WORD_LISTS.map((name) => [
        `@${name}`,
        (cursor: Cursor) => words(cursor).forEach((word) => grammar.lists[name].add(word)),
      ]),
    ),
  };
}
