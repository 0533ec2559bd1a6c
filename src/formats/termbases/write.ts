import { csvLine } from "../concordance.ts";
import { escapeMarkup } from "../markup.ts";
import { SKOS } from "./skos.ts";
import { EXPORTED_COLUMNS } from "./table.ts";
import { TermbaseError } from "./termbase.ts";

export interface TermRecord {
  term: string;
  occurrences: number;
  /** `via` is empty for an inflected form of the term itself. */
  variants: { text: string; via: string[]; count: number }[];
}

export const TERMBASE_FORMATS = ["csv", "tbx", "skos"] as const;
export type TermbaseFormat = (typeof TERMBASE_FORMATS)[number];

/** The file in pieces, so that a long one need not be held whole. */
export function writeTermbase(
  records: Iterable<TermRecord>,
  format: TermbaseFormat,
  language: string,
): Iterable<string> {
  if (!/^[a-z]+(-[a-z\d]+)*$/i.test(language)) {
    throw new TermbaseError(`"${language}" is not a language tag`);
  }
  return { csv, tbx, skos }[format](records, language);
}

function* csv(records: Iterable<TermRecord>): Iterable<string> {
  yield csvLine(EXPORTED_COLUMNS);
  for (const { term, occurrences, variants } of records) {
    if (variants.length === 0) yield csvLine([term, occurrences, "", "", ""]);
    for (const { text, via, count } of variants) {
      yield csvLine([term, occurrences, text, via.join("; "), count]);
    }
  }
}

function* tbx(records: Iterable<TermRecord>, language: string): Iterable<string> {
  yield `<?xml version="1.0" encoding="UTF-8"?>
<tbx type="TBX-Basic" style="dca" xml:lang="en" xmlns="urn:iso:std:iso:30042:ed-2">
  <tbxHeader>
    <fileDesc>
      <sourceDesc><p>Terms and variants found by Grappe</p></sourceDesc>
    </fileDesc>
  </tbxHeader>
  <text>
    <body>
`;
  let id = 0;
  for (const { term, occurrences, variants } of records) {
    yield `      <conceptEntry id="c${++id}">
        <note>occurrences: ${occurrences}</note>
        <langSec xml:lang="${language}">
`;
    // The term as it is spelt may be among its own variants, and must not have two statuses.
    const own = variants.filter(({ text }) => text === term).map(countNote);
    yield termSection(term, "preferred", own.join("; "));
    for (const variant of variants) {
      if (variant.text !== term) yield termSection(variant.text, "admitted", countNote(variant));
    }
    yield "        </langSec>\n      </conceptEntry>\n";
  }
  yield "    </body>\n  </text>\n</tbx>\n";
}

function termSection(text: string, status: "preferred" | "admitted", note: string): string {
  return `          <termSec>
            <term>${escapeMarkup(text)}</term>
            <termNote type="administrativeStatus">${status}Term-admn-sts</termNote>
${note && `            <note>${escapeMarkup(note)}</note>\n`}          </termSec>
`;
}

function* skos(records: Iterable<TermRecord>, language: string): Iterable<string> {
  yield `@prefix skos: <${SKOS}> .\n\n<#terms> a skos:ConceptScheme .\n`;
  let id = 0;
  for (const { term, occurrences, variants } of records) {
    // SKOS forbids a label to be both preferred and alternative.
    const others = new Set(variants.map(({ text }) => text).filter((text) => text !== term));
    const properties = [
      "a skos:Concept",
      "skos:inScheme <#terms>",
      `skos:prefLabel ${literal(term)}@${language}`,
      ...[...others].map((text) => `skos:altLabel ${literal(text)}@${language}`),
      `skos:note "occurrences: ${occurrences}"`,
      ...variants.map((one) => `skos:note ${literal(`${one.text} (${countNote(one)})`)}`),
    ];
    yield `\n<#c${++id}> ${properties.join(" ;\n  ")} .\n`;
  }
}

/** Every escape of JSON is one of Turtle's too. */
export function literal(text: string): string {
  return JSON.stringify(text.replace(/\p{Cs}/gu, "\ufffd"));
}

function countNote({ via, count }: TermRecord["variants"][number]): string {
  return via.length > 0 ? `count: ${count}, via: ${via.join(", ")}` : `count: ${count}`;
}
