import { LabelColumns, type TermColumn } from "./termbase.ts";

export const RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
export const SKOS = "http://www.w3.org/2004/02/skos/core#";
const XL = "http://www.w3.org/2008/05/skos-xl#";
const SUBCLASS = "http://www.w3.org/2000/01/rdf-schema#subClassOf";
const ISO = "http://purl.org/iso25964/skos-thes#";

const GROUP_CLASSES = [
  ...inSkos("ConceptScheme", "Collection", "OrderedCollection"),
  `${ISO}ConceptGroup`,
  `${ISO}ThesaurusArray`,
];
const OF_GROUPS = inSkos("member", "memberList", "hasTopConcept");
const TO_GROUPS = inSkos("inScheme", "topConceptOf");
const OF_CONCEPTS = inSkos("broader", "narrower", "related", "topConceptOf");

interface Literal {
  text: string;
  language: string;
}

/** Keeps the triples that say what is a concept and what its labels are, in any order. */
export class SkosGraph {
  /** A string value is the node of a SKOS-XL label. */
  private readonly labels: { subject: string; value: Literal | string; alternative: boolean }[] =
    [];
  private readonly forms = new Map<string, Literal>();
  private readonly instances = new Map<string, string[]>();
  private readonly subclasses = new Map<string, string[]>();
  private readonly groups = new Set<string>();
  private readonly related = new Set<string>();

  literal(subject: string, predicate: string, text: string, language: string): void {
    const value = { text, language };
    if (predicate === `${XL}literalForm`) this.forms.set(subject, value);
    else this.label(SKOS, subject, predicate, value);
  }

  link(subject: string, predicate: string, object: string): void {
    if (predicate === `${RDF}type`) append(this.instances, object, subject);
    if (predicate === SUBCLASS) append(this.subclasses, object, subject);
    if (OF_GROUPS.includes(predicate)) this.groups.add(subject);
    if (TO_GROUPS.includes(predicate)) this.groups.add(object);
    if (OF_CONCEPTS.includes(predicate)) this.related.add(subject);
    this.label(XL, subject, predicate, object);
  }

  columns(): TermColumn[] {
    const concepts = this.instancesOf(inSkos("Concept"));
    const groups = new Set([...this.groups, ...this.instancesOf(GROUP_CLASSES)]);
    const typed = new Set([...this.instances.values()].flat());
    // Files often leave the type out, or use a class that is defined elsewhere.
    const isConcept = (node: string): boolean =>
      concepts.has(node) ||
      (!groups.has(node) && (!typed.has(node) || this.related.has(node) || concepts.size === 0));

    const columns = new LabelColumns();
    const seen = new Set<string>();
    for (const { subject, value, alternative } of this.labels) {
      const label = typeof value === "string" ? this.forms.get(value) : value;
      if (!label || !isConcept(subject)) continue;
      // A SKOS-XL label usually comes with a plain copy.
      const key = `${subject}\0${alternative}\0${label.language}\0${label.text}`;
      if (!seen.has(key)) columns.add(label.text, label.language, alternative);
      seen.add(key);
    }
    return columns.columns();
  }

  private label(space: string, subject: string, predicate: string, value: Literal | string): void {
    const alternative = predicate === `${space}altLabel`;
    if (alternative || predicate === `${space}prefLabel`) {
      this.labels.push({ subject, value, alternative });
    }
  }

  private instancesOf(roots: string[]): Set<string> {
    const classes = new Set(roots);
    for (const name of classes) this.subclasses.get(name)?.forEach((child) => classes.add(child));
    return new Set([...classes].flatMap((name) => this.instances.get(name) ?? []));
  }
}

function inSkos(...names: string[]): string[] {
  return names.map((name) => SKOS + name);
}

function append(lists: Map<string, string[]>, key: string, value: string): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
