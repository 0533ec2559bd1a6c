import type { Status } from "../../compounds/terms/concept.ts";
import { t } from "../../text/messages/messages.ts";
import { groupBy } from "../../text/multimap.ts";
import { escapeMarkup } from "../markup.ts";
import { labelled, mainTerm, type Entry, type EntryTerm, type Field } from "./entry.ts";
import { freshId, Names } from "./ids.ts";
import type { Losses } from "./losses.ts";
import { BROADER, ORIGINAL_ID, xmlName } from "./tbx.ts";
import { languageTag } from "./triples.ts";

/** How a version and style of TBX says things. Elements are written as lines, not yet indented. */
export interface TbxStyle {
  /** The prefix of the core elements, with its colon. */
  prefix: string;
  entry: string;
  language: string;
  /** What encloses a term, from the outside in. */
  term: string[];
  indent: string;
  status(status: Status): string;
  reference(target: string, text: string): string;
}

export const DCA: TbxStyle = {
  prefix: "",
  entry: "conceptEntry",
  language: "langSec",
  term: ["termSec"],
  indent: "  ",
  status: (status) => leaf("termNote", `${status}Term-admn-sts`, { type: "administrativeStatus" }),
  reference: (target, text) => leaf("ref", text, { type: "crossReference", target }),
};

type Level = "entry" | "language" | "term";

/** The data categories of TBX-Basic that are written as such, and where each may stand. */
const CATEGORIES: Record<string, { element: string; levels: Level[]; values?: RegExp }> = {
  definition: { element: "descrip", levels: ["entry", "language"] },
  subjectField: { element: "descrip", levels: ["entry"] },
  context: { element: "descrip", levels: ["term"] },
  source: { element: "admin", levels: ["entry", "language", "term"] },
  customerSubset: { element: "admin", levels: ["entry", "term"] },
  projectSubset: { element: "admin", levels: ["entry", "term"] },
  geographicalUsage: { element: "termNote", levels: ["term"] },
  partOfSpeech: {
    element: "termNote",
    levels: ["term"],
    values: /^(noun|verb|adjective|adverb|other)$/,
  },
  grammaticalGender: {
    element: "termNote",
    levels: ["term"],
    values: /^(masculine|feminine|neuter|other)$/,
  },
  termType: {
    element: "termNote",
    levels: ["term"],
    values: /^(fullForm|acronym|abbreviation|shortForm|variant|phrase)$/,
  },
};

/** TBX-Basic in DCA style. */
export function writeTbx(entries: Entry[], language: string, losses: Losses): string {
  const names = new Names(entries.flatMap(({ id }) => (id && id === xmlName(id) ? id : [])));
  const ids = new Map(
    entries.map((entry, index) => {
      const { id, broader } = entry;
      const wish = id ? xmlName(id) : broader.length > 0 ? freshId(entry) : `c${index + 1}`;
      return [entry, wish === id ? id : names.claim(wish)];
    }),
  );
  const writer = new TbxWriter(DCA, (entry) => ids.get(entry)!, language, losses);
  const lines = entries.flatMap((entry) => writer.entry(entry)).map((line) => `      ${line}\n`);
  return `<?xml version="1.0" encoding="UTF-8"?>
<tbx type="TBX-Basic" style="dca" xml:lang="en" xmlns="urn:iso:std:iso:30042:ed-2">
  <tbxHeader>
    <fileDesc>
      <sourceDesc><p>Exported by Grappe</p></sourceDesc>
    </fileDesc>
  </tbxHeader>
  <text>
${lines.length > 0 ? `    <body>\n${lines.join("")}    </body>\n` : ""}  </text>
</tbx>
`;
}

export class TbxWriter {
  constructor(
    private readonly style: TbxStyle,
    private readonly idOf: (entry: Entry) => string,
    private readonly language: string,
    private readonly losses: Losses,
  ) {}

  entry(entry: Entry): string[] {
    const id = this.idOf(entry);
    const sections = groupBy(entry.terms, ({ language }) => languageTag(language || this.language));
    const fields = groupBy(entry.fields, ({ language = "", kind }) =>
      language && kind !== "subject" && sections.has(languageTag(language))
        ? languageTag(language)
        : "",
    );
    if (entry.terms.some(({ language }) => !language))
      this.losses.add(
        t`TBX needs a language for every term, so those with none are "${this.language}"`,
      );
    return this.block(this.style.entry, { id }, [
      ...(entry.id && entry.id !== id ? [this.note(ORIGINAL_ID + entry.id)] : []),
      ...entry.broader.map((link) => this.broader(link)),
      ...this.fields(fields.get("") ?? [], "entry"),
      ...[...sections].flatMap(([tag, terms]) => this.section(tag, terms, fields.get(tag))),
    ]);
  }

  section(language: string, terms: EntryTerm[], fields: Field[] = []): string[] {
    return this.block(this.style.language, { "xml:lang": languageTag(language) }, [
      ...this.fields(fields, "language"),
      ...terms.flatMap((term) => this.term(term)),
    ]);
  }

  term({ text, status, rank, fields }: EntryTerm): string[] {
    const { prefix, term: wrappers } = this.style;
    const hidden = rank === "hidden" && !status;
    const lines = [
      leaf(`${prefix}term`, text),
      ...(status ? [this.style.status(status)] : []),
      ...this.fields(fields, "term"),
      ...(hidden ? [this.note("hidden label")] : []),
    ];
    return wrappers.reduceRight((inner, name) => this.block(name, {}, inner), lines);
  }

  broader(link: Entry | string): string {
    if (typeof link === "string") return this.note(BROADER + link);
    return this.style.reference(this.idOf(link), BROADER + mainTerm(link, this.language));
  }

  private fields(fields: Field[], level: Level): string[] {
    const lines = fields.map((field) => {
      const { kind, label, text, language } = field;
      const type = kind === "other" ? label : kind === "subject" ? "subjectField" : kind;
      const category = Object.hasOwn(CATEGORIES, type) ? CATEGORIES[type] : undefined;
      const tag =
        level !== "language" && language ? { "xml:lang": languageTag(language) } : undefined;
      if (category?.levels.includes(level) && (category.values?.test(text) ?? true))
        return leaf(category.element, text, { type, ...tag });
      if (kind === "note") return leaf("note", text, tag);
      this.losses.add(
        t`TBX-Basic has no place for these fields, so they are labelled notes`,
        label,
      );
      return leaf("note", labelled(field), tag);
    });
    // The schema wants a term's `termNote`s before anything else.
    const isLate = (line: string): number => Number(!line.startsWith("<termNote"));
    return lines.sort((a, b) => isLate(a) - isLate(b));
  }

  private note(text: string): string {
    return leaf(`${this.style.prefix}note`, text);
  }

  private block(local: string, attributes: Record<string, string>, lines: string[]): string[] {
    const name = this.style.prefix + local;
    const inner = lines.map((line) => this.style.indent + line);
    return [startTag(name, attributes), ...inner, `</${name}>`];
  }
}

export function leaf(name: string, text: string, attributes: Record<string, string> = {}): string {
  return `${startTag(name, attributes)}${escapeText(text)}</${name}>`;
}

/** Apostrophes are left readable: French terms are full of them. */
export function escapeText(text: string): string {
  return escapeMarkup(text).replaceAll("&#39;", "'");
}

function startTag(name: string, attributes: Record<string, string>): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escapeMarkup(value)}"`,
  );
  return `<${name}${pairs.join("")}>`;
}
