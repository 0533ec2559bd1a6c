import type { Sketch } from "../chart/sketch.ts";
import type { Span } from "../compounds/diagnostic.ts";
import type { ExampleResult } from "../compounds/examples.ts";
import { t } from "../text/messages/messages.ts";
import { type Analysis, analyse } from "./analysis/analyse.ts";
import {
  GLOSSARY,
  type Step,
  type TransferExample,
  type TransferGrammar,
  type Translator,
} from "./compile.ts";
import { genderOf, generate } from "./generate.ts";
import { bestChoices, glossesOf } from "./glossary.ts";
import { rewrite, RewriteError } from "./rewriting/rewrite.ts";
import { sketchesOf } from "./sketch.ts";
import { copyOf, descendants, keyOf, type Node, setFeatures, valueOf } from "./tree.ts";

export interface Translation {
  translator: Translator;
  analysis: Analysis;
  /** The best first. */
  targets: string[];
  /** The parse that gave the first, or else the best. */
  parse?: Node;
  /** If there is no target, the words that the glossary lacks. */
  missing: string[];
  /** A rule that failed, which is a fault of the grammar. */
  fault?: { span: Span; message: string };
}

/** What one rule, or the glossary, did to the tree. */
export interface Change {
  stage: string;
  rule?: { name: string; span: Span };
  before: Sketch[];
  after: Sketch[];
}

const MOST_TARGETS = 10;
const MOST_CHANGES = 200;

/** The trees that some steps make of one, and the words that stop them. `changes` follows the first. */
export function follow(
  translator: Translator,
  given: Node,
  steps: readonly Step[],
  changes?: Change[],
): { tops: Node[]; missing: string[] } {
  let tops = [copyOf(given)];
  for (const step of steps) {
    const first = tops[0]!;
    if (step !== GLOSSARY) {
      for (const top of tops)
        rewrite(top, step, translator.paradigms, ({ name, span }, index) => {
          const before =
            changes && top === first && changes.length < MOST_CHANGES && sketchesOf(top, index);
          return before
            ? () =>
                void changes.push({
                  stage: step.name,
                  rule: { name, span },
                  before,
                  after: sketchesOf(top, index),
                })
            : undefined;
        });
      continue;
    }
    const glosses = glossesOf(first, translator.glossary);
    const missing = descendants(first).flatMap((node, i) =>
      glosses[i]!.length === 0
        ? [translator.source.language.spelling.print(valueOf(node, "lemma"))]
        : [],
    );
    if (missing.length > 0) return { tops: [], missing: [...new Set(missing)] };
    tops = bestChoices(glosses, MOST_TARGETS).map((chosen) => {
      const top = copyOf(first);
      descendants(top).forEach((node, i) => {
        setFeatures(node, chosen[i]!);
        setFeatures(node, genderOf(node.features, translator.target));
      });
      return top;
    });
    changes?.push({ stage: GLOSSARY, before: sketchesOf(first), after: sketchesOf(tops[0]!) });
  }
  return { tops, missing: [] };
}

export function faultOf(error: unknown): NonNullable<Translation["fault"]> {
  if (!(error instanceof RewriteError)) throw error;
  return { span: error.span, message: error.message };
}

function translateWith(translator: Translator, text: string): Translation {
  const analysis = analyse(translator, text);
  const result: Translation = {
    translator,
    analysis,
    targets: [],
    parse: analysis.parses[0]?.top,
    missing: [],
  };
  const targets = new Set<string>();
  try {
    // A parse that a priority rejects is still tried if the glossary covers no other.
    for (const rejected of [false, true])
      for (const route of targets.size === 0 ? translator.routes : [])
        for (const { top } of analysis.parses.filter(
          ({ reason }) => Boolean(reason) === rejected,
        )) {
          if (targets.size >= MOST_TARGETS) break;
          const { tops, missing } = follow(translator, top, route);
          const fewer =
            !rejected &&
            (result.missing.length === 0 || missing.join().length < result.missing.join().length);
          if (targets.size === 0 && (tops.length > 0 || fewer))
            Object.assign(result, { parse: top, missing });
          for (const each of tops) targets.add(generate(each, translator.target));
        }
  } catch (error) {
    return { ...result, missing: [], fault: faultOf(error) };
  }
  return { ...result, targets: [...targets].slice(0, MOST_TARGETS) };
}

/** By the first translator that gives a target, or else that has a parse. */
export function translate(grammar: TransferGrammar, text: string): Translation {
  const all: Translation[] = [];
  for (const translator of grammar)
    if (all[all.push(translateWith(translator, text)) - 1]!.targets.length > 0) return all.at(-1)!;
  return all.find(({ parse }) => parse) ?? all[0]!;
}

/** What the variants of one concept share. It throws what a faulty rule does. */
export function conceptOf(
  translator: Translator,
  parse: Node,
  steps: readonly Step[] = translator.key,
): string {
  return translator.source.language.spelling.print(
    keyOf(follow(translator, parse, steps).tops[0]!),
  );
}

export function whyNone({ analysis, missing, fault }: Translation): string[] {
  return [
    ...analysis.causes,
    ...(missing.length > 0
      ? [t`the glossary lacks ${missing.map((word) => `“${word}”`).join(", ")}`]
      : []),
    ...(fault ? [fault.message] : []),
  ];
}

export function runTransferExamples(grammar: TransferGrammar): ExampleResult[] {
  const failure = (translator: Translator, { text, accept, expected }: TransferExample): string => {
    const translation = translateWith(translator, text);
    const parse = translation.analysis.parses[0]?.top;
    if (!accept) return parse ? t`it should have no parse, but has one` : "";
    if (!parse || (expected?.of === "target" && translation.targets.length === 0))
      return whyNone(translation).join("; ");
    if (!expected) return "";
    const { of } = expected;
    const route = [...translator.routes, translator.key].find((steps: readonly Step[]) =>
      steps.some((step) => step === of),
    ) as Step[] | undefined;
    const steps =
      typeof of === "string"
        ? translator.key
        : (route?.slice(0, route.indexOf(of) + 1).filter((step) => step !== GLOSSARY) ?? [of]);
    try {
      const found = of === "target" ? translation.targets[0] : conceptOf(translator, parse, steps);
      return found === expected.text ? "" : t`it gives "${found}", not "${expected.text}"`;
    } catch (error) {
      return faultOf(error).message;
    }
  };
  return grammar.flatMap((translator) =>
    translator.examples.map((example) => {
      const reason = failure(translator, example);
      const { accept, rule, text, span } = example;
      return { example: { accept, rule, text, span }, passed: reason === "", reason };
    }),
  );
}
