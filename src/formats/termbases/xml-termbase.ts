import { readMultiTerm } from "./multiterm.ts";
import { readRdfXml } from "./rdf-xml.ts";
import { readSkos } from "./skos.ts";
import { readTbx } from "./tbx.ts";
import { TermbaseError, type Contents } from "./termbase.ts";
import { RDF } from "./triples.ts";
import { parseXml } from "./xml.ts";
import { t } from "../../text/messages/messages.ts";

const TBX_ROOT = /^(tbx|martif)$/i;

/** Reads TBX, MultiTerm's XML or RDF/XML, as the root element says. */
export function readXmlTermbase(text: string): Contents {
  const root = parseXml(text, ({ local, name, ns }) => {
    if (TBX_ROOT.test(local) || local === "mtf" || Object.values(ns).includes(RDF)) return;
    const advice = /^(tmx|xliff|html)$/i.test(local)
      ? t`it can be searched as a document`
      : t`export the terms as TBX or CSV`;
    throw new TermbaseError(
      t`the root element <${name}> is not that of TBX, MultiTerm or RDF/XML; ${advice}`,
    );
  });
  if (root.local === "mtf") return readMultiTerm(root);
  return TBX_ROOT.test(root.local) ? readTbx(root) : readSkos("rdf/xml", readRdfXml(root));
}
