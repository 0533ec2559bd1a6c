import { groupBy } from "../../text/multimap.ts";
import { linkEntries, type Entry, type EntryTerm, type Field } from "./entry.ts";
import { labelColumns } from "./label-columns.ts";
import { tidy, unstyled, type Contents } from "./termbase.ts";
import { isBlank, RDF, XL, type Graph, type Literal, type Triple } from "./triples.ts";
import { t } from "../../text/messages/messages.ts";

export const SKOS = "http://www.w3.org/2004/02/skos/core#";
export const LABELS = {
  main: "prefLabel",
  alternative: "altLabel",
  hidden: "hiddenLabel",
} as const;
const SUBCLASS = "http://www.w3.org/2000/01/rdf-schema#subClassOf";
const DEPRECATED = "http://www.w3.org/2002/07/owl#deprecated";
const ISO = "http://purl.org/iso25964/skos-thes#";

const GROUP_CLASSES = [
  ...inSkos("ConceptScheme", "Collection", "OrderedCollection"),
  `${ISO}ConceptGroup`,
  `${ISO}ThesaurusArray`,
];
const RANKS = new Map(
  (["main", "alternative", "hidden"] as const).flatMap((rank) =>
    [SKOS, XL].map((space) => [space + LABELS[rank], rank] as const),
  ),
);
const STATUSES = { main: "preferred", alternative: "admitted", hidden: undefined } as const;
const KINDS = new Map<string, Field["kind"]>([
  [`${SKOS}definition`, "definition"],
  [`${SKOS}example`, "context"],
  [`${SKOS}note`, "note"],
  ["http://purl.org/dc/terms/subject", "subject"],
]);

/** The concepts of a graph, whose triples may come in any order. */
export function readSkos(format: Contents["format"], graph: Graph): Contents {
  const subjects = groupBy(graph.triples, ({ subject }) => subject);
  const isConcept = conceptTest(graph);
  const carried = new Set<Triple>();
  const entries = new Map<string, Entry>();
  for (const { subject, predicate } of graph.triples) {
    if (RANKS.has(predicate) && !entries.has(subject) && isConcept(subject))
      entries.set(subject, readConcept(subject, subjects, carried));
  }
  for (const [subject, entry] of entries) {
    entry.fields = entry.fields.filter(({ triple }) => {
      const { predicate, object } = triple!;
      const narrower = predicate === `${SKOS}narrower` && entries.get(object as string);
      if (narrower) narrower.broader.push(subject);
      return !narrower;
    });
  }
  const all = linkEntries([...entries.values()]);
  const left = graph.triples.length - carried.size;
  const beside = left > 0 ? [t`${left} statements about schemes, groups and other resources`] : [];
  return { format, columns: labelColumns(all), warnings: [], entries: all, beside, graph };
}

/** Adds to `carried` the triples that the entry accounts for. */
function readConcept(node: string, subjects: Map<string, Triple[]>, carried: Set<Triple>): Entry {
  const own = subjects.get(node)!;
  const deprecated = own.some(
    ({ predicate, object }) =>
      predicate === DEPRECATED &&
      typeof object !== "string" &&
      /^(true|1)$/.test(object.text.trim()),
  );
  const fieldsOf = (triple: Triple): Field[] => {
    const { predicate, object } = triple;
    if (typeof object === "string" && isBlank(object)) return [];
    carried.add(triple);
    if (object === `${SKOS}Concept` || object === `${XL}Label`) return [];
    const { text, language } = typeof object === "string" ? { text: object, language: "" } : object;
    const label = predicate.slice(predicate.search(/[^/#]*$/)) || predicate;
    return [{ kind: KINDS.get(predicate) ?? "other", label, text, language, triple }];
  };

  const terms = new Map<string, EntryTerm>();
  const fields: Field[] = [];
  const broader: string[] = [];
  for (const triple of own) {
    const { predicate, object } = triple;
    const rank = RANKS.get(predicate);
    const about = (rank && typeof object === "string" && subjects.get(object)) || [];
    const form = about.find((one) => one.predicate === `${XL}literalForm`);
    const label = form?.object ?? object;
    if (rank && typeof label !== "string" && plain(label)) {
      const [text, { language }] = [plain(label), label];
      const status = deprecated ? "deprecated" : STATUSES[rank];
      // A SKOS-XL label usually comes with a plain copy.
      const key = `${rank}\0${language}\0${text}`;
      const term = terms.get(key) ?? { text, language, status, rank, fields: [], triples: [] };
      terms.set(key, term);
      term.triples!.push(triple, ...(form ? [form] : []));
      for (const one of term.triples!) carried.add(one);
      term.fields.push(...about.filter((one) => one !== form).flatMap(fieldsOf));
    } else if (predicate === `${SKOS}broader` && typeof object === "string") {
      broader.push(object);
      carried.add(triple);
    } else fields.push(...fieldsOf(triple));
  }
  const named = isBlank(node) ? {} : { id: node, iri: true };
  return { ...named, node, terms: [...terms.values()], fields, broader };
}

function plain({ text, datatype }: Literal): string {
  if (datatype !== `${RDF}XMLLiteral`) return unstyled(text);
  const bare = text.replace(/<[^>]*>/g, "");
  return tidy(bare.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&"));
}

function conceptTest({ triples }: Graph): (node: string) => boolean {
  const links = groupBy(triples, ({ predicate }) => predicate);
  const having = (...predicates: string[]): Triple[] =>
    predicates.flatMap((predicate) => links.get(predicate) ?? []);
  const subjectsOf = (found: Triple[] = []): string[] => found.map(({ subject }) => subject);
  const instances = groupBy(having(`${RDF}type`), ({ object }) => object);
  const subclasses = groupBy(having(SUBCLASS), ({ object }) => object);
  const instancesOf = (roots: string[]): string[] => {
    const classes = new Set(roots);
    for (const name of classes) subjectsOf(subclasses.get(name)).forEach((one) => classes.add(one));
    return [...classes].flatMap((name) => subjectsOf(instances.get(name)));
  };

  const concepts = new Set(instancesOf(inSkos("Concept")));
  const groups = new Set([
    ...instancesOf(GROUP_CLASSES),
    ...subjectsOf(having(...inSkos("member", "memberList", "hasTopConcept"))),
    ...having(...inSkos("inScheme", "topConceptOf")).map(({ object }) => object),
  ]);
  const typed = new Set(subjectsOf(having(`${RDF}type`)));
  const related = new Set(
    subjectsOf(having(...inSkos("broader", "narrower", "related", "topConceptOf"))),
  );
  // Files often leave the type out, or use a class that is defined elsewhere.
  return (node) =>
    concepts.has(node) ||
    (!groups.has(node) && (!typed.has(node) || related.has(node) || concepts.size === 0));
}

function inSkos(...names: string[]): string[] {
  return names.map((name) => SKOS + name);
}
