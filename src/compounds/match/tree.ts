import { sentenceAt, type TokenisedText } from "../../lexicon/language.ts";
import { buildLattice, type Point } from "../../lexicon/lattice.ts";
import type { Span } from "../diagnostic.ts";
import { type Grammar, isListed, targetNamed } from "../grammar.ts";
import type { Match } from "./analyser.ts";
import { namedValues } from "./entries.ts";
import { type Frame, leavesOf } from "./frame.ts";
import { bySimplicity, solve, type Solution } from "./solutions.ts";

/** A parse tree for reading: lists and repetitions are replaced by what they chose. */
export interface TreeNode {
  kind: "rule" | "group" | "word";
  /** A rule's name, or a word as the text has it. */
  label: string;
  /** A rule's transformation, or a word's lemma. */
  detail: string;
  values: string;
  /** For a word: taken by an open category such as `<>{A}`. */
  open?: boolean;
  guessed?: boolean;
  /** The same values, by name. */
  features?: Record<string, string[]>;
  /** Its parent takes values from it. */
  head?: boolean;
  start: number;
  end: number;
  span: Span;
  children: TreeNode[];
}

/** The tree of a match's simplest derivation, or undefined if the grammar has no such match. */
export function parseTree(
  grammar: Grammar,
  text: TokenisedText,
  { term, start, end, via }: Pick<Match, "term" | "start" | "end"> & { via?: string[] },
): TreeNode | undefined {
  const target = targetNamed(grammar, term);
  const sentence = sentenceAt(text, start);
  if (!target || sentence < 0) return undefined;
  const points = buildLattice(text, sentence, grammar.vocabulary).filter(({ arcs }) =>
    arcs.some((arc) => arc.start === start),
  );
  let best: (Solution & { tree: TreeNode }) | undefined;
  const variants = isListed(target) ? grammar.templates.variantsOf(target, via) : target.variants;
  solve(grammar, variants, points, true, (solution) => {
    if (
      solution.start !== start ||
      solution.end !== end ||
      (best && bySimplicity(solution, best) >= 0)
    )
      return;
    best = { ...solution, tree: nodesOf(solution.root, grammar)[0]! };
  });
  return best?.tree;
}

function nodesOf(frame: Frame<Point>, grammar: Grammar): TreeNode[] {
  const { node, children } = frame;
  const leaves = leavesOf(frame);
  const [first] = leaves;
  if (!first || node.kind === "leaf") return [];
  const below = (frames: Frame<Point>[]): TreeNode[] =>
    frames.flatMap((child) => {
      const isHead =
        child.parent?.node.kind === "sequence" &&
        child.parent.node.block.find((spec) => spec?.from)?.from === child.place + 1;
      return nodesOf(child, grammar).map((each) => (isHead ? { ...each, head: true } : each));
    });
  const common = {
    values: grammar.schema.show(frame.values),
    features: namedValues(grammar.schema, frame.values),
    start: first.start,
    end: leaves.at(-1)!.end,
    span: node.span,
  };
  switch (node.kind) {
    case "variant": {
      const body = children[0]!;
      const parts = below(body.node.kind === "sequence" ? body.children : children);
      return [{ kind: "rule", label: node.rule, detail: node.label, ...common, children: parts }];
    }
    case "sequence":
      return [{ kind: "group", label: "", detail: "", ...common, children: below(children) }];
    case "word":
    case "literal":
    case "any": {
      const { spelling } = grammar.vocabulary.language;
      const word = {
        label: spelling.print(first.text),
        detail: spelling.print(first.reading.lemma),
      };
      return [
        {
          kind: "word",
          ...word,
          open: node.kind === "any",
          guessed: first.reading.guessed,
          ...common,
          children: [],
        },
      ];
    }
    default:
      return below(children);
  }
}
