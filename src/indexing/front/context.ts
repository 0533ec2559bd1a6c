import type { ContextRule } from "../model.ts";

interface Choice {
  category: string;
  rare?: boolean;
}

/** Applies the rules from left to right and back, until a sweep removes nothing. `masks` is changed too. */
export function applyContext<C extends Choice>(
  words: (readonly C[])[],
  rules: readonly ContextRule[],
  masks = words.map(maskOf),
): void {
  const allows = (at: number, among: string[], kept: string): boolean => {
    if ((masks[at]! & bitOf(kept)) === 0) return false;
    let others = masks[at]!;
    for (let i = 0; i < among.length; i++) others &= ~bitOf(among[i]!);
    return others === 0;
  };
  const narrow = (at: number, kept: string): boolean => {
    if (masks[at] === bitOf(kept)) return false;
    words[at] = words[at]!.filter(({ category, rare }) => rare || category === kept);
    masks[at] = bitOf(kept);
    return true;
  };
  for (let forward = true, changed = true; changed; forward = !forward) {
    changed = false;
    for (let step = 0; step < words.length - 1; step++) {
      const at = forward ? step : words.length - 2 - step;
      if (isSettled(masks[at]!) && isSettled(masks[at + 1]!)) continue;
      for (const { among, keep } of rules) {
        if (!allows(at, among[0], keep[0]) || !allows(at + 1, among[1], keep[1])) continue;
        if (Number(narrow(at, keep[0])) + Number(narrow(at + 1, keep[1])) > 0) changed = true;
      }
    }
  }
}

/** A category is one capital letter. */
function bitOf(category: string): number {
  return 1 << (category.charCodeAt(0) & 31);
}

/** The categories of a word, but for its rare readings. */
export function maskOf(choices: readonly Choice[]): number {
  let mask = 0;
  for (const { category, rare } of choices) if (!rare) mask |= bitOf(category);
  return mask;
}

function isSettled(mask: number): boolean {
  return (mask & (mask - 1)) === 0;
}
