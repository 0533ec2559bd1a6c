import { isSource, isTarget, readHeading, type Heading } from "./headers.ts";
import { languageIn, primarySubtag } from "./languages.ts";
import { TermbaseError, tidy, type Termbase, type TermColumn, type Wish } from "./termbase.ts";
import { t } from "../../text/messages/messages.ts";

interface Chosen {
  columns: TermColumn[];
  sure: boolean;
}

const SAMPLED_TERMS = 500;
/** English and French share many words, so a column of the other language is far from unknown. */
const NATIVE_SHARE = 0.75;
/** How likely a column must be, against the likeliest, for the lexicon to be asked about it. */
const RIVAL_SCORE = 0.6;
/** A column is the less likely if another has more than this many times its cells. */
const WELL_FILLED = 1.1;

/** The columns that hold the terms. A workbook may give one for each sheet. */
export function chooseColumns(termbase: Termbase, wish: Wish): Chosen {
  if (termbase.columns.length === 0) throw new TermbaseError(t`the file holds no terms`);
  if (wish.column !== undefined)
    return { columns: named(termbase.columns, wish.column), sure: true };

  if (termbase.format === "text" && !termbase.columns[0]!.language)
    return { columns: termbase.columns, sure: true };

  const language = primarySubtag(wish.language);
  const own = termbase.columns.filter((column) => column.language === language);
  const main = own.filter((column) => roleOf(column) === "term");
  if (main.length > 0) return { columns: main, sure: true };

  const untagged = termbase.columns.filter((column) => !column.language);
  const others = new Set(
    termbase.columns.flatMap((column) => (roleOf(column) !== "other" && column.language) || []),
  );
  const foreign = own.length === 0 && others.size > 0;
  const hasSides = untagged.some((column) => isTarget(headerOf(column)));
  const headed = untagged.filter(
    (column) => roleOf(column) === "term" || (hasSides && isSource(headerOf(column))),
  );
  if (headed.length > 0) {
    // Beside "anglais", a column "terme" is probably French, but only its words can say so.
    const { columns, sure } = firstOfEachSheet(native(headed, wish));
    const isKnown =
      wish.isWord !== undefined && knownShare(columns[0]!, wish.isWord) >= NATIVE_SHARE;
    return { columns, sure: sure && (!foreign || isKnown) };
  }
  if (foreign) {
    const languages = [...others].join(", ");
    throw new TermbaseError(t`no terms in the language "${language}"; the file has ${languages}`);
  }

  const candidates = own.length + untagged.length > 0 ? [...own, ...untagged] : termbase.columns;
  const worded = candidates.filter(
    (column) => share(column, (term) => isWords(term) && !languageIn(term)) > 0.5,
  );
  const only = candidates.length === 1 ? candidates : worded;
  if (only.length === 1) return { columns: only, sure: true };
  const ranked = candidates.map((column) => ({ column, score: likelihood(column) }));
  const fullest = Math.max(1, ...candidates.map(({ terms }) => terms.length));
  for (const each of ranked)
    each.score *= Math.min(1, (WELL_FILLED * each.column.terms.length) / fullest);
  ranked.sort((a, b) => b.score - a.score);
  const rivals = ranked
    .filter(({ score }) => score >= ranked[0]!.score * RIVAL_SCORE)
    .map(({ column }) => column);
  const left = native(rivals, wish);
  // A glossary has its two languages first, and then comments, which are in a language too.
  const isSide = worded.slice(0, 2).includes(left[0]!);
  return { columns: [left[0]!], sure: left.length === 1 && rivals.length > 1 && isSide };
}

/** Without the columns that the lexicon knows far less than another of their sheet. */
export function native(columns: TermColumn[], { isWord }: Wish): TermColumn[] {
  if (!isWord || columns.length < 2) return columns;
  const known = columns.map((column) => knownShare(column, isWord));
  const best = new Map<string | undefined, number>();
  columns.forEach(({ sheet }, i) => best.set(sheet, Math.max(best.get(sheet) ?? 0, known[i]!)));
  return columns.filter(({ sheet }, i) => known[i]! >= best.get(sheet)! * NATIVE_SHARE);
}

function knownShare({ terms }: TermColumn, isWord: (word: string) => boolean): number {
  const words =
    terms
      .slice(0, SAMPLED_TERMS)
      .join(" ")
      .toLowerCase()
      .match(/\p{L}{3,}/gu) ?? [];
  return words.filter((word) => isWord(word)).length / (words.length || 1);
}

/** The distinct terms, in order. */
export function termsOf(columns: TermColumn[]): string[] {
  return [...new Set(new Array<string>().concat(...columns.map(({ terms }) => terms)))];
}

function named(columns: TermColumn[], wish: string): TermColumn[] {
  const key = (name: string): string => tidy(name).normalize().toLowerCase();
  const found = columns.filter((one) => [one.name, headerOf(one)].map(key).includes(key(wish)));
  if (found.length > 0) return found;
  const numbered = /^\s*\d+\s*$/.test(wish) && columns[Number(wish) - 1];
  if (numbered) return [numbered];
  const names = columns.map(({ name }, index) => `${index + 1} "${name}"`).join(", ");
  throw new TermbaseError(t`no column "${wish}"; the columns are ${names}`);
}

function firstOfEachSheet(candidates: TermColumn[]): Chosen {
  const filled = candidates.filter(({ terms }) => terms.length > 0);
  const rivals = filled.length > 0 ? filled : candidates;
  const columns = rivals.filter((one, i) => i === 0 || rivals[i - 1]!.sheet !== one.sheet);
  return { columns, sure: columns.length === rivals.length };
}

export function headerOf({ name, sheet }: TermColumn): string {
  return sheet === undefined ? name : name.slice(`${sheet}: `.length);
}

function roleOf(column: TermColumn): Heading["role"] {
  const header = headerOf(column);
  // TBX and SKOS name a column by its tag, which may be one that no header would be known by.
  return header === column.language ? "term" : readHeading(header).role;
}

/** Short phrases that seldom repeat, unlike identifiers, categories and definitions. */
function likelihood(column: TermColumn): number {
  const sample = column.terms.slice(0, SAMPLED_TERMS);
  const distinct = new Set(sample).size / (sample.length || 1);
  const short = share(column, (term) => isWords(term) && term.length <= 60 && !term.endsWith("."));
  const phrases = share(column, (term) => /^\S+( \S+){1,4}$/.test(term));
  const weight = { term: 1, unknown: 1, alternative: 0.6, deprecated: 0.5, other: 0.4 }[
    roleOf(column)
  ];
  return distinct * short * (1 + phrases / 4) * weight * (column.language ? 2 : 1);
}

function share({ terms }: TermColumn, test: (term: string) => boolean): number {
  const sample = terms.slice(0, SAMPLED_TERMS);
  return sample.filter(test).length / (sample.length || 1);
}

function isWords(term: string): boolean {
  return /\p{L}{2}/u.test(term) && (term.includes(" ") || !/[\d_]|:\/\//.test(term));
}
