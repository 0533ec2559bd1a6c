import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { z } from "zod";
import { FORM_VALUES, Schema } from "../../src/features/schema.ts";
import { FORM } from "../../src/features/values.ts";
import type { InflectionClass, LanguageDescription } from "../../src/lexicon/description.ts";

/** A list written as one string, with spaces between its items. */
export const words = z.string().transform((text) => text.split(/\s+/).filter(Boolean));
/** The same, with `_` for a space inside an item. */
export const phrases = words.transform((list) => list.map((item) => item.replaceAll("_", " ")));
const someWords = words.default([]);
const strings = z.array(z.string());
const table = <T extends z.ZodType>(value: T): z.ZodRecord<z.ZodString, T> =>
  z.record(z.string(), value);

const languageFile = z.strictObject({
  code: z.string(),
  name: z.string(),
  features: z.array(
    z.strictObject({
      name: z.string(),
      aliases: strings.default([]),
      values: table(z.string()),
      groups: table(strings).default({}),
      unshown: z.boolean().optional(),
    }),
  ),
  open: z.string(),
  nouns: z.string(),
  unlikely: z.strictObject({ categories: z.string(), below: z.number(), flag: z.string() }),
  unlisted: z.record(
    z.enum(["number", "smallNumber", "name", "symbol", "prefix", "ordinal"]),
    z.string(),
  ),
  smallNumbers: z.string(),
  ordinals: z.string(),
  nounCompoundHead: z.enum(["first", "last"]),
  // A pack may leave out what follows.
  names: z
    .array(z.strictObject({ name: z.string(), lemma: z.string(), category: z.string() }))
    .default([]),
  text: z
    .strictObject({
      elisions: someWords,
      enclitics: someWords,
      abbreviations: someWords,
      openers: someWords,
      endings: someWords,
      endingsAfterSlash: someWords,
      negations: someWords,
    })
    .prefault({}),
  ownPlurals: someWords,
  idioms: z
    .strictObject({ list: phrases, between: z.string() })
    .prefault({ list: "", between: "" }),
  qualifiers: table(phrases).default({}),
  respelling: z
    .strictObject({
      letters: table(z.string()).default({}),
      tellingAccent: z.string().default("(?!)"),
      prefixes: someWords,
      compounds: z
        .strictObject({ whole: z.string(), first: z.string().default("") })
        .prefault({ whole: "" }),
    })
    .prefault({}),
  contractions: table(z.array(words)).default({}),
  spelling: z
    .strictObject({
      alternations: z
        .array(
          z.strictObject({
            plain: z.string(),
            vowel: z.string(),
            when: z.string().default(""),
            before: z.string().default(""),
          }),
        )
        .default([]),
      vowels: someWords,
      consonants: someWords,
      ligatures: table(z.string()).default({}),
    })
    .prefault({}),
});

const inflectionFile = z.array(
  z.strictObject({
    class: z.int(),
    for: z.string().default(""),
    lemma: z.string().default(""),
    forms: table(z.string()),
    tenses: table(words).default({}),
  }),
);

/** The files of a pack's folder that grammars can import. */
const SHARED_SOURCES = ["variants.rules", "families.rules"];

/** Reads a YAML file of a pack, or throws an error that names the file and the field. */
export function readPackFile<T>(path: string, shape: z.ZodType<T>): T {
  try {
    return shape.parse(parse(readFileSync(path, "utf8")));
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error) : (error as Error).message;
    throw new Error(`${path}: ${cause}`, { cause: error });
  }
}

/** All but the tagger's model, which is written in the notation, and the doublets, which come with the words. */
export function readDescription(folder: string): LanguageDescription {
  const path = join(folder, "language.yaml");
  const { features, contractions, spelling, respelling, qualifiers, ...rest } = readPackFile(
    path,
    languageFile,
  );
  if (Object.keys(features[FORM]?.values ?? {}).join() !== FORM_VALUES.join()) {
    throw new Error(`${path}: the fourth feature must have the values ${FORM_VALUES.join(", ")}`);
  }
  if (features.at(-1)!.name !== rest.unlikely.flag)
    throw new Error(`${path}: the last feature must be the flag ${rest.unlikely.flag}`);
  const description: LanguageDescription = {
    ...rest,
    features: features.map((feature) => ({
      ...feature,
      values: Object.keys(feature.values),
      glosses: Object.values(feature.values),
      groups: Object.entries(feature.groups),
    })),
    contractions: Object.entries(contractions).map(([form, parts]) => ({
      form,
      parts: parts.map(([part = "", ...tag]) => ({ form: part, features: tag.join(" ") })),
    })),
    qualifiers: Object.entries(qualifiers).flatMap(([tag, list]) =>
      list.map((text): [string, string] => [text, tag]),
    ),
    respelling: { ...respelling, letters: Object.entries(respelling.letters), doublets: [] },
    classes: readPackFile(join(folder, "inflection.yaml"), inflectionFile).map(toClass),
    tagger: { tags: [], follows: [], classes: [], words: [] },
    sources: [
      ...SHARED_SOURCES.filter((name) => existsSync(join(folder, name))),
      ...readdirSync(folder)
        .filter((name) => name.endsWith(".phrases"))
        .sort(),
    ].map((name) => ({
      path: `${rest.code}/${name}`,
      text: readFileSync(join(folder, name), "utf8"),
    })),
    spelling: {
      alternations: spelling.alternations,
      vowel: `^(?!${spelling.consonants.join("|") || "$"})(?:${spelling.vowels.join("|")})`,
      ligatures: Object.entries(spelling.ligatures),
    },
  };
  // A slip in a class would otherwise show only when a user declares a word with it.
  const schema = new Schema(description.features);
  for (const { categories, cells } of description.classes) {
    for (const tag of [categories, ...cells.map((cell) => cell.features)]) schema.parse(tag);
  }
  return description;
}

function toClass(entry: z.infer<typeof inflectionFile>[number]): InflectionClass {
  // The six endings of a tense go through the persons of the singular, then of the plural.
  const conjugated = Object.entries(entry.tenses).flatMap(([tense, endings]) =>
    endings.map((ending, i) => [
      `${i < 3 ? "s" : "p"} person=${(i % 3) + 1} tense=${tense}`,
      ending,
    ]),
  ) as [string, string][];
  const cells = [...Object.entries(entry.forms), ...conjugated].map(([features, written]) => {
    const [, stem = "1", ending = ""] = /^(?:(\d):)?(?:-|(.*))$/.exec(written)!;
    return { features, ending, stem: Number(stem) - 1 };
  });
  return { id: entry.class, categories: entry.for, lemmaEnding: entry.lemma, cells };
}
