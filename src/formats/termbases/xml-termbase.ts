import { RDF, SkosGraph } from "./skos.ts";
import { rdfVisitor } from "./rdf-xml.ts";
import { tbxVisitor } from "./tbx.ts";
import { LabelColumns, TermbaseError, type Termbase } from "./termbase.ts";
import { walkXml, type Tag, type XmlVisitor } from "./xml.ts";

/** Reads TBX or RDF/XML, as the root element says. */
export function readXmlTermbase(text: string): Termbase {
  const labels = new LabelColumns();
  const graph = new SkosGraph();
  let format = "tbx" as Termbase["format"];
  let visitor: XmlVisitor | undefined;

  const visitorFor = (root: Tag): XmlVisitor => {
    if (/^(tbx|martif)$/i.test(root.local)) return tbxVisitor(labels);
    if (!Object.values(root.ns).includes(RDF)) {
      throw new TermbaseError(`the root element <${root.name}> is neither TBX nor RDF/XML`);
    }
    format = "rdf/xml";
    return rdfVisitor(graph);
  };

  walkXml(text, {
    open: (tag, language) => (visitor ??= visitorFor(tag)).open(tag, language),
    text: (piece) => visitor?.text?.(piece),
    close: (tag) => visitor?.close?.(tag),
  });
  return { format, columns: (format === "tbx" ? labels : graph).columns(), warnings: [] };
}
