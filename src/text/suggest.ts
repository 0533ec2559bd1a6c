import { distance } from "fastest-levenshtein";
import { bare } from "./fold.ts";

const MOST = 3;

/** The candidates that `word` is most likely a slip for. */
export function closest(word: string, candidates: Iterable<string>): string[] {
  const typed = bare(word);
  const limit = Math.min(3, Math.floor(typed.length / 3));
  const near: [string, number][] = [];
  for (const candidate of new Set(candidates)) {
    if (candidate === word || Math.abs(candidate.length - word.length) > limit) continue;
    const edits = distance(typed, bare(candidate));
    if (edits <= limit) near.push([candidate, edits]);
  }
  const best = Math.min(...near.map(([, edits]) => edits));
  return near.flatMap(([candidate, edits]) => (edits === best ? [candidate] : [])).slice(0, MOST);
}

/** Every bare string one slip away from `word`: a letter dropped, added, changed or swapped. */
export function* slips(word: string): Generator<string> {
  const typed = bare(word);
  yield typed;
  for (let i = 0; i <= typed.length; i++) {
    const [head, tail] = [typed.slice(0, i), typed.slice(i)];
    if (tail.length > 1) yield head + tail.charAt(1) + tail.charAt(0) + tail.slice(2);
    if (tail) yield head + tail.slice(1);
    for (const letter of "abcdefghijklmnopqrstuvwxyz") {
      yield head + letter + tail;
      if (tail) yield head + letter + tail.slice(1);
    }
  }
}
