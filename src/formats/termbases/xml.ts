import { SaxesParser, type SaxesTagNS } from "saxes";
import { declareEntities } from "./entities.ts";
import { messageOf, TermbaseError } from "./termbase.ts";

export type Tag = SaxesTagNS;

export interface XmlVisitor {
  /** `language` is the nearest `xml:lang`, or empty. */
  open(tag: Tag, language: string): void;
  text?(text: string): void;
  close?(tag: Tag): void;
}

// The parser looks a prefix up through every open element.
const DEEPEST_ELEMENT = 200;

/** Whatever goes wrong, in the parser or the visitor, is thrown as a TermbaseError with its line. */
export function walkXml(text: string, visitor: XmlVisitor): void {
  const parser = new SaxesParser({ xmlns: true });
  const languages: string[] = [];
  parser.on("doctype", (doctype) => declareEntities(parser.ENTITIES, doctype, text.length));
  parser.on("opentag", (tag) => {
    const language = tag.attributes["xml:lang"]?.value ?? languages.at(-1) ?? "";
    if (languages.push(language) > DEEPEST_ELEMENT) {
      throw new TermbaseError(`elements nest more than ${DEEPEST_ELEMENT} deep`);
    }
    visitor.open(tag, language);
  });
  parser.on("text", (piece) => visitor.text?.(piece));
  parser.on("cdata", (piece) => visitor.text?.(piece));
  parser.on("closetag", (tag) => {
    languages.pop();
    visitor.close?.(tag);
  });
  try {
    parser.write(text).close();
  } catch (error) {
    const cause = messageOf(error).replace(/^\d+:\d+: |\.$/g, "");
    throw new TermbaseError(`line ${parser.line}: ${cause}`);
  }
}
