import { Tokenizer } from "htmlparser2";
import type { Encoding } from "../../text/decode.ts";
import { decodeDeclared } from "../../text/decode-declared.ts";
import { withPlainLineEnds } from "../../text/lines.ts";
import type { Extracted } from "./document.ts";
import { extracted, Flow } from "./flow.ts";
import { lookOf, readRules, type Rules } from "./html-look.ts";
import type { Look } from "./look.ts";

const BLOCKS = new Set(
  `address article aside blockquote body button caption center dd details dialog div dl dt fieldset
  figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol option p
  pre section select summary table tbody td textarea tfoot th thead tr ul`.split(/\s+/),
);
const VOID = new Set(
  "area base br col embed hr img input link meta param source track wbr".split(" "),
);
/** The elements that need no end tag, each with those whose start ends it. A block ends a paragraph. */
const ENDED_BY = new Map(
  Object.entries({
    li: /^li$/,
    dt: /^d[dt]$/,
    dd: /^d[dt]$/,
    td: /^(t[dhr]|tbody|tfoot)$/,
    th: /^(t[dhr]|tbody|tfoot)$/,
    tr: /^(tr|tbody|tfoot)$/,
    option: /^opt(ion|group)$/,
    rt: /^r[pt]$/,
    rp: /^r[pt]$/,
  }),
);

export function readHtml(bytes: Uint8Array, encoding?: Encoding): Extracted {
  const { text, doubt } = decodeDeclared(bytes, "html", encoding);
  const page = new Page(readRules(text));
  walk(withPlainLineEnds(text), page);
  return { ...page.finish(), doubt };
}

/** The library's parser searches its stack at each end tag, which can take quadratic time. */
function walk(source: string, page: Page): void {
  const ignore = (): void => undefined;
  let [name, attribute, value] = ["", "", ""];
  const attributes = new Map<string, string>();
  const tokenizer = new Tokenizer(
    { recognizeSelfClosing: true },
    {
      onopentagname(from, to) {
        name = source.slice(from, to).toLowerCase();
        attributes.clear();
      },
      onopentagend: () => page.open(name, attributes),
      onselfclosingtag() {
        page.open(name, attributes);
        if (!VOID.has(name)) page.close(name);
      },
      onclosetag: (from, to) => page.close(source.slice(from, to).toLowerCase()),
      ontext: (from, to) => page.add(source.slice(from, to)),
      ontextentity: (code) => page.add(String.fromCodePoint(code)),
      onattribname: (from, to) => ([attribute, value] = [source.slice(from, to).toLowerCase(), ""]),
      onattribdata: (from, to) => (value += source.slice(from, to)),
      onattribentity: (code) => (value += String.fromCodePoint(code)),
      onattribend: () => attributes.set(attribute, value),
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );
  tokenizer.write(source);
  tokenizer.end();
}

/** Gathers the text that a browser would show. */
class Page {
  private readonly flow = new Flow();
  private readonly opened: { name: string; look: Look }[] = [{ name: "", look: {} }];
  /** How many elements of each name are open. */
  private readonly counts = new Map<string, number>();
  /** Whether a space would be shown here. */
  private afterWord = false;

  constructor(private readonly rules: Rules) {
    this.flow.open();
  }

  open(name: string, attributes: ReadonlyMap<string, string>): void {
    const ends = (open: string): boolean =>
      open === "p"
        ? BLOCKS.has(name) && name !== "button" && name !== "select"
        : ENDED_BY.get(open)?.test(name) === true;
    while (ends(this.opened.at(-1)!.name)) this.pop();
    const look = { ...this.opened.at(-1)!.look, ...lookOf(name, attributes, this.rules) };
    if (!look.hidden) this.separate(name);
    if (VOID.has(name)) return;
    this.opened.push({ name, look });
    this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
  }

  close(name: string): void {
    if (this.counts.get(name)) while (this.pop() !== name);
    else if (!this.opened.at(-1)!.look.hidden) this.separate(name);
  }

  add(text: string): void {
    const { look } = this.opened.at(-1)!;
    if (look.hidden) return;
    const spaced = this.counts.get("pre") ? text : text.replace(/[ \t\n\f]{2,}|[\t\n\f]/g, " ");
    const shown = this.afterWord || this.counts.get("pre") ? spaced : spaced.replace(/^ /, "");
    if (shown) this.afterWord = !shown.endsWith(" ");
    this.flow.add(shown, look);
  }

  finish(): Extracted {
    return extracted(this.flow.texts().map((text) => text.replaceAll(" \n", "\n")));
  }

  private pop(): string {
    const { name, look } = this.opened.pop()!;
    this.counts.set(name, this.counts.get(name)! - 1);
    if (!look.hidden) this.separate(name);
    return name;
  }

  private separate(name: string): void {
    if (name === "br") this.flow.add("\n");
    else if (BLOCKS.has(name)) {
      this.flow.close();
      this.flow.open();
    } else return;
    this.afterWord = false;
  }
}
