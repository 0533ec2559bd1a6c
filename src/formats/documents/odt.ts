// A text in OpenDocument 1.3.
import { attributeOf, type Tag, type XmlVisitor } from "../termbases/xml.ts";
import type { Allowance, ZipEntry } from "../zip.ts";
import type { Extracted } from "./document.ts";
import { extracted, Flow } from "./flow.ts";
import { isSymbolFont, type Look } from "./look.ts";
import { walkParts } from "./parts.ts";
import { Styles } from "./styles.ts";

/** Headers and footers, deleted text, comments, the marks of notes, hidden fields, and what describes a drawing. */
const LEFT_OUT = new Set(
  `office:master-styles office:annotation office:binary-data office:forms text:tracked-changes
  text:note-citation text:ruby-text text:hidden-text text:number text:script svg:title svg:desc`.split(
    /\s+/,
  ),
);
const NAMESPACE = /^urn:oasis:names:tc:opendocument:xmlns:([a-z]+)/;
const CHARACTERS = new Map([
  ["text:s", " "],
  ["text:tab", "\t"],
  ["text:line-break", "\n"],
]);

/** The body with its tracked changes accepted. A note follows its paragraph. */
export function readOdt(entries: readonly ZipEntry[], allowance: Allowance): Extracted {
  const [styles, flow] = [new Styles(), new Flow()];
  walkParts(entries, ["styles.xml", "content.xml"], allowance, () => reader(styles, flow));
  return extracted(flow.texts());
}

function reader(styles: Styles, flow: Flow): XmlVisitor {
  /** For each open element, how its text looks, and whether it is within a paragraph's own text. */
  const open: (Look & { inText?: boolean })[] = [{}];
  let style: Look | undefined;
  let leftOut: Tag | undefined;
  return {
    open(tag) {
      const name = nameOf(tag);
      const outer = open.at(-1)!;
      if (!leftOut && LEFT_OUT.has(name)) leftOut = tag;
      if (leftOut) return;
      if (name === "style:style")
        style = styles.define(attributeOf(tag, "name"), attributeOf(tag, "parent-style-name")).look;
      if (name === "style:text-properties" && style) Object.assign(style, lookOf(tag));
      flow.add(CHARACTERS.get(name) ?? "", { hidden: outer.hidden });
      const own = styles.lookOf(attributeOf(tag, "style-name"));
      if (name === "text:section" && attributeOf(tag, "display") === "none") own.hidden = true;
      if (isParagraph(name)) {
        flow.open();
        open.push({ hidden: outer.hidden, ...own, inText: true });
      } else
        open.push({ ...outer, ...own, inText: outer.inText && !/^draw:|^text:note/.test(name) });
    },
    text(text) {
      if (!leftOut && open.at(-1)!.inText)
        flow.add(text.replace(/[ \t\r\n]{2,}|[\t\r\n]/g, " "), open.at(-1));
    },
    close(tag) {
      if (!leftOut) {
        open.pop();
        if (nameOf(tag) === "style:style") style = undefined;
        if (isParagraph(nameOf(tag))) flow.close();
      }
      if (tag === leftOut) leftOut = undefined;
    },
  };
}

/** With the prefix that the specification gives its namespace. */
function nameOf({ uri, local }: Tag): string {
  return `${NAMESPACE.exec(uri)?.[1]}:${local}`;
}

function isParagraph(name: string): boolean {
  return name === "text:p" || name === "text:h";
}

function lookOf(properties: Tag): Look {
  const [display, position, font] = ["display", "text-position", "font-name"].map((name) =>
    attributeOf(properties, name),
  );
  return {
    ...(display && { hidden: display === "none" }),
    ...(position && { raised: position.startsWith("super") || parseFloat(position) > 0 }),
    ...(font && { symbol: isSymbolFont(font.replace(/\d+$/, "")) }),
  };
}
