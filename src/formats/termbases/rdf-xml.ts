import { escapeMarkup } from "../markup.ts";
import { childrenOf, textOf, type XmlElement } from "./element.ts";
import { relative, resolve, UNKNOWN_BASE } from "./iri.ts";
import { RDF, type Graph, type Triple } from "./triples.ts";

const SYNTAX = new Set(["about", "ID", "nodeID", "resource", "parseType", "datatype"]);
const XMLNS = "http://www.w3.org/2000/xmlns/";
const XML = "http://www.w3.org/XML/1998/namespace";

type Attribute = XmlElement["attributes"][string];

/** Every triple of a document, in which nodes and properties alternate. */
export function readRdfXml(root: XmlElement): Graph {
  const triples: Triple[] = [];
  const blanks = new Map<string, string>();
  let count = 0;

  const add = (subject: string, predicate: string, object: Triple["object"]): void =>
    void triples.push({ subject, predicate, object });

  const named = (element: XmlElement, attribute: "about" | "resource"): string | undefined => {
    const id = attribute === "about" ? rdf(element, "ID") : undefined;
    const reference = id === undefined ? rdf(element, attribute) : `#${id}`;
    if (reference !== undefined) return iri(reference, element);
    const name = rdf(element, "nodeID");
    if (name !== undefined && !blanks.has(name)) blanks.set(name, blank());
    return name === undefined ? undefined : blanks.get(name);
  };

  const blank = (): string => `_:b${++count}`;

  const describe = (subject: string, element: XmlElement): void => {
    for (const { uri, local, value } of properties(element)) {
      const { language } = element;
      const typed = uri + local === `${RDF}type`;
      add(subject, uri + local, typed ? iri(value, element) : { text: value, language });
    }
    let item = 0;
    for (const child of childrenOf(element)) {
      const name = child.uri + child.local;
      property(subject, name === `${RDF}li` ? `${RDF}_${++item}` : name, child);
    }
  };

  const node = (element: XmlElement): string => {
    const subject = named(element, "about") ?? blank();
    const type = element.uri + element.local;
    if (type !== `${RDF}Description`) add(subject, `${RDF}type`, type);
    describe(subject, element);
    return subject;
  };

  const list = (items: string[]): string =>
    items.reduceRight((rest, item) => {
      const cell = blank();
      add(cell, `${RDF}first`, item);
      add(cell, `${RDF}rest`, rest);
      return cell;
    }, `${RDF}nil`);

  const values = (element: XmlElement): Triple["object"][] => {
    const parseType = rdf(element, "parseType");
    const children = childrenOf(element);
    if (parseType === "Collection") return [list(children.map(node))];
    if (parseType !== undefined && parseType !== "Resource")
      return [{ text: markup(element, new Map()), language: "", datatype: `${RDF}XMLLiteral` }];
    const resource = named(element, "resource");
    const text = textOf(element);
    if (!parseType && resource === undefined && children.length > 0) return children.map(node);
    if (parseType || resource !== undefined || (properties(element).length > 0 && !text.trim())) {
      const object = resource ?? blank();
      describe(object, element);
      return [object];
    }
    const datatype = rdf(element, "datatype");
    if (datatype === undefined) return [{ text, language: element.language }];
    return [{ text, language: "", datatype: iri(datatype, element) }];
  };

  const property = (subject: string, predicate: string, element: XmlElement): void => {
    for (const object of values(element)) {
      add(subject, predicate, object);
      const id = rdf(element, "ID");
      if (id === undefined) continue;
      const parts = { type: `${RDF}Statement`, subject, predicate, object };
      for (const [part, value] of Object.entries(parts))
        add(iri(`#${id}`, element), RDF + part, value);
    }
  };

  (root.uri + root.local === `${RDF}RDF` ? childrenOf(root) : [root]).forEach(node);
  const declared = Object.values(root.attributes).filter(({ name }) => name.startsWith("xmlns:"));
  return { triples, prefixes: Object.fromEntries(declared.map((one) => [one.local, one.value])) };
}

/** Old files write `about` and the like without a prefix. */
function isSyntax({ uri, local }: Attribute): boolean {
  return (uri === RDF || uri === "") && SYNTAX.has(local);
}

function rdf({ attributes }: XmlElement, name: string): string | undefined {
  return Object.values(attributes).find((one) => one.local === name && isSyntax(one))?.value;
}

function properties({ attributes }: XmlElement): Attribute[] {
  return Object.values(attributes).filter(
    (one) => !isSyntax(one) && !["", XML, XMLNS].includes(one.uri),
  );
}

function iri(reference: string, element: XmlElement): string {
  return relative(resolve(reference, baseOf(element)));
}

function baseOf(element: XmlElement | undefined): string {
  if (!element) return UNKNOWN_BASE;
  const declared = element.attributes["xml:base"]?.value;
  const outer = baseOf(element.parent);
  return declared === undefined ? outer : resolve(declared, outer);
}

/** The content as XML that stands alone: it declares the namespaces that it uses. */
function markup({ content }: XmlElement, outer: ReadonlyMap<string, string>): string {
  const pieces = content.map((child) => {
    if (typeof child === "string")
      return child.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
    const own = Object.values(child.attributes).filter(({ uri }) => uri !== XMLNS);
    const declared = new Map(outer);
    let tag = child.name;
    for (const { name, uri } of [child, ...own.filter((one) => one.uri && one.uri !== XML)]) {
      const key = name.includes(":") ? `xmlns:${name.split(":")[0]}` : "xmlns";
      if ((declared.get(key) ?? "") !== uri) tag += ` ${key}="${escapeMarkup(uri)}"`;
      declared.set(key, uri);
    }
    for (const { name, value } of own) tag += ` ${name}="${escapeMarkup(value)}"`;
    return `<${tag}>${markup(child, declared)}</${child.name}>`;
  });
  return pieces.join("");
}
