/** The message names the place and the cause, and leaves out the file name. */
export class TermbaseError extends Error {}

export interface TermColumn {
  name: string;
  /** A primary subtag, in lower case. */
  language?: string;
  /** Set when several sheets have columns. The name then reads `sheet: header`. */
  sheet?: string;
  terms: string[];
}

export interface Termbase {
  format: "text" | "csv" | "tsv" | "xlsx" | "tbx" | "turtle" | "rdf/xml";
  columns: TermColumn[];
  warnings: string[];
}

export function tidy(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, " ").trim();
}

export function primarySubtag(tag: string): string {
  return tag
    .trim()
    .toLowerCase()
    .replace(/^([a-z]+)[-_].*/, "$1");
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Gathers the labels of a TBX or SKOS file into columns, by language. */
export class LabelColumns {
  private readonly languages = new Map<string, { main: string[]; others: string[] }>();

  add(text: string, tag: string, alternative = false): void {
    const term = tidy(text);
    if (!term) return;
    const language = primarySubtag(tag);
    let lists = this.languages.get(language);
    if (!lists) this.languages.set(language, (lists = { main: [], others: [] }));
    (alternative ? lists.others : lists.main).push(term);
  }

  columns(): TermColumn[] {
    return [...this.languages].flatMap(([language, { main, others }]) => {
      const name = language || "label";
      const tagged = language ? { language } : {};
      return [
        { name, ...tagged, terms: main },
        { name: `${name} alternative`, ...tagged, terms: others },
      ].filter(({ terms }) => terms.length > 0);
    });
  }
}
