import type { ContextRule } from "../model.ts";

interface Choice {
  category: string;
  rare?: boolean;
}

/** Applies the rules from left to right and back, until a sweep removes nothing. */
export function applyContext<C extends Choice>(
  words: (readonly C[])[],
  rules: readonly ContextRule[],
): void {
  const allows = (choices: readonly C[], among: string[], kept: string): boolean =>
    choices.every(({ category, rare }) => rare || among.includes(category)) &&
    choices.some(({ category, rare }) => category === kept && !rare);
  const narrow = (at: number, kept: string): boolean => {
    const { length } = words[at]!;
    if (length > 1)
      words[at] = words[at]!.filter(({ category, rare }) => rare || category === kept);
    return words[at]!.length < length;
  };
  for (let forward = true, changed = true; changed; forward = !forward) {
    changed = false;
    for (let step = 0; step < words.length - 1; step++) {
      const at = forward ? step : words.length - 2 - step;
      if (words[at]!.length === 1 && words[at + 1]!.length === 1) continue;
      for (const { among, keep } of rules) {
        if (!allows(words[at]!, among[0], keep[0]) || !allows(words[at + 1]!, among[1], keep[1]))
          continue;
        if (Number(narrow(at, keep[0])) + Number(narrow(at + 1, keep[1])) > 0) changed = true;
      }
    }
  }
}
