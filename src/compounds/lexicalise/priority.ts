/** An item that the word being served could take. */
export interface Candidate {
  item: number;
  size: number;
  /** The least global load among its other words. A word already served counts as infinite. */
  least: number;
  /** The greatest, likewise. */
  most: number;
}

/** An item comes first if its other words are the more loaded. */
function compare(a: Candidate, b: Candidate): number {
  if (a.least !== b.least) return a.least > b.least ? -1 : 1;
  if (a.most !== b.most) return a.most > b.most ? -1 : 1;
  return 0;
}

/** Keeps equal items in their order, as an insertion sort does. */
export function sortStably(candidates: Candidate[]): void {
  candidates.sort(compare);
}

/** Quicksort, which reorders equal items, and so may lead to another attachment. */
export function sortQuickly(candidates: Candidate[]): void {
  const ranges: [number, number][] = [[0, candidates.length - 1]];
  for (let range = ranges.pop(); range; range = ranges.pop()) {
    const [low, high] = range;
    if (low >= high) continue;
    const pivot = candidates[(low + high) >> 1]!;
    let left = low;
    let right = high;
    while (left <= right) {
      while (compare(candidates[left]!, pivot) < 0) left++;
      while (compare(candidates[right]!, pivot) > 0) right--;
      if (left > right) break;
      const moved = candidates[left]!;
      candidates[left++] = candidates[right]!;
      candidates[right--] = moved;
    }
    ranges.push([low, right], [left, high]);
  }
}
