// A text defines an acronym by a parenthesis: pompe à chaleur (PAC), or PAC (pompe à chaleur).
import { bare } from "../text/fold.ts";
import type { TaggedSentence } from "./front/tagger.ts";

const ACRONYM = /^(?=.*\p{Lu}.*\p{Lu})\p{L}[\p{L}\d-]{1,7}$/u;
const MOST_WORDS = 7;

/** Each acronym of a sentence, with the stretches that it may stand for, shortest first. */
export function definitionsIn(
  { options, starts, ends }: TaggedSentence,
  source: string,
): { acronym: string; stretches: string[] }[] {
  const found = [];
  const text = (from: number, to: number): string => source.slice(starts[from], ends[to]);
  for (let open = 1; open < options.length - 2; open++) {
    if (options[open]!.form !== "(") continue;
    const close =
      open +
      1 +
      options.slice(open + 1, open + MOST_WORDS + 2).findIndex(({ form }) => form === ")");
    const isInside = close === open + 2;
    const acronym = isInside ? text(open + 1, open + 1) : text(open - 1, open - 1);
    if (close <= open + 1 || !ACRONYM.test(acronym)) continue;
    const stretches = isInside
      ? Array.from({ length: Math.min(open, MOST_WORDS) }, (_, i) => text(open - 1 - i, open - 1))
      : [text(open + 1, close - 1)];
    found.push({ acronym, stretches: stretches.filter((each) => abbreviates(acronym, each)) });
  }
  return found;
}

/** Both begin alike, and the letters of the one come in order in the other. */
function abbreviates(acronym: string, stretch: string): boolean {
  const letters = bare(acronym.replace(/s$|[\d-]/g, "").toLowerCase());
  const words = bare(stretch.toLowerCase());
  if (words[0] !== letters[0] || words.length < 2 * letters.length) return false;
  let at = 0;
  return [...letters].every((letter) => (at = words.indexOf(letter, at) + 1) > 0);
}
