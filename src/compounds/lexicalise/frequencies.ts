import type { TokenisedText } from "../../lexicon/language.ts";
import type { Anchor } from "../match/fast/anchors.ts";
import type { RuleSet } from "../model.ts";

/** How many tokens of a text have one of an anchor's keys. */
export function keyFrequencies(
  { forms }: Pick<TokenisedText, "forms">,
  vocabulary: RuleSet["vocabulary"],
): (anchor: Anchor) => number {
  const byForm = new Int32Array(vocabulary.language.tokeniser.forms.length);
  for (let i = 0; i < forms.length; i++) byForm[forms[i]!]!++;
  const byKey = new Map<number, number>();
  byForm.forEach((count, form) => {
    for (const key of count > 0 ? vocabulary.numberer.keysOf(vocabulary.wordOf(form).id) : [])
      byKey.set(key, (byKey.get(key) ?? 0) + count);
  });
  const known = new Map<Anchor, number>();
  return (anchor) =>
    known.get(anchor) ??
    known
      .set(
        anchor,
        anchor.keys.reduce((sum, key) => sum + (byKey.get(key) ?? 0), 0),
      )
      .get(anchor)!;
}
