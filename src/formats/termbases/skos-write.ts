import { isDeprecated } from "../../compounds/terms/concept.ts";
import { t } from "../../text/messages/messages.ts";
import { labelled, type Entry, type EntryTerm, type Field } from "./entry.ts";
import { freshId, Names } from "./ids.ts";
import { isAbsolute } from "./iri.ts";
import type { Losses } from "./losses.ts";
import { LABELS, SKOS } from "./skos.ts";
import { RDF, writeGraph, type Triple } from "./triples.ts";

const DCT = "http://purl.org/dc/terms/";
const SCHEME = "#terms";
const PREDICATES = {
  definition: `${SKOS}definition`,
  context: `${SKOS}example`,
  subject: `${DCT}subject`,
  note: `${SKOS}note`,
};

/** Turtle, with one scheme for all the concepts. */
export function writeSkos(entries: Entry[], losses: Losses): string {
  const names = new Names([
    SCHEME,
    ...entries.map((entry) => (hasIri(entry) ? entry.id : undefined)),
  ]);
  const nodes = new Map(
    entries.map((entry, index) => {
      const id = entry.id ?? (entry.broader.length > 0 ? freshId(entry) : `c${index + 1}`);
      return [entry, hasIri(entry) ? id : names.claim(`#${escapeSegment(id)}`)];
    }),
  );
  const triples: Triple[] = [
    { subject: SCHEME, predicate: `${RDF}type`, object: `${SKOS}ConceptScheme` },
  ];
  for (const [entry, subject] of nodes) {
    const say = (predicate: string, object: Triple["object"]): void =>
      void triples.push({ subject, predicate, object });
    const note = (text: string, language = ""): void => say(`${SKOS}note`, { text, language });
    const describe = (field: Field): void => {
      const { kind, label, text, language = "", triple } = field;
      if (triple) return say(triple.predicate, triple.object);
      if (kind !== "other") return say(PREDICATES[kind], { text, language });
      losses.add(t`SKOS has no place for these fields, so they are labelled notes`, label);
      note(labelled(field), language);
    };

    say(`${RDF}type`, `${SKOS}Concept`);
    say(`${SKOS}inScheme`, SCHEME);
    if (entry.id && !hasIri(entry)) say(`${DCT}identifier`, { text: entry.id, language: "" });
    for (const [term, rank] of ranksOf(entry, entry.terms, losses)) {
      const { text, language, status } = term;
      say(SKOS + LABELS[rank], { text, language });
      if (isDeprecated(status)) note(`${text} (status: ${status})`, language);
    }
    for (const { text, language, fields } of entry.terms) {
      for (const field of fields) {
        losses.add(
          t`SKOS says nothing of a single term, so these are notes of its concept`,
          field.label,
        );
        note(`${text} (${labelled(field)})`, language);
      }
    }
    for (const link of entry.broader) {
      if (typeof link !== "string") say(`${SKOS}broader`, nodes.get(link)!);
      else if (entry.iri || /^https?:/.test(link)) say(`${SKOS}broader`, link);
      else note(`broader: ${link}`);
    }
    entry.fields.forEach(describe);
  }
  const uses = triples.some(({ predicate }) => predicate.startsWith(DCT));
  return writeGraph({ triples, prefixes: { skos: SKOS, ...(uses && { dcterms: DCT }) } });
}

export function hasIri({ id, iri }: Entry): boolean {
  return (
    id !== undefined && (iri === true || id.startsWith("#") || (isAbsolute(id) && !/\s/.test(id)))
  );
}

export function escapeSegment(id: string): string {
  return id.replace(/[^\p{L}\p{N}\p{Cs}._~-]/gu, encodeURIComponent);
}

/**
 * The kind of label for each of `terms`, while the entry's other terms keep theirs. SKOS allows one
 * preferred label in a language, and one kind of label for a text.
 */
export function ranksOf(
  entry: Entry,
  terms: EntryTerm[],
  losses: Losses,
): Map<EntryTerm, keyof typeof LABELS> {
  const ranks = new Map<EntryTerm, keyof typeof LABELS>();
  const isUsable = ({ status, rank }: EntryTerm): boolean =>
    status ? !isDeprecated(status) : rank !== "hidden";
  for (const term of terms) {
    const { text, status, rank } = term;
    const own = entry.terms.filter(
      (one) => one.language.toLowerCase() === term.language.toLowerCase(),
    );
    const copies = own.filter((one) => one.text === text);
    const chief =
      copies.find((one) => one.status === "preferred") ??
      copies.find((one) => one.status) ??
      copies[0];
    if (term !== chief && terms.includes(chief!)) continue;
    const rivals = own.filter((one) => one.text !== text && isUsable(one));
    const seated = rivals.some(
      (one) => (terms.includes(one) ? ranks.get(one) : one.rank) === "main",
    );
    const outranked = rivals.some(
      (one) => one.status === "preferred" || (one.rank === "main" && !one.status),
    );
    const main = status
      ? status === "preferred"
      : rivals.length === 0 || (rank === "main" && !outranked);
    if (isDeprecated(status))
      losses.add(t`SKOS has no deprecated terms, so these are hidden labels`, text);
    if (status === "preferred" && seated)
      losses.add(t`SKOS allows one preferred label in a language, so these are alternative`, text);
    ranks.set(term, !isUsable(term) ? "hidden" : main && !seated ? "main" : "alternative");
  }
  return ranks;
}
