import { t } from "../../text/messages/messages.ts";
import { attributeOf, type Tag, type XmlVisitor } from "../termbases/xml.ts";
import type { Allowance, ZipEntry } from "../zip.ts";
import type { Extracted } from "./document.ts";
import { extracted, Flow } from "./flow.ts";
import { isSymbolFont, type Look } from "./look.ts";
import { walkParts } from "./parts.ts";
import { Styles } from "./styles.ts";

const STYLES = "word/styles.xml";
const NOTES = ["word/footnotes.xml", "word/endnotes.xml"];
/** Both the transitional namespace and the strict one. */
const WORD = /\/wordprocessingml\/(?:2006\/)?main$/;
/** Deleted and moved text, settings as they were before a change, tab stops and phonetic guides. */
const LEFT_OUT = new Set(["del", "moveFrom", "rPrChange", "pPrChange", "tabs", "rt"]);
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
  const [styles, flow] = [new Styles(), new Flow()];
  let warning: string | undefined;
  const onInsert = (): void => {
    warning = t`a file that was merged into this document is left out; open the document in Word, and save it again`;
  };
  walkParts(entries, [STYLES, body.path, ...NOTES], allowance, (path) =>
    path === STYLES ? styleReader(styles) : textReader(styles, flow, onInsert),
  );
  return { ...extracted(flow.texts()), ...(warning && { warning }) };
}

function styleReader(styles: Styles): XmlVisitor {
  let style: ReturnType<Styles["define"]> | undefined;
  return {
    open(tag) {
      const name = wordName(tag);
      if (name === "style") style = styles.define(attributeOf(tag, "styleId"));
      else if (style && name === "basedOn") style.parent = attributeOf(tag, "val");
      else if (style) Object.assign(style.look, lookOf(tag));
    },
  };
}

/** `onInsert` is told of each file that a program has left for Word to convert. */
function textReader(styles: Styles, flow: Flow, onInsert: () => void): XmlVisitor {
  /** A paragraph runs on into the next if its end is deleted or hidden, or if it is a drop cap. */
  const paragraphs: { look: Look; runsOn: boolean }[] = [];
  const runs: Look[] = [];
  let leftOut: Tag | undefined;
  let inSettings = false;
  let inText = false;
  return {
    open(tag) {
      const name = wordName(tag);
      const [paragraph, run] = [paragraphs.at(-1), runs.at(-1)];
      if (leftOut) return;
      if (inSettings && paragraph && (name === "del" || lookOf(tag).hidden || isDropCap(tag)))
        paragraph.runsOn = true;
      if (name === "altChunk") onInsert();
      if (LEFT_OUT.has(name) || tag.local === "Fallback") leftOut = tag;
      else if (name === "p") {
        flow.open();
        paragraphs.push({ look: {}, runsOn: false });
      } else if (name === "pPr") inSettings = true;
      else if (name === "pStyle" && paragraph)
        paragraph.look = styles.lookOf(attributeOf(tag, "val"));
      else if (name === "r") runs.push({ ...paragraph?.look });
      else if (!run || inSettings) return;
      else if (name === "t") inText = true;
      else if (name === "rStyle") Object.assign(run, styles.lookOf(attributeOf(tag, "val")));
      else if (name === "sym") flow.add(symbolOf(tag), { ...run, symbol: false });
      else if (CHARACTERS.has(name)) flow.add(CHARACTERS.get(name)!, { hidden: run.hidden });
      else Object.assign(run, lookOf(tag));
    },
    text: (text) => inText && flow.add(text, runs.at(-1)),
    close(tag) {
      inText = false;
      const wasLeftOut = leftOut !== undefined;
      if (tag === leftOut) leftOut = undefined;
      const name = wasLeftOut ? "" : wordName(tag);
      if (name === "pPr") inSettings = false;
      else if (name === "r") runs.pop();
      else if (name === "tc") flow.separate();
      else if (name === "p") flow.close(paragraphs.pop()?.runsOn);
    },
  };
}

function isDropCap(tag: Tag): boolean {
  return wordName(tag) === "framePr" && (attributeOf(tag, "dropCap") ?? "none") !== "none";
}

/** What one property of a run says. */
function lookOf(tag: Tag): Look {
  const name = wordName(tag);
  if (name === "vanish") return { hidden: !/^(0|false|off)$/.test(attributeOf(tag, "val") ?? "") };
  if (name === "vertAlign") return { raised: attributeOf(tag, "val") === "superscript" };
  const font = name === "rFonts" ? attributeOf(tag, "ascii") : undefined;
  return font === undefined ? {} : { symbol: isSymbolFont(font) };
}

/** A character of the Symbol font, which `visibleText` knows by its place. Those of other fonts are ornaments. */
function symbolOf(tag: Tag): string {
  const code = parseInt(attributeOf(tag, "char") ?? "", 16) & 0xff;
  return isSymbolFont(attributeOf(tag, "font")) ? String.fromCharCode(0xf000 + code) : "•";
}

function wordName({ uri, local }: Tag): string {
  return WORD.test(uri) ? local : "";
}
