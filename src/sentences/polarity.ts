// The polarities of interaction grammars (Le Roux 2007).

/** `ABSENT` is that of a feature that a node lacks. */
export const [ABSENT, OFFER, NEED, NEUTRAL, VIRTUAL, CONSUMED, FAILED] = [0, 1, 2, 3, 4, 5, 6];
export const SIGNS = ["", "→", "←", "=", "≈", "↔", "⊥"];

export function sum(a: number, b: number): number {
  if (a === ABSENT || b === ABSENT) return a + b;
  if (a === VIRTUAL || b === VIRTUAL) return a === VIRTUAL ? b : a;
  if (a === NEUTRAL || b === NEUTRAL) return a === NEUTRAL ? b : a;
  return a + b === OFFER + NEED ? CONSUMED : FAILED;
}

export function isActive(polarity: number): boolean {
  return polarity === OFFER || polarity === NEED;
}

export function isSaturated(polarity: number): boolean {
  return polarity === ABSENT || polarity === NEUTRAL || polarity === CONSUMED;
}
