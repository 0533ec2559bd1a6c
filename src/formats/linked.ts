import { DEEPEST_TREE, LIMITS } from "../compounds/limits.ts";
import {
  CHOSEN,
  type Example,
  type Metarule,
  type Repeat,
  type Rule,
  ruleKey,
} from "../compounds/model.ts";
import { type Feature, MAX_VALUES, type Schema } from "../features/schema.ts";
import type { FamilyRules } from "../lexicon/families.ts";
import type { Lexeme } from "../lexicon/reading.ts";
import {
  isAbsent,
  isFlag,
  isText,
  listOf,
  oneOf,
  optional,
  pairOf,
  record,
  type Shape,
  whole,
} from "./shape.ts";

/** A grammar as a compiled file holds it. */
export interface Linked {
  features: readonly Feature[];
  declared: readonly Lexeme[];
  rules: Rule[];
  metarules: readonly Metarule[];
  examples: readonly Example[];
  families: FamilyRules;
  depth: number;
}

const texts = listOf(isText);
const count = whole(0);
const mask = whole(-(2 ** 31), 2 ** 31 - 1);
const span = record({ file: isText, from: count, to: count });
const feature = record({
  name: isText,
  aliases: texts,
  values: listOf(isText, 1, MAX_VALUES),
  glosses: texts,
  groups: listOf(pairOf(isText, texts)),
});
const member = record({ lemma: isText, categories: mask });
const pairs = listOf(pairOf(member, member));
const example = record({
  accept: isFlag,
  rule: isText,
  text: isText,
  range: optional(record({ start: count, end: count })),
  span,
});
const spec = record({ allow: mask, agree: count, from: whole(CHOSEN), differs: optional(isFlag) });
const outline = record({
  features: listOf(feature),
  rules: listOf(record({ name: isText })),
  examples: listOf(example),
  families: record({ suffixes: pairs, related: pairs, unrelated: pairs }),
  depth: whole(1, Infinity),
});

/** Whether parsed JSON is safe to run. A checksum tells of damage, but anyone can compute one. */
export function isLinked(value: unknown, pack: Schema): value is Linked {
  if (!outline(value)) return false;
  const { features, rules } = value as Linked;
  const own = features.slice(0, pack.features.length);
  if (JSON.stringify(own) !== JSON.stringify(pack.features)) return false;

  const values = listOf(mask, 0, features.length);
  const keys = new Set(rules.map(({ name }) => ruleKey(name)));
  const term = treeShape(features.length, keys, false);
  const pattern = treeShape(features.length, keys, true);
  const cells = listOf(record({ ending: isText, tag: record({ values }) }), 1);
  const variant = record({
    kind: oneOf("variant"),
    rule: isText,
    origin: oneOf("base", "metarule", "elision", "abbreviation"),
    via: texts,
    label: isText,
    doubtful: isFlag,
    body: term,
    span,
  });
  const cell = record({
    column: count,
    mark: oneOf("+", "-", "?"),
    parameters: listOf(term),
    span,
  });
  return record({
    declared: listOf(
      record({ stem: isText, paradigm: record({ category: mask, lemmaEnding: isText, cells }) }),
    ),
    rules: listOf(
      record({
        helper: isFlag,
        variants: listOf(variant, 1),
        row: optional(record({ table: isText, cells: listOf(cell), span })),
        nameSpan: span,
        span,
        listed: isAbsent,
      }),
    ),
    metarules: listOf(
      record({
        table: isText,
        column: count,
        title: optional(isText),
        left: pattern,
        right: pattern,
        arity: count,
        span,
      }),
    ),
  })(value);
}

/** Of a term, or of a side of a metarule, in a grammar with so many features and these rules. */
function treeShape(slots: number, keys: ReadonlySet<unknown>, inMetarule: boolean): Shape {
  const node = record({ block: listOf((each) => each === null || spec(each), 0, slots), span });
  let depth = 0;
  const tree: Shape = (value) => {
    if (depth > DEEPEST_TREE || !node(value)) return false;
    depth++;
    const sound = kinds.get((value as { kind: unknown }).kind)?.(value) ?? false;
    depth--;
    return sound;
  };
  const guess = record({ form: isText, lemma: isText, values: listOf(mask, 0, slots) });
  const word = record({
    text: isText,
    lemma: isText,
    categories: mask,
    also: optional(texts),
    guess: optional(listOf(guess)),
    hole: isAbsent,
    terms: isAbsent,
  });
  const repeat = record({ min: count, max: whole(1, LIMITS.repeat), terms: listOf(tree, 1, 1) });
  const kinds = new Map<unknown, Shape>([
    ["word", word],
    ["literal", record({ text: isText, terms: isAbsent })],
    ["any", record({ terms: isAbsent })],
    [
      "call",
      record({ rule: (key) => keys.has(key), text: isText, inline: isAbsent, terms: isAbsent }),
    ],
    ["sequence", record({ terms: listOf(tree, 1) })],
    ["choice", record({ terms: listOf(tree, 1) })],
    ["repeat", (value) => repeat(value) && (value as Repeat).min <= (value as Repeat).max],
  ]);
  if (inMetarule) {
    kinds.set("variable", record({ name: isText, only: optional(tree) }));
    kinds.set("parameter", record({ index: count }));
    kinds.set("lookup", record({ name: isText, args: listOf(tree, 1) }));
  }
  return tree;
}
