/** An element of an XML document, with its place in the text so that the text can be patched. */
export interface XmlElement {
  name: string;
  local: string;
  uri: string;
  attributes: Record<string, { name: string; uri: string; local: string; value: string }>;
  /** The nearest `xml:lang`, or empty. */
  language: string;
  parent?: XmlElement;
  content: (XmlElement | string)[];
  start: number;
  /** Between `innerStart` and `innerEnd` is what the tags enclose. In `<a/>` both are `end`. */
  innerStart: number;
  innerEnd: number;
  end: number;
}

export function childrenOf({ content }: XmlElement): XmlElement[] {
  return content.filter((child) => typeof child !== "string");
}

export function textOf({ content }: XmlElement): string {
  return content.map((child) => (typeof child === "string" ? child : textOf(child))).join("");
}

/** The elements below `element` that pass the test, without those inside them. */
export function outermost(element: XmlElement, test: (one: XmlElement) => boolean): XmlElement[] {
  return childrenOf(element).flatMap((child) => (test(child) ? [child] : outermost(child, test)));
}

export function allElements(element: XmlElement, found: XmlElement[] = []): XmlElement[] {
  found.push(element);
  for (const child of childrenOf(element)) allElements(child, found);
  return found;
}
