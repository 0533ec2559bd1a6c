import { SaxesParser, type SaxesTagNS } from "saxes";
import { t } from "../../text/messages/messages.ts";
import type { XmlElement } from "./element.ts";
import { declareEntities } from "./entities.ts";
import { messageOf, TermbaseError } from "./termbase.ts";

export type Tag = SaxesTagNS;

export interface XmlVisitor {
  /** `language` is the nearest `xml:lang`, or empty. `end` is the offset after the tag. */
  open(tag: Tag, language: string, end: number): void;
  text?(text: string): void;
  close?(tag: Tag, end: number): void;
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
      throw new TermbaseError(t`elements nest more than ${DEEPEST_ELEMENT} deep`);
    }
    visitor.open(tag, language, parser.position);
  });
  parser.on("text", (piece) => visitor.text?.(piece));
  parser.on("cdata", (piece) => visitor.text?.(piece));
  parser.on("closetag", (tag) => {
    languages.pop();
    visitor.close?.(tag, parser.position);
  });
  try {
    parser.write(text).close();
  } catch (error) {
    const cause = messageOf(error).replace(/^\d+:\d+: |\.$/g, "");
    throw new TermbaseError(t`line ${parser.line}: ${cause}`);
  }
}

/** The root element. `checkRoot` may refuse the document before the rest of it is read. */
export function parseXml(text: string, checkRoot?: (root: Tag) => void): XmlElement {
  let root: XmlElement | undefined;
  let parent: XmlElement | undefined;
  walkXml(text, {
    open(tag, language, end) {
      if (!root) checkRoot?.(tag);
      const { name, local, uri, attributes } = tag;
      const start = text.lastIndexOf("<", end - 1);
      const element: XmlElement = {
        name,
        local,
        uri,
        attributes,
        language,
        parent,
        content: [],
        start,
        innerStart: end,
        innerEnd: end,
        end,
      };
      parent?.content.push(element);
      root ??= element;
      parent = element;
    },
    text: (piece) => void parent?.content.push(piece),
    close({ isSelfClosing }, end) {
      if (!isSelfClosing) parent!.innerEnd = text.lastIndexOf("<", end - 1);
      parent!.end = end;
      parent = parent!.parent;
    },
  });
  return root!;
}

/** An attribute by its local name, whatever its prefix. */
export function attributeOf(
  { attributes }: Pick<XmlElement, "attributes">,
  local: string,
): string | undefined {
  for (const name in attributes)
    if (attributes[name]!.local === local) return attributes[name]!.value;
  return undefined;
}
