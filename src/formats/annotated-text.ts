// A text with the tags that a cascade has put in it.
import type { Piece } from "../graphs/unitex/pieces.ts";
import { escapeMarkup } from "./markup.ts";

export const ANNOTATION_FORMATS = ["xml", "csc", "text"] as const;

export const XML_FRAME = [
  '<?xml version="1.0" encoding="UTF-8"?>\n<corpus>\n',
  "</corpus>\n",
] as const;

/** One document, as an element to go in `XML_FRAME`. */
export function annotatedXml(name: string, pieces: readonly Piece[]): string {
  const write = ({ text, start, end, tag }: Piece): string => {
    if (!tag) return text === "{S}" ? "<s/>" : escapeMarkup(text);
    const { form, lemma, codes, inflections } = tag.entry;
    const attributes = {
      code: codes[0],
      features: codes.slice(1).join(" "),
      lemma: lemma === form ? "" : lemma,
      inflection: inflections.join(" "),
      stage: tag.stage,
      start: `${start}`,
      end: `${end}`,
    };
    const written = Object.entries(attributes).map(([key, value]) =>
      value ? ` ${key}="${escapeMarkup(value)}"` : "",
    );
    return `<tag${written.join("")}>${tag.inside.map(write).join("")}</tag>`;
  };
  return `<document name="${escapeMarkup(name)}">${pieces.map(write).join("")}</document>\n`;
}

/** As Unitex's Cassys writes it, for a second cascade to read. Nothing is escaped, so this is not XML. */
export function cassysText(pieces: readonly Piece[]): string {
  const elements = (name: string, values: string[]): string =>
    values.map((value) => `<${name}>${value}</${name}>`).join("");
  const write = ({ text, tag }: Piece): string => {
    if (!tag) return text;
    const { lemma, codes, inflections } = tag.entry;
    const about =
      elements("lemma", /,\.[^,]*$/.test(text) ? [] : [lemma]) +
      elements("code", codes) +
      elements("inflect", inflections);
    return `<csc><form>${cassysText(tag.inside)}</form>${about}</csc>`;
  };
  return pieces.map(write).join("");
}
