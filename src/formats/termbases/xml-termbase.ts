import { readRdfXml } from "./rdf-xml.ts";
import { readSkos } from "./skos.ts";
import { readTbx } from "./tbx.ts";
import { TermbaseError, type Contents } from "./termbase.ts";
import { RDF } from "./triples.ts";
import { parseXml } from "./xml.ts";

const TBX_ROOT = /^(tbx|martif)$/i;

/** Reads TBX or RDF/XML, as the root element says. */
export function readXmlTermbase(text: string): Contents {
  const root = parseXml(text, ({ local, name, ns }) => {
    if (!TBX_ROOT.test(local) && !Object.values(ns).includes(RDF))
      throw new TermbaseError(`the root element <${name}> is neither TBX nor RDF/XML`);
  });
  return TBX_ROOT.test(root.local) ? readTbx(root) : readSkos("rdf/xml", readRdfXml(root));
}
