import type { Forest } from "../../chart/forest.ts";
import { countTrees, treeAt } from "../../chart/trees.ts";
import { type Word, wordsOf } from "../../compounds/match/entries.ts";
import { fold, isCapitalised } from "../../text/fold.ts";
import { t } from "../../text/messages/messages.ts";
import type { Translator } from "../compile.ts";
import { descendants, type Node, valueOf } from "../tree.ts";
import { dependenciesOf, parseWords, type Value } from "./parse.ts";
import { judge, type Judged } from "./priorities.ts";
import type { PhraseRule } from "./rules.ts";

export interface Analysis {
  words: Word[];
  forest?: Forest<PhraseRule, Value>;
  /** The survivors first, and among them those that read a compound as one word and a capital as a name. */
  parses: Judged[];
  /** Why there is no parse, or why the choice among them is in doubt. */
  causes: string[];
}

const MOST_WORDS = 40;
const MOST_TREES = 100;

export function analyse(
  { source, words: own, phrases, priorities }: Translator,
  text: string,
): Analysis {
  const tokens = source.language.tokenise(text);
  const { length } = tokens.starts;
  if (length === 0 || length > MOST_WORDS)
    return {
      words: [],
      parses: [],
      causes: [
        length === 0 ? t`it has no word` : t`it is longer than the limit of ${MOST_WORDS} words`,
      ],
    };
  const words = wordsOf({ ...tokens, sentences: Int32Array.of(0, length) }, 0, source, []).map(
    (word) => {
      const entries = own.get(fold(word.text).toLowerCase())?.map((features) => ({
        features: new Map(Object.entries(features) as [string, string[]][]),
        rare: false,
      }));
      return entries ? { ...word, entries } : word;
    },
  );
  const forest = parseWords(phrases, words);
  const total = countTrees(forest);
  const tops = Array.from({ length: total > MOST_TREES ? MOST_TREES : Number(total) }, (_, i) =>
    dependenciesOf(treeAt(forest, BigInt(i))!),
  );
  const { parses, cyclic } = judge(
    tops.sort((a, b) => costOf(a) - costOf(b)),
    priorities,
  );
  const causes = [
    forest.partial && t`the parser spent its steps, so parses may be missing`,
    total > MOST_TREES && t`only ${MOST_TREES} of its ${total} parses are compared`,
    cyclic && t`the priorities form a cycle, so every parse is kept`,
    total === 0n &&
      t`no rule covers it; its longest phrases are ${fragmentsOf(forest, words).join(", ")}`,
  ];
  return { words, forest, parses, causes: causes.filter((cause) => cause !== false) };
}

function costOf(top: Node): number {
  return descendants(top).reduce(
    (cost, node) =>
      cost +
      (isCapitalised(valueOf(node, "written")) && !isCapitalised(valueOf(node, "lemma")) ? 1.5 : 1),
    0,
  );
}

function fragmentsOf({ nodes }: Forest<PhraseRule, Value>, words: readonly Word[]): string[] {
  const from = (start: number): string[] => {
    const word = words.find((each) => each.from === start);
    if (!word) return [];
    const end = Math.max(
      word.to,
      ...nodes.filter((node) => node.from === start && node.arc === undefined).map(({ to }) => to),
    );
    return [`“${wordsBetween(words, start, end).join(" ")}”`, ...from(end)];
  };
  return from(0);
}

/** The shortest words from one point to another. */
export function wordsBetween(words: readonly Word[], from: number, to: number): string[] {
  const [word] = words
    .filter((each) => each.from === from && each.to <= to)
    .sort((a, b) => a.to - b.to);
  return word ? [word.text, ...wordsBetween(words, word.to, to)] : [];
}
