/** A whole number below the bound. */
export type Random = (bound: number) => number;

export function seeded(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b9);
  return (bound) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % Math.max(1, bound);
  };
}

export function pick<T>(random: Random, items: readonly T[]): T {
  return items[random(items.length)]!;
}

const STRANGERS = [
  ..."(){}[]<>\"'\\;,:=+-*?!@$&#/|.\n\r\t\0é\u0301😀",
  "0",
  "-1",
  "99999999999",
  "__proto__",
  "constructor",
];

/** Drops, repeats, moves or replaces a few stretches. */
function edit<T>(random: Random, items: readonly T[], stranger: () => T): T[] {
  let edited = [...items];
  for (let edits = 1 + random(3); edits > 0; edits--) {
    const [at, from, length] = [
      random(edited.length),
      random(edited.length),
      1 + random(1 + random(6)),
    ];
    const other = edited.slice(from, from + length);
    edited = pick(random, [
      () => edited.toSpliced(at, length),
      () => edited.toSpliced(at, 0, ...other),
      () => edited.toSpliced(at, length, ...other),
      () => edited.toSpliced(at, 1, edited[from] ?? stranger()),
      () => edited.toSpliced(at, 1, stranger()),
      () => edited.toSpliced(at, 0, stranger()),
      () => (random(4) === 0 ? edited.slice(0, at) : edited),
    ])();
  }
  return edited;
}

/** By whole tokens, so that many results still parse and reach the later phases. */
export function mutateText(random: Random, text: string): string {
  return edit(random, text.match(/[\p{L}\d]+ ?|[^]/gu) ?? [], () => pick(random, STRANGERS)).join(
    "",
  );
}

export function mutateBytes(random: Random, bytes: Uint8Array): Uint8Array {
  return Uint8Array.from(edit(random, [...bytes], () => pick(random, [0, 0xff, random(256)])));
}

/** Replaces one value inside parsed JSON, in place, by another of its values or an odd one. */
export function mutateValue(random: Random, root: object): void {
  const places: [Record<string, unknown>, string][] = [];
  const visit = (value: unknown): void => {
    if (typeof value !== "object" || value === null) return;
    for (const [key, inner] of Object.entries(value)) {
      places.push([value as Record<string, unknown>, key]);
      visit(inner);
    }
  };
  visit(root);
  const [[holder, key], [donor, donated]] = [pick(random, places), pick(random, places)];
  holder[key] = pick(random, [
    structuredClone(donor[donated]),
    null,
    undefined,
    -1,
    0,
    7,
    1e9,
    "",
    "__proto__",
    [],
    {},
  ]);
}
