import { childrenOf, outermost, textOf, type XmlElement } from "./element.ts";
import { linkEntries, type Entry, type EntryTerm, type Field } from "./entry.ts";
import { labelColumns } from "./label-columns.ts";
import { readStatus, unknownStatuses } from "./statuses.ts";
import { tidy, unstyled, type Contents } from "./termbase.ts";
import { t } from "../../text/messages/messages.ts";

/** TBX-Basic has no category for either, so they open a note and a cross-reference. */
export const ORIGINAL_ID = "original id: ";
export const BROADER = "broader concept: ";

const STATUS = /^(administrativeStatus|normativeAuthorization|termStatus)$/;
const NATIVE_CODE = /^(bpt|ept|ph|it)$/;
const KINDS = new Map<string, Field["kind"]>([
  ["definition", "definition"],
  ["subjectField", "subject"],
  ["context", "context"],
  ["note", "note"],
]);

/** Every version and style of TBX has `<term>` inside a section for its language. */
export function readTbx(root: XmlElement): Contents {
  const found = outermost(root, (one) => isEntry(one) || isLanguageSection(one));
  const entries = linkEntries(found.map(readEntry));
  const statuses = outermost(root, isStatus).map((one) => tidy(textOf(one)));
  const parts = outermost(root, ({ local }) => /Header$|^back$|^body$/.test(local));
  const beside = parts.flatMap(({ local }) =>
    local === "body" ? [] : local === "back" ? t`the back matter` : t`the header`,
  );
  const warnings = unknownStatuses(statuses);
  return { format: "tbx", columns: labelColumns(entries), warnings, entries, beside, root };
}

export function isLanguageSection({ local }: XmlElement): boolean {
  return local === "langSet" || local === "langSec";
}

export function isStatus(element: XmlElement): boolean {
  return STATUS.test(categoryOf(element));
}

/** DCA style names a data category by an attribute, and DCT style by the element. */
export function categoryOf({ attributes, local }: XmlElement): string {
  return attributes.type?.value ?? local;
}

/** The element that holds a term with all that is said of it. */
export function sectionOf(term: XmlElement): XmlElement {
  let section = term;
  while (/^(termSec|tig|ntig|termGrp)$/.test(section.parent!.local)) section = section.parent!;
  return section;
}

/** The nearest thing to an id that the attribute `id` can hold. */
export function xmlName(id: string): string {
  const name = id.replace(/[^\w.\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u00ff-]+/g, "_");
  return /^[\d.-]|^$/.test(name) ? `c${name}` : name;
}

function isEntry({ local }: XmlElement): boolean {
  return local === "termEntry" || local === "conceptEntry";
}

function isTerm({ local }: XmlElement): boolean {
  return local === "term";
}

function readEntry(element: XmlElement): Entry {
  const name = element.attributes.id?.value || undefined;
  const entry: Entry = { id: name, terms: [], fields: [], broader: [], element };
  for (const child of isEntry(element) ? childrenOf(element) : []) {
    const text = textOf(child);
    const target = child.attributes.target?.value;
    const original = text.startsWith(ORIGINAL_ID) && text.slice(ORIGINAL_ID.length);
    if (original && name?.startsWith(xmlName(original))) entry.id = original;
    else if (
      target &&
      (text.startsWith(BROADER) || /^(broader|superordinate)Concept/.test(categoryOf(child)))
    )
      entry.broader.push(target);
    else entry.fields.push(...readFields(child));
  }
  for (const section of isEntry(element) ? outermost(element, isLanguageSection) : [element]) {
    const language = section.attributes.lang?.value ?? section.language;
    const terms = outermost(section, isTerm).map((term) => readTerm(term, language));
    const own = childrenOf(section).filter(
      (child) => !isTerm(child) && outermost(child, isTerm).length === 0,
    );
    const fields = own.flatMap(readFields);
    for (const term of terms.filter(({ text }) => text)) {
      // TBX 2 lets a term hold what is about its concept.
      const ofConcept = ({ kind }: Field): boolean => kind === "definition" || kind === "subject";
      fields.push(...term.fields.filter(ofConcept));
      entry.terms.push({ ...term, fields: term.fields.filter((one) => !ofConcept(one)) });
    }
    for (const field of fields) entry.fields.push({ language, ...field });
  }
  return entry;
}

function readTerm(element: XmlElement, language: string): EntryTerm {
  const section = sectionOf(element);
  const stated = outermost(section, isStatus).map((one) => readStatus(textOf(one)));
  const status = stated.find(Boolean);
  const fields = childrenOf(section)
    .flatMap((child) => (child.local === "termGrp" ? childrenOf(child) : child))
    .filter((child) => section !== element && child !== element)
    .flatMap(readFields)
    .filter(({ label, text }) => !status || !STATUS.test(label) || readStatus(text) !== status);
  return { text: unstyled(wordsOf(element)), language, status, fields, element };
}

/** Without the codes of the tool that the term came from. */
function wordsOf({ content }: XmlElement): string {
  return content
    .map((child) =>
      typeof child === "string" ? child : NATIVE_CODE.test(child.local) ? "" : wordsOf(child),
    )
    .join("");
}

function readFields(element: XmlElement): Field[] {
  if (isLanguageSection(element)) return [];
  if (/Grp$|List$|^termCompSec$/.test(element.local)) {
    const [first, ...rest] = childrenOf(element).flatMap(readFields);
    if (!first) return [];
    if (element.local !== "transacGrp")
      return [
        first,
        ...rest.map((one): Field => ({
          ...one,
          kind: "other",
          label: `${first.label} ${one.label}`,
        })),
      ];
    const text = [first, ...rest].map((one) => one.text).join(", ");
    return [{ kind: "other", label: "transaction", text }];
  }
  const label = categoryOf(element);
  const target = element.attributes.target?.value;
  const text = tidy(`${textOf(element)} ${target ? `(${target})` : ""}`);
  const language = element.attributes["xml:lang"]?.value;
  return text
    ? [{ kind: KINDS.get(label) ?? "other", label, text, ...(language && { language }) }]
    : [];
}
