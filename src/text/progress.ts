/** Does a part of some work, and reports its progress as a share of the whole. */
export function* asShare<T>(
  part: Generator<number, T>,
  share: (progress: number) => number,
): Generator<number, T> {
  let step = part.next();
  for (; !step.done; step = part.next()) yield share(step.value);
  return step.value;
}
