import { explain } from "../match/explain.ts";
import { Machine } from "../match/machine.ts";
import type { RuleSet, Variant } from "../model.ts";
import { WordWriter, type Written } from "./write-words.ts";
import { t } from "../../text/messages/messages.ts";

/** After so many steps without an answer, a variant has the benefit of the doubt. */
const PATIENCE = 20_000;

export interface Fault {
  /** No choice of words unifies, or some do but none is correct spelling. */
  kind: "features" | "spelling";
  reason: string;
}

/** Why a variant has no form at all, or undefined if it has one. */
export function probe(variant: Variant, grammar: RuleSet): Fault | undefined {
  const spelling = obstacle(variant, grammar, new WordWriter(grammar, true));
  if (spelling === undefined) return undefined;
  const features = obstacle(variant, grammar, new WordWriter(grammar, false));
  return features === undefined
    ? { kind: "spelling", reason: spelling }
    : { kind: "features", reason: features };
}

/** What stopped the attempt that went furthest, if every attempt fails. */
function obstacle(variant: Variant, grammar: RuleSet, writer: WordWriter): string | undefined {
  const machine = new Machine<Written>(grammar.rules, writer.words, variant, null, true);
  let best = { progress: [0], reason: t`it has no word` };
  for (let steps = 0, status; (status = machine.step()) !== "exhausted"; steps++) {
    if (steps > PATIENCE || status === "too-deep") return undefined;
    if (status === "complete" && (machine.at === null || writer.mayEnd(machine.at)))
      return undefined;
    if (status === "pushed") continue;
    const clashes = status === "clash" ? machine.clashes : [];
    const [clash] = clashes;
    // Of two clashes on one word, the one nearer the root got past more conditions.
    const depth = clash ? (clash.other?.parent ?? clash.frame).depth : 0;
    const progress = [machine.stack.length, -depth, -clashes.length];
    const gain = progress.map((measure, i) => measure - (best.progress[i] ?? 0)).find(Boolean) ?? 0;
    if (gain <= 0) continue;
    best = {
      progress,
      reason: clash ? explain(clash, grammar.schema).message : (writer.refusal ?? best.reason),
    };
  }
  return best.reason;
}
