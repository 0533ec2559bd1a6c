import { isAbsolute } from "./iri.ts";

export const RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
export const XL = "http://www.w3.org/2008/05/skos-xl#";

export interface Literal {
  text: string;
  language: string;
  direction?: string;
  datatype?: string;
}

/** A node is an IRI, `_:name`, or a quoted triple as Turtle writes it. */
export interface Triple {
  subject: string;
  predicate: string;
  object: string | Literal;
}

export interface Graph {
  triples: Triple[];
  prefixes: Record<string, string>;
}

export function isBlank(node: string): boolean {
  return node.startsWith("_:");
}

/** The statements, each subject's together. `prefixes` must have been declared before them. */
export function writeTriples({ triples, prefixes }: Graph): string {
  const spaces = Object.entries(prefixes);
  const subjects = new Map<string, Set<string>>();
  for (const { subject, predicate, object } of triples) {
    const verb = predicate === `${RDF}type` ? "a" : writeNode(predicate, spaces);
    const said = subjects.get(subject) ?? new Set();
    subjects.set(subject, said.add(`${verb} ${writeNode(object, spaces)}`));
  }
  return [...subjects]
    .map(([subject, said]) => `\n${writeNode(subject, spaces)} ${[...said].join(" ;\n  ")} .\n`)
    .join("");
}

export function writeGraph({ triples, prefixes }: Graph): string {
  const usable = Object.entries(prefixes).filter(([name]) => /^([a-z][\w-]*)?$/i.test(name));
  const declarations = usable.map(([name, iri]) => `@prefix ${name}: ${writeNode(iri)} .\n`);
  return declarations.join("") + writeTriples({ triples, prefixes: Object.fromEntries(usable) });
}

export function writeNode(node: string | Literal, spaces: [string, string][] = []): string {
  if (typeof node !== "string") {
    const { text, language, direction, datatype } = node;
    // Every escape of JSON is one of Turtle's too.
    const quoted = JSON.stringify(text.replace(/\p{Cs}/gu, "\ufffd"));
    if (language) return `${quoted}@${languageTag(language)}${direction ? `--${direction}` : ""}`;
    return datatype ? `${quoted}^^${writeNode(datatype, spaces)}` : quoted;
  }
  if (isBlank(node) || node.startsWith("<<( ")) return node;
  for (const [name, iri] of spaces) {
    if (iri && node.startsWith(iri) && /^\w[\w-]*$/.test(node.slice(iri.length)))
      return `${name}:${node.slice(iri.length)}`;
  }
  // RDF/XML lets through a namespace whose scheme is none, and Turtle does not.
  const iri =
    !isAbsolute(node) && /^[^/]*:/.test(node) && !node.startsWith("#") ? `./${node}` : node;
  return `<${iri.replace(/[\0- <>"{}|^`\\]/g, encodeURIComponent)}>`;
}

/** A tag that Turtle and XML accept: `fr_FR` is mended, and nonsense is "undetermined". */
export function languageTag(tag: string): string {
  const mended = tag.trim().replaceAll("_", "-");
  return /^[a-z]{1,8}(-[a-z\d]{1,8})*$/i.test(mended) ? mended : "und";
}
