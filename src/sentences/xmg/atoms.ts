/** Some names, or with `except` all names but those. */
export interface Atoms {
  names: ReadonlySet<string>;
  except: boolean;
}

export const ANY: Atoms = { names: new Set(), except: true };

export function only(names: Iterable<string>): Atoms {
  return { names: new Set(names), except: false };
}

export function allows({ names, except }: Atoms, name: string): boolean {
  return names.has(name) !== except;
}

/** Undefined if they share no name. */
export function intersect(a: Atoms, b: Atoms): Atoms | undefined {
  if (a === ANY || b === ANY) return a === ANY ? b : a;
  if (a.except && b.except) return { names: new Set([...a.names, ...b.names]), except: true };
  const [listed, other] = a.except ? [b, a] : [a, b];
  const shared = only([...listed.names].filter((name) => allows(other, name)));
  return shared.names.size > 0 ? shared : undefined;
}

export function maskOf(atoms: Atoms, values: readonly string[]): number {
  return values.reduce((mask, value, bit) => (allows(atoms, value) ? mask | (1 << bit) : mask), 0);
}

const MOST_SHOWN = 6;

export function showAtoms({ names, except }: Atoms): string {
  const shown = [...names].slice(0, MOST_SHOWN).join("|") + (names.size > MOST_SHOWN ? "|…" : "");
  return except ? (shown && `not ${shown}`) || "?" : shown;
}
