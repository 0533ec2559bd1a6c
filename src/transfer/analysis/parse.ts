// From words to a forest, and from each of its trees to dependencies.
import { cyk } from "../../chart/cyk.ts";
import type { Forest } from "../../chart/forest.ts";
import type { Arc, ChartGrammar } from "../../chart/grammar.ts";
import type { Tree } from "../../chart/trees.ts";
import type { Word } from "../../compounds/match/entries.ts";
import { showFeatures } from "../features.ts";
import {
  attach,
  contains,
  detach,
  type Features,
  type Node,
  nodeWith,
  setFeatures,
  topOf,
} from "../tree.ts";
import { CATEGORY, type PhraseRule, WORD } from "./rules.ts";

export interface Value {
  features: Features;
  /** What the rules above must still push, topmost first. */
  stack: readonly string[];
}

export type PhraseGrammar = ChartGrammar<PhraseRule, Value>;

const DEEPEST_STACK = 100;
const STEPS = 200_000;
/** These belong to a word, and not to the phrases that it heads. */
const OF_WORDS = {
  lemma: undefined,
  form: undefined,
  written: undefined,
  varies: undefined,
  pos: undefined,
};

export function phraseGrammar(start: string, rules: readonly PhraseRule[]): PhraseGrammar {
  return {
    start,
    rules,
    combine,
    key: ({ features, stack }) => [...showFeatures(features).sort(), ...stack].join(" "),
  };
}

function combine(
  { tests, head, agree, assignment, heir, push, pop }: PhraseRule,
  children: readonly Value[],
): Value | undefined {
  if (
    children.some(
      ({ features, stack }, i) =>
        tests[i]?.(features) === false || (i !== heir && stack.length > 0),
    )
  )
    return undefined;
  const inherited = children[heir ?? -1]?.stack ?? [];
  if ((push && inherited[0] !== push) || inherited.length > DEEPEST_STACK) return undefined;
  const shared = agree.map((name) => {
    const [first, ...others] = children.flatMap(({ features }) =>
      Object.hasOwn(features, name) && features[name] ? [features[name]] : [],
    );
    return [
      name,
      first?.filter((value) => others.every((values) => values.includes(value))),
    ] as const;
  });
  if (shared.some(([, values]) => values?.length === 0)) return undefined;
  const features = {
    ...children[head]!.features,
    ...OF_WORDS,
    ...Object.fromEntries(shared),
    ...assignment?.values((number) => children[number - 1]!.features),
  };
  return { features, stack: [...(pop ? [pop] : []), ...inherited.slice(push ? 1 : 0)] };
}

/** A symbol that no rule rewrites is a category of words. */
export function parseWords(
  grammar: PhraseGrammar,
  words: readonly Word[],
): Forest<PhraseRule, Value> {
  const phrases = new Set(grammar.rules.map(({ left }) => left));
  const used = new Set(
    grammar.rules.flatMap(({ right }) => right).filter((symbol) => !phrases.has(symbol)),
  );
  const arcs = words.flatMap(({ text, from, to, entries }) =>
    entries.flatMap(({ features: given, rare }): Arc<Value>[] => {
      const features: Features = { ...Object.fromEntries(given), written: [text] };
      const named = [...(features.form ?? []), ...(features.lemma ?? [])].map(
        (each) => WORD + each.toLowerCase(),
      );
      const categories = rare
        ? []
        : (features.pos ?? []).flatMap((each) => [each, CATEGORY + each]);
      return [...new Set([...named, ...categories])]
        .filter((symbol) => used.has(symbol))
        .map((symbol) => ({ from, to, symbol, value: { features, stack: [] } }));
    }),
  );
  const forest = cyk(
    grammar,
    { length: Math.max(0, ...words.map(({ to }) => to)), arcs },
    { budget: STEPS },
  );
  return { ...forest, roots: forest.roots.filter(({ value }) => value.stack.length === 0) };
}

/** Each rule labels the words that it attaches. One that pushes hands its word to the word of the rule that pops. */
export function dependenciesOf(tree: Tree<PhraseRule, Value>): Node {
  const moves: [word: Node, governor: Node][] = [];
  const convert = ({
    node,
    rule,
    children,
  }: Tree<PhraseRule, Value>): { head: Node; waiting: Node[] } => {
    if (!rule)
      return {
        head: { ...nodeWith(node.value.features, node.from), low: node.value.features },
        waiting: [],
      };
    const parts = children.map(convert);
    const { head } = parts[rule.head]!;
    const others = parts.map((part) => part.head).filter((each) => each !== head);
    for (const other of others) {
      setFeatures(other, { label: [rule.name] });
      attach(other, head);
    }
    head.children.sort((a, b) => a.position! - b.position!);
    const { lemma, form, written, pos } = head.features;
    head.features = {
      ...node.value.features,
      lemma,
      form,
      written,
      pos: node.value.features.pos ?? pos,
    };
    const waiting = [...(parts[rule.heir ?? -1]?.waiting ?? [])];
    const filled = rule.push && waiting.shift();
    if (filled && others[0]) moves.push([others[0], filled]);
    return { head, waiting: rule.pop ? [others[0] ?? head, ...waiting] : waiting };
  };
  const top = topOf(convert(tree).head);
  for (const [word, governor] of moves) {
    if (contains(word, governor)) continue;
    detach(word);
    attach(word, governor, 0);
  }
  return top;
}
