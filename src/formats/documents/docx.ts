import { decode } from "../../text/decode.ts";
import { messageOf } from "../termbases/termbase.ts";
import { type Tag, walkXml } from "../termbases/xml.ts";
import { type Allowance, unzip, type ZipEntry } from "../zip.ts";
import { DocumentError, type Extracted, joinParagraphs } from "./document.ts";

const NOTES = ["word/footnotes.xml", "word/endnotes.xml"];
/** Both the transitional namespace and the strict one. */
const WORD = /\/wordprocessingml\/(?:2006\/)?main$/;
/** Deleted and moved text, paragraph settings, and phonetic guides. */
const LEFT_OUT = new Set(["del", "moveFrom", "pPr", "rt"]);
const CHARACTERS = new Map([
  ["tab", "\t"],
  ["ptab", "\t"],
  ["br", "\n"],
  ["cr", "\n"],
  ["noBreakHyphen", "\u2011"],
  ["softHyphen", "\u00ad"],
]);

/** The body with its tracked changes accepted, then the notes. */
export function readDocx(
  body: ZipEntry,
  entries: readonly ZipEntry[],
  allowance: Allowance,
): Extracted {
  const notes = NOTES.flatMap((path) => entries.filter((entry) => entry.path === path));
  const paragraphs = [...unzip([body, ...notes], allowance)].flatMap(([path, bytes]) => {
    try {
      return readPart(decode(bytes).text);
    } catch (error) {
      throw new DocumentError(`the document is damaged: ${path}, ${messageOf(error)}`);
    }
  });
  const text = joinParagraphs(paragraphs);
  return { text, ...(text === "" && { warning: "the document holds no text" }) };
}

function readPart(xml: string): string[] {
  const paragraphs: string[] = [];
  // A text box is a paragraph inside another. It follows that one, so as not to cut its sentence.
  const open: { index: number; runsOn: boolean }[] = [];
  /** The paragraph whose end was deleted, which the next one continues. */
  let unfinished: number | undefined;
  let leftOut: Tag | undefined;
  let inText = false;
  const add = (text: string): void => {
    if (open.length > 0) paragraphs[open.at(-1)!.index] += text;
  };
  walkXml(xml, {
    open(tag) {
      const name = wordName(tag);
      if (leftOut) {
        if (leftOut.local === "pPr" && name === "del" && open.length > 0)
          open.at(-1)!.runsOn = true;
      } else if (LEFT_OUT.has(name) || tag.local === "Fallback") leftOut = tag;
      else if (name === "p") {
        open.push({ index: unfinished ?? paragraphs.push("") - 1, runsOn: false });
        unfinished = undefined;
      } else if (name === "t") inText = true;
      else add(CHARACTERS.get(name) ?? "");
    },
    text: (text) => inText && add(text),
    close(tag) {
      inText = false;
      if (tag === leftOut) leftOut = undefined;
      if (leftOut) return;
      const name = wordName(tag);
      if (name === "tc") unfinished = undefined;
      if (name !== "p") return;
      const { index, runsOn } = open.pop()!;
      unfinished = runsOn ? index : undefined;
    },
  });
  return paragraphs;
}

function wordName({ uri, local }: Tag): string {
  return WORD.test(uri) ? local : "";
}
