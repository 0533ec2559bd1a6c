/**
 * The features of a word or a phrase: one bit mask for each slot of the schema. Several bits mean
 * "any of these"; no bit, or no entry, is the empty value.
 */
export type Values = readonly number[];

export const CATEGORY = 0;
export const GENDER = 1;
export const NUMBER = 2;
export const FORM = 3;
/** Slots below this are written by position; the rest are named. */
export const POSITIONS = 4;

/** The values of the form slot, which describes how a word is written. */
export const PLAIN = 1;
export const CAPITAL = 2;
export const APOSTROPHE = 4;
export const HYPHEN = 8;

/** In a constraint on a named feature, accepts a word that lacks the feature: `-Hum`. */
export const ABSENT = 1 << 30;

/** An empty position meets any constraint, but a named feature must be there to meet one. */
export function satisfies(slot: number, value: number, allowed: number): boolean {
  if (allowed === 0) return true;
  if (value === 0) return slot < POSITIONS || (allowed & ABSENT) !== 0;
  return (value & allowed) !== 0;
}

/** What is known of a value once it has satisfied a constraint. */
export function narrow(value: number, allowed: number): number {
  if (allowed === 0) return value;
  return (value === 0 ? allowed : value & allowed) & ~ABSENT;
}

/** An empty value agrees with anything. */
export function agrees(a: number, b: number): boolean {
  return a === 0 || b === 0 || (a & b) !== 0;
}

/** Whether `values` has every feature that `pattern` states. */
export function fits(values: Values, pattern: Values): boolean {
  return pattern.every((mask, slot) => mask === 0 || ((values[slot] ?? 0) & mask) !== 0);
}

export function withValue(values: Values, slot: number, value: number): Values {
  const changed = values.slice();
  while (changed.length < slot) changed.push(0);
  changed[slot] = value;
  return changed;
}

/** The single values that make up a mask. */
export function bitsOf(mask: number): number[] {
  const bits = [];
  for (let left = mask; left !== 0; left &= left - 1) bits.push(left & -left);
  return bits;
}
