/** A stretch of a text, and what takes its place. */
export interface Replacement {
  from: number;
  to: number;
  insert: string;
}

const MOST_ARGUMENTS = 1000;

export function replaced(text: string, { from, to, insert }: Replacement): string {
  return text.slice(0, from) + insert + text.slice(to);
}

/** The shortest single replacement that turns one text into another. */
export function difference(before: string, after: string): Replacement {
  const shortest = Math.min(before.length, after.length);
  const head = commonLength(
    shortest,
    (from, to) => before.slice(from, to) === after.slice(from, to),
  );
  const fromEnd = (text: string, from: number, to: number): string =>
    text.slice(text.length - to, text.length - from);
  const tail = commonLength(
    shortest - head,
    (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to),
  );
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

/** Compares long stretches first, which an engine does far sooner than a loop over characters. */
function commonLength(most: number, isSame: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const stride of [1 << 14, 1 << 7, 1])
    while (length + stride <= most && isSame(length, length + stride)) length += stride;
  return length;
}

/** How many items two lists share at their start, then how many of the others at their end. */
export function commonEnds<T>(before: readonly T[], after: readonly T[]): [number, number] {
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < shortest && before[head] === after[head]) head++;
  while (
    head + tail < shortest &&
    before[before.length - 1 - tail] === after[after.length - 1 - tail]
  )
    tail++;
  return [head, tail];
}

/** `toSpliced`, which copies a list once, for any number of items. */
export function spliced<T>(list: readonly T[], from: number, to: number, items: readonly T[]): T[] {
  if (items.length <= MOST_ARGUMENTS) return list.toSpliced(from, to - from, ...items);
  return list.slice(0, from).concat(items, list.slice(to));
}
