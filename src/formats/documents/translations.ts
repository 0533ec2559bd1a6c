// Translation memories (TMX 1.4) and files in translation (XLIFF 1.2 and 2), a segment to a paragraph.
import { decodeDeclared } from "../../text/decode-declared.ts";
import { t } from "../../text/messages/messages.ts";
import { primarySubtag } from "../termbases/languages.ts";
import { messageOf } from "../termbases/termbase.ts";
import { attributeOf, type Tag, walkXml } from "../termbases/xml.ts";
import { DocumentError, type Extracted, type ReadOptions } from "./document.ts";
import { extracted, Flow } from "./flow.ts";

/** The codes of the original format, then proposals, notes and second copies of the text. */
const LEFT_OUT = new Set(
  "bpt ept ph it ut alt-trans matches glossary seg-source note header originalData".split(" "),
);
/** These stand for something, such as a variable or a line break, so they keep two words apart. */
const PLACEHOLDERS = new Set(["ph", "x"]);

export function readTranslations(
  bytes: Uint8Array,
  { encoding, language }: ReadOptions,
): Extracted {
  const { text, doubt } = decodeDeclared(bytes, "xml", encoding);
  const flow = new Flow();
  const languages = new Set<string>();
  const sides: Record<string, string | undefined> = {};
  let leftOut: Tag | undefined;
  let segment: Tag | undefined;
  const languageOf = (tag: Tag, inherited: string): string | undefined => {
    if (tag.local === "seg") return sides.seg ?? inherited;
    if (tag.local !== "source" && tag.local !== "target") return undefined;
    return attributeOf(tag, "lang") ?? sides[tag.local] ?? "";
  };
  try {
    walkXml(text, {
      open(tag, inherited) {
        if (leftOut) return;
        if (PLACEHOLDERS.has(tag.local)) flow.add(" ");
        if (LEFT_OUT.has(tag.local)) leftOut = tag;
        else if (tag.local === "tuv") sides.seg = attributeOf(tag, "lang");
        else if (tag.local === "xliff" || tag.local === "file") {
          sides.source =
            attributeOf(tag, "source-language") ?? attributeOf(tag, "srcLang") ?? sides.source;
          sides.target =
            attributeOf(tag, "target-language") ?? attributeOf(tag, "trgLang") ?? sides.target;
        }
        const own = segment ? undefined : languageOf(tag, inherited);
        if (own === undefined) return;
        languages.add(primarySubtag(own));
        if (primarySubtag(own) !== language) return;
        segment = tag;
        flow.open();
      },
      text: (piece) => leftOut ?? flow.add(piece),
      close(tag) {
        if (tag === leftOut) leftOut = undefined;
        if (tag !== segment) return;
        segment = undefined;
        flow.close();
      },
    });
  } catch (error) {
    throw new DocumentError(messageOf(error));
  }
  if (!languages.has(language)) {
    const named = [...languages].map((code) => code || t`text of no stated language`).join(", ");
    throw new DocumentError(
      t`no text in the language "${language}"; the file has ${named || t`no segment`}`,
    );
  }
  return { ...extracted(flow.texts().map((each) => each.replace(/\s*\n\s*| {2,}/g, " "))), doubt };
}
