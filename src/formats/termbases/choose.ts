import { readHeading, type Heading } from "./headers.ts";
import { primarySubtag, TermbaseError, tidy, type Termbase, type TermColumn } from "./termbase.ts";

interface Chosen {
  columns: TermColumn[];
  sure: boolean;
}

const SAMPLED_TERMS = 500;

/** The columns that hold the terms. A workbook may give one for each sheet. */
export function chooseColumns(
  termbase: Termbase,
  wish: { language: string; column?: string },
): Chosen {
  if (termbase.columns.length === 0) throw new TermbaseError("the file holds no terms");
  if (wish.column !== undefined)
    return { columns: named(termbase.columns, wish.column), sure: true };

  if (termbase.format === "text" && !termbase.columns[0]!.language)
    return { columns: termbase.columns, sure: true };

  const language = primarySubtag(wish.language);
  const own = termbase.columns.filter((column) => column.language === language);
  const main = own.filter((column) => roleOf(column) === "term");
  if (main.length > 0) return firstOfEachSheet(main);

  const untagged = termbase.columns.filter((column) => !column.language);
  const others = new Set(
    termbase.columns.flatMap((column) => (roleOf(column) !== "other" && column.language) || []),
  );
  const foreign = own.length === 0 && others.size > 0;
  const headed = untagged.filter((column) => roleOf(column) === "term");
  if (headed.length > 0) {
    // Beside "anglais", a column "terme" is probably French, but nothing says so.
    const { columns, sure } = firstOfEachSheet(headed);
    return { columns, sure: sure && !foreign };
  }
  if (foreign) {
    const languages = [...others].join(", ");
    throw new TermbaseError(`no terms in the language "${language}"; the file has ${languages}`);
  }

  const candidates = own.length + untagged.length > 0 ? [...own, ...untagged] : termbase.columns;
  const worded = candidates.filter((column) => share(column, isWords) > 0.5);
  const only = candidates.length === 1 ? candidates : worded;
  if (only.length === 1) return { columns: only, sure: true };
  const ranked = candidates.map((column) => ({ column, score: likelihood(column) }));
  return { columns: [ranked.sort((a, b) => b.score - a.score)[0]!.column], sure: false };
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
  throw new TermbaseError(`no column "${wish}"; the columns are ${names}`);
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
