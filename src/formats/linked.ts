// Reading back the linked grammar of a compiled file. A checksum tells of damage, but anyone can
// compute one, so nothing is run before its shape has been checked.
import * as z from "zod/mini";
import type { Compilation } from "../compounds/compile/compile.ts";
import { withTerms } from "../compounds/compile/lists.ts";
import { checkRecursion } from "../compounds/compile/recursion.ts";
import { Report } from "../compounds/diagnostic.ts";
import { DEEPEST_TREE, LIMITS } from "../compounds/limits.ts";
import { CHOSEN, RELATIONS, ruleKey, type RuleSet } from "../compounds/model.ts";
import { Templates } from "../compounds/templates/templates.ts";
import { Inferrer } from "../compounds/terms/infer.ts";
import { MAX_VALUES, Schema } from "../features/schema.ts";
import { Families } from "../lexicon/families.ts";
import type { Language } from "../lexicon/language.ts";
import { CapacityError } from "../lexicon/tables.ts";
import { Vocabulary } from "../lexicon/vocabulary.ts";
import { builtFor, type CompiledGrammar, type Linked } from "./compiled-grammar.ts";

/** The grammar as it was linked. Undefined if that is out of date or unsound: compile its sources. */
export function linkedCompilation(
  stored: CompiledGrammar,
  language: Language,
): Compilation | undefined {
  const { linked } = stored;
  if (stored.builtFor !== builtFor(language) || !isLinked(linked, language.schema))
    return undefined;
  const rules = new Map(linked.rules.map((rule) => [ruleKey(rule.name), rule]));
  const report = new Report();
  checkRecursion(rules, report);
  if (report.errors > 0) return undefined;
  let vocabulary: Vocabulary;
  try {
    vocabulary = new Vocabulary(language, linked.declared);
  } catch (error) {
    if (error instanceof CapacityError) return undefined;
    throw error;
  }
  const { metarules, examples, depth } = linked;
  const families = new Families(linked.families, vocabulary);
  const schema = new Schema(linked.features);
  const notation: RuleSet = { schema, vocabulary, rules, metarules, examples, families, depth };
  const sources = {
    files: [],
    texts: new Map(stored.sources.map(({ path, text }) => [path, text])),
    builtIn: new Set<string>(),
    language: stored.language,
  };
  const [templates, inferrer] = [new Templates(notation, []), new Inferrer(vocabulary, [])];
  const grammar = withTerms({ grammar: notation, templates, inferrer }, sources, report);
  return { grammar, draft: grammar, diagnostics: [], sources };
}

const whole = (least: number, most = Number.MAX_SAFE_INTEGER): z.ZodMiniType =>
  z.int().check(z.minimum(least), z.maximum(most));
const list = (item: z.ZodMiniType, least: number, most = Infinity): z.ZodMiniType =>
  z.array(item).check(z.minLength(least), z.maxLength(most));

const text = z.string();
const texts = z.array(text);
const count = whole(0);
const mask = z.int32();
const absent = z.optional(z.never());
const span = z.object({ file: text, from: count, to: count });
const member = z.object({ lemma: text, categories: mask });
const pairs = z.array(z.tuple([member, member]));
const spec = z.object({
  allow: mask,
  agree: count,
  from: whole(CHOSEN),
  differs: z.optional(z.boolean()),
});

/** What can be checked before the features and the names of the rules are known. */
const outline = z.object({
  features: z.array(
    z.object({
      name: text,
      aliases: texts,
      values: list(text, 1, MAX_VALUES),
      glosses: texts,
      unshown: z.optional(z.boolean()),
      groups: z.array(z.tuple([text, texts])),
    }),
  ),
  rules: z.array(z.object({ name: text })),
  examples: z.array(
    z.object({
      accept: z.boolean(),
      rule: text,
      text,
      range: z.optional(z.object({ start: count, end: count })),
      span,
    }),
  ),
  families: z.object({ suffixes: pairs, related: pairs, unrelated: pairs }),
  depth: whole(1),
});

function isLinked(value: unknown, pack: Schema): value is Linked {
  if (!outline.safeParse(value).success) return false;
  const { features, rules } = value as Linked;
  const own = features.slice(0, pack.features.length);
  if (JSON.stringify(own) !== JSON.stringify(pack.features)) return false;

  const keys = new Set(rules.map(({ name }) => ruleKey(name)));
  const term = treeShape(features.length, keys, false);
  const pattern = treeShape(features.length, keys, true);
  const tag = z.object({ values: list(mask, 0, features.length) });
  const cells = list(z.object({ ending: text, tag }), 1);
  const lexeme = z.object({
    stem: text,
    paradigm: z.object({ category: mask, lemmaEnding: text, cells }),
  });
  const variant = z.object({
    kind: z.literal("variant"),
    rule: text,
    origin: z.enum(["base", "metarule", "elision", "abbreviation"]),
    via: texts,
    label: text,
    doubtful: z.boolean(),
    body: term,
    span,
  });
  const mark = z.enum(["+", "-", "?"]);
  const cell = z.object({ column: count, mark, parameters: z.array(term), span });
  const rule = z.object({
    helper: z.boolean(),
    variants: list(variant, 1),
    row: z.optional(z.object({ table: text, cells: z.array(cell), span })),
    nameSpan: span,
    span,
    phrase: absent,
  });
  const metarule = z.object({
    table: text,
    column: count,
    title: z.optional(text),
    relation: z.optional(z.enum(RELATIONS)),
    left: pattern,
    right: pattern,
    arity: count,
    span,
  });
  return z
    .object({ declared: z.array(lexeme), rules: z.array(rule), metarules: z.array(metarule) })
    .safeParse(value).success;
}

/** Of a term, or of a side of a metarule, in a grammar with so many features and these rules. */
function treeShape(slots: number, keys: ReadonlySet<unknown>, inMetarule: boolean): z.ZodMiniType {
  // Each child is checked by a call of its own, which can count how deep it is.
  let depth = 0;
  const tree = z.custom((value) => {
    depth++;
    const isSound = depth <= DEEPEST_TREE && node.safeParse(value).success;
    depth--;
    return isSound;
  });
  const kind = (name: string, fields: z.core.$ZodLooseShape): z.ZodMiniObject =>
    z.object({ kind: z.literal(name), block: list(z.nullable(spec), 0, slots), span, ...fields });
  const guess = z.object({ form: text, lemma: text, values: list(mask, 0, slots) });
  const ofMetarules = [
    kind("variable", { name: text, only: z.optional(tree) }),
    kind("parameter", { index: count }),
    kind("lookup", { name: text, args: list(tree, 1) }),
  ];
  const node: z.ZodMiniType = z.discriminatedUnion("kind", [
    kind("word", {
      text,
      lemma: text,
      categories: mask,
      also: z.optional(texts),
      guess: z.optional(z.array(guess)),
      hole: absent,
      terms: absent,
    }),
    kind("literal", { text, terms: absent }),
    kind("any", { terms: absent }),
    kind("call", { rule: z.custom((key) => keys.has(key)), text, inline: absent, terms: absent }),
    kind("sequence", { terms: list(tree, 1) }),
    kind("choice", { terms: list(tree, 1) }),
    kind("repeat", { min: count, max: whole(1, LIMITS.repeat), terms: list(tree, 1, 1) }).check(
      z.refine(({ min, max }) => Number(min) <= Number(max)),
    ),
    ...(inMetarule ? ofMetarules : []),
  ]);
  return tree;
}
