/** The same numbers in an array with room for at least `length`. */
export function withRoom(array: Int32Array<ArrayBuffer>, length: number): Int32Array<ArrayBuffer> {
  if (length <= array.length) return array;
  const larger = new Int32Array(2 * length);
  larger.set(array);
  return larger;
}

/** Where the search for a hash begins in a table of pairs, once masked. */
export function slotOf(hash: number): number {
  return Math.imul(hash, 0x2c1b3c6d) >>> 6;
}

/** A larger copy of an open-addressed table of pairs: a hash, then a number that is not 0. */
export function rehashed(old: Int32Array): Int32Array<ArrayBuffer> {
  const slots = new Int32Array(2 * old.length);
  const mask = slots.length - 2;
  for (let i = 0; i < old.length; i += 2) {
    if (old[i + 1] === 0) continue;
    let at = slotOf(old[i]!) & mask;
    while (slots[at + 1] !== 0) at = (at + 2) & mask;
    slots[at] = old[i]!;
    slots[at + 1] = old[i + 1]!;
  }
  return slots;
}
