// The XML that MultiTerm exports. Its fields are named by whoever made the termbase.
import { childrenOf, textOf, type XmlElement } from "./element.ts";
import type { Entry, EntryTerm, Field } from "./entry.ts";
import { readSubject } from "./headers.ts";
import { labelColumns } from "./label-columns.ts";
import { languageIn } from "./languages.ts";
import { readStatus, unknownStatuses } from "./statuses.ts";
import { tidy, unstyled, type Contents } from "./termbase.ts";

const KINDS = ["definition", "subject", "context", "note"] as const;

export function readMultiTerm(root: XmlElement): Contents {
  const entries = named(root, "conceptGrp").map(readConcept);
  const unread = entries.flatMap(({ terms }) =>
    terms.flatMap(({ fields }) => fields.filter(isStatus)),
  );
  const warnings = unknownStatuses(unread.map(({ text }) => text));
  return { format: "multiterm", columns: labelColumns(entries), warnings, entries };
}

function named(parent: XmlElement, name: string): XmlElement[] {
  return childrenOf(parent).filter(({ local }) => local === name);
}

function readConcept(element: XmlElement): Entry {
  const id = tidy(named(element, "concept").map(textOf).join("")) || undefined;
  const entry: Entry = { id, terms: [], fields: fieldsOf(element), broader: [] };
  for (const group of named(element, "languageGrp")) {
    const language = languageOf(group);
    for (const field of fieldsOf(group)) entry.fields.push({ ...field, language });
    for (const term of named(group, "termGrp").flatMap((one) => readTerms(one, language))) {
      const ofConcept = ({ kind }: Field): boolean => kind === "definition" || kind === "subject";
      for (const field of term.fields.filter(ofConcept)) entry.fields.push({ ...field, language });
      entry.terms.push({ ...term, fields: term.fields.filter((one) => !ofConcept(one)) });
    }
  }
  return entry;
}

/** Other tools write this format with `locale` and `name`. */
function languageOf(group: XmlElement): string {
  const { lang, locale, type, name } = named(group, "language")[0]?.attributes ?? {};
  const tag = (lang ?? locale)?.value.replace(/^[a-z]+/i, (code) => code.toLowerCase());
  return tag || languageIn((type ?? name)?.value ?? "") || "";
}

function readTerms(group: XmlElement, language: string): EntryTerm[] {
  const all = fieldsOf(group);
  const stated = all.find((field) => isStatus(field) && readStatus(field.text));
  const status = stated && readStatus(stated.text);
  const fields = all.filter((field) => field !== stated);
  return named(group, "term")
    .map((element) => ({ text: unstyled(textOf(element)), language, status, fields, element }))
    .filter(({ text }) => text);
}

function isStatus({ label, text }: Field): boolean {
  return (
    readSubject(label) === "status" || (/usage|stat/i.test(label) && readStatus(text) !== undefined)
  );
}

/** A field may have fields of its own, as a definition has its source. */
function fieldsOf(parent: XmlElement, owner?: string): Field[] {
  return childrenOf(parent).flatMap((child): Field[] => {
    if (child.local === "transacGrp") {
      const parts = childrenOf(child).flatMap((one) => [
        one.attributes.type?.value,
        tidy(textOf(one)),
      ]);
      return [{ kind: "other", label: "transaction", text: parts.filter(Boolean).join(", ") }];
    }
    const [own] = child.local === "descripGrp" ? named(child, "descrip") : [];
    if (!own) return [];
    const name = own.attributes.type?.value ?? "field";
    const label = owner ? `${owner} ${name}` : name;
    const kind = KINDS.find((one) => !owner && one === readSubject(name)) ?? "other";
    const text = tidy(textOf(own));
    return [...(text ? [{ kind, label, text } as const] : []), ...fieldsOf(child, label)];
  });
}
