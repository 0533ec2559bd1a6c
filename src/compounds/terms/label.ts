// What a termbase writes around a term, which a text does not.
import { bare } from "../../text/fold.ts";

export const ACRONYM = /^\p{Lu}[\p{Lu}\d.]+s?$/u;

/** A line of a term list, taken apart. */
export interface Label {
  /** The term's own words. */
  text: string;
  /** From `équipement de protection individuelle (EPI)`. */
  abbreviation?: string;
  /** What else stood in parentheses at the end: `industrie`, `adj.`. */
  qualifier?: string;
  /** From `manageur, -euse`: the other gender's ending, by where its word ends in `text`. */
  endings?: Map<number, string>;
}

const ASIDE = /(?<=\S)(?:\s+\(([^()]*)\)$|,\s*-(\p{L}+)|\s?[®™℠])/gu;
/** What a list that was copied from a document has: a bullet or a number, a comma or the star of a note, and quotation marks. */
const LIST_MARKS = /^(?:[-–—•·*▪◦●]|\d{1,3}[.)])\s+(?=\S)|(?<=\S)\s?[,;]$|(?<=\p{Ll}{2})\*$/gu;
const QUOTED = /^[«"“]\s?([^«»"“”]*[^«»"“”\s])\s?[»"”]$/;
/** Most labels have no sign of either. */
const MAY_BE_MARKED = /^[^A-Za-zÀ-ÿ]|[,;*]$/;

export function readLabel(line: string): Label {
  const name = MAY_BE_MARKED.test(line) ? line.replace(LIST_MARKS, "").replace(QUOTED, "$1") : line;
  const label: Label = { text: name };
  if (!/[),®™℠]/.test(name)) return label;
  let removed = 0;
  label.text = name.replace(
    ASIDE,
    (aside, inner: string | undefined, ending: string | undefined, at: number) => {
      if (ending) (label.endings ??= new Map()).set(at - removed, ending);
      else if (inner && ACRONYM.test(inner) && abbreviates(inner, name.slice(0, at)))
        label.abbreviation = inner;
      else if (inner) label.qualifier = inner;
      removed += aside.length;
      return "";
    },
  );
  return label;
}

/** The ways to put a dictionary's ending on a word, likeliest first: `animateur` and `trice` overlap. */
export function withEnding(word: string, ending: string): string[] {
  const cuts = [4, 3, 2, 1, 0].map((back) => word.length - back).filter((cut) => cut > 0);
  const overlaps = (cut: number): boolean =>
    ending.length > 2 && cut < word.length - 1 && bare(word[cut]!) === bare(ending[0]!);
  const likely = cuts.findLast(overlaps) ?? word.length;
  return [likely, ...cuts.reverse()].map((cut) => word.slice(0, cut) + ending);
}

/**
 * Whether an acronym's capitals are letters of the words, in order and from the first. Two must begin
 * words, or three be in a single one, since `comité (CE)` only says whose committee it is.
 */
function abbreviates(acronym: string, words: string): boolean {
  const [letters, text] = [bare(acronym.replace(/\P{Lu}/gu, "")), bare(words)];
  let at = 0;
  for (const letter of letters) if ((at = text.indexOf(letter, at) + 1) === 0) return false;
  const initials = text.match(/(?<!\p{L})\p{L}(?=\p{L}{2})/gu) ?? [];
  const isTold =
    initials.length > 1
      ? initials.slice(1).some((initial) => letters.includes(initial, 1))
      : letters.length > 2;
  return isTold && letters[0] === text[0];
}
