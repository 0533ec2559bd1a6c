import { isDeprecated } from "../../compounds/terms/concept.ts";
import { t } from "../../text/messages/messages.ts";
import { groupBy } from "../../text/multimap.ts";
import type { Change } from "./difference.ts";
import type { Entry, EntryTerm } from "./entry.ts";
import { freshId, Names, namespaceOf } from "./ids.ts";
import { isAbsolute } from "./iri.ts";
import type { Losses } from "./losses.ts";
import { escapeSegment, hasIri, ranksOf } from "./skos-write.ts";
import { LABELS, SKOS } from "./skos.ts";
import type { Termbase } from "./termbase.ts";
import { isBlank, RDF, writeGraph, writeTriples, XL, type Triple } from "./triples.ts";

const FORM = `${XL}literalForm`;
const BASE = /(^|\s)@?base\s*</i;

/** Additions follow the source's own text. Any other change has its triples written anew. */
export function patchSkos(termbase: Termbase, changes: Change[], losses: Losses): string {
  const { format, source, entries = [] } = termbase;
  const { triples, prefixes } = termbase.graph!;
  const subjects = groupBy(triples, ({ subject }) => subject);
  const names = new Names(
    triples.flatMap(({ subject, object }) =>
      typeof object === "string" ? [subject, object] : subject,
    ),
  );
  const added: Triple[] = [];
  const replaced = new Map<Triple, Triple | undefined>();
  const say = (subject: string, predicate: string, object: Triple["object"]): void =>
    void added.push({ subject, predicate, object });
  const statesNarrower = triples.some(({ predicate }) => predicate === `${SKOS}narrower`);

  const modelFor = ({ broader }: Change): Entry | undefined =>
    broader.find(({ iri }) => iri) ?? entries.find(({ iri }) => iri) ?? entries[0];
  for (const change of changes.filter(({ fresh }) => fresh)) {
    const { entry } = change;
    const model = modelFor(change)?.id ?? "#c1";
    const id =
      entry.id && (hasIri(entry) ? entry.id : namespaceOf(model) + escapeSegment(entry.id));
    entry.node = id ?? names.claim(freshId(entry, model));
  }

  for (const change of changes) {
    const { entry, fresh, edited } = change;
    const node = entry.node!;
    const like = subjects.get(fresh ? (modelFor(change)?.node ?? "") : node) ?? [];
    const labelsIn = (space: string): boolean =>
      like.some(({ predicate }) =>
        Object.values(LABELS).some((name) => predicate === space + name),
      );
    if (fresh) {
      say(node, `${RDF}type`, `${SKOS}Concept`);
      for (const { predicate, object } of like)
        if (predicate === `${SKOS}inScheme`) say(node, predicate, object);
    }

    const restated = edited.flatMap(({ term, was }) => (term.status === was.status ? [] : term));
    const ranks = ranksOf(entry, [...restated, ...change.added], losses);
    for (const [term, rank] of ranks) {
      const { text, language, status } = term;
      if (
        entry.fields.some(({ label, text }) => label === "deprecated" && /^(true|1)$/.test(text)) &&
        !isDeprecated(status)
      )
        losses.add(t`their concept is deprecated, so these terms will be read as deprecated`, text);
      if (term.triples) continue;
      if (labelsIn(SKOS) || !labelsIn(XL)) say(node, SKOS + LABELS[rank], { text, language });
      if (!labelsIn(XL)) continue;
      const label = names.claim(`${node}-label${freshId({ ...entry, terms: [term] }, "1")}`);
      say(node, XL + LABELS[rank], label);
      say(label, `${RDF}type`, `${XL}Label`);
      say(label, FORM, { text, language });
    }
    for (const { term, was } of edited) {
      const rank = ranks.get(term);
      for (const triple of term.triples!) {
        const now = relabel(
          triple,
          term.text === was.text ? undefined : term,
          rank && LABELS[rank],
        );
        if (now.predicate !== triple.predicate || now.object !== triple.object)
          replaced.set(triple, now);
      }
    }
    for (const term of change.removed)
      for (const triple of linksOf(term)) replaced.set(triple, undefined);
    for (const target of change.broader) {
      say(node, `${SKOS}broader`, target.node!);
      if (statesNarrower) say(target.node!, `${SKOS}narrower`, node);
    }
  }

  const rest = withoutOrphans(triples, replaced);
  // A blank node has no name in the text, and `@base` would take hold of a relative IRI.
  const nodes = added.flatMap(({ subject, object }) =>
    typeof object === "string" ? [subject, object] : subject,
  );
  const outOfReach = nodes.some(isBlank) || (!nodes.every(isAbsolute) && BASE.test(source.text));
  if (format === "turtle" && replaced.size === 0 && !outOfReach) {
    if (added.length === 0) return source.text;
    return source.text.replace(/(?<!\n)$/, "\n") + writeTriples({ triples: added, prefixes });
  }
  if (format === "turtle" ? /(^|\s)#/.test(source.text) : source.text.includes("<!--"))
    losses.add(t`the statements of ${source.name} are written anew, without its comments`);
  return writeGraph({ triples: [...rest, ...added], prefixes });
}

function relabel(triple: Triple, respelt: EntryTerm | undefined, name: string | undefined): Triple {
  const { subject, predicate, object } = triple;
  return {
    subject,
    predicate: name && predicate !== FORM ? namespaceOf(predicate) + name : predicate,
    object:
      respelt && typeof object !== "string"
        ? { text: respelt.text, language: object.language }
        : object,
  };
}

function linksOf({ triples = [] }: EntryTerm): Triple[] {
  return triples.filter(({ predicate }) => predicate !== FORM);
}

/** The triples as replaced, less those of a SKOS-XL label that nothing refers to any more. */
function withoutOrphans(triples: Triple[], replaced: Map<Triple, Triple | undefined>): Triple[] {
  const rest = triples.flatMap((triple) =>
    replaced.has(triple) ? (replaced.get(triple) ?? []) : triple,
  );
  const orphans = new Set([...replaced.keys()].map(({ object }) => object));
  for (const { object } of rest) orphans.delete(object);
  return rest.filter(({ subject }) => !orphans.has(subject));
}
