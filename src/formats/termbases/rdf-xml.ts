import { RDF, type SkosGraph } from "./skos.ts";
import type { Tag, XmlVisitor } from "./xml.ts";

interface Frame {
  /** RDF/XML alternates nodes and properties; an XML literal holds mere markup. */
  holds: "nodes" | "properties" | "markup";
  base: string;
  subject: string;
  predicate?: string;
  /** Unset once the value of a property proves to be a node. */
  literal?: { text: string; language: string };
}

const DEFAULT_BASE = "file:///termbase";

export function rdfVisitor(graph: SkosGraph): XmlVisitor {
  const stack: Frame[] = [];
  let blanks = 0;

  const nodeOf = (tag: Tag, attribute: "about" | "resource", base: string): string | undefined => {
    const id = attribute === "about" ? rdf(tag, "ID") : undefined;
    const reference = id === undefined ? rdf(tag, attribute) : `#${id}`;
    const blank = rdf(tag, "nodeID");
    return reference === undefined ? blank && `_:${blank}` : resolve(reference, base);
  };

  const describe = (subject: string, tag: Tag, language: string): void => {
    for (const { uri, local, value } of Object.values(tag.attributes)) {
      if (uri + local === `${RDF}type`) graph.link(subject, uri + local, value);
      else graph.literal(subject, uri + local, value, language);
    }
  };

  const openNode = (tag: Tag, language: string, base: string, parent?: Frame): Frame => {
    const type = tag.uri + tag.local;
    if (type === `${RDF}RDF`) return { holds: "nodes", base, subject: "" };
    const subject = nodeOf(tag, "about", base) ?? `_:${blanks++}`;
    if (type !== `${RDF}Description`) graph.link(subject, `${RDF}type`, type);
    describe(subject, tag, language);
    if (parent?.predicate) {
      graph.link(parent.subject, parent.predicate, subject);
      parent.literal = undefined;
    }
    return { holds: "properties", base, subject };
  };

  const openProperty = (tag: Tag, language: string, base: string, { subject }: Frame): Frame => {
    const predicate = tag.uri + tag.local;
    const parseType = rdf(tag, "parseType");
    const named = nodeOf(tag, "resource", base);
    const abbreviated = Object.values(tag.attributes).some(({ local }) => local === "literalForm");
    if (named || abbreviated || parseType === "Resource") {
      const object = named ?? `_:${blanks++}`;
      graph.link(subject, predicate, object);
      describe(object, tag, language);
      return { holds: "properties", base, subject: object };
    }
    const holds = parseType === "Literal" ? "markup" : "nodes";
    return { holds, base, subject, predicate, literal: { text: "", language } };
  };

  return {
    open(tag, language) {
      const parent = stack.at(-1);
      const outer = parent?.base ?? DEFAULT_BASE;
      const declared = tag.attributes["xml:base"]?.value;
      const base = declared ? resolve(declared, outer) : outer;
      if (parent?.holds === "markup") stack.push({ ...parent, predicate: undefined });
      else if (parent?.holds === "properties")
        stack.push(openProperty(tag, language, base, parent));
      else stack.push(openNode(tag, language, base, parent));
    },
    text(piece) {
      const literal = stack.at(-1)?.literal;
      if (literal) literal.text += piece;
    },
    close() {
      const { subject, predicate, literal } = stack.pop()!;
      if (predicate && literal) graph.literal(subject, predicate, literal.text, literal.language);
    },
  };
}

function rdf(tag: Tag, name: string): string | undefined {
  return Object.values(tag.attributes).find(({ uri, local }) => uri === RDF && local === name)
    ?.value;
}

function resolve(reference: string, base: string): string {
  try {
    return new URL(reference, base).href;
  } catch {
    return reference;
  }
}
