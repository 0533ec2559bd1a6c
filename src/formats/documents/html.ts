import { Tokenizer } from "htmlparser2";
import type { Encoding } from "../../text/decode.ts";
import { decodeDeclared } from "../../text/decode-declared.ts";
import { type Extracted, joinParagraphs } from "./document.ts";

const BLOCKS = new Set(
  `address article aside blockquote body button caption center dd details dialog div dl dt fieldset
  figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol option p
  pre section select summary table tbody td textarea tfoot th thead tr ul`.split(/\s+/),
);
const UNSEEN = new Set("script style template title noscript noframes iframe svg xml".split(" "));

export function readHtml(bytes: Uint8Array, encoding?: Encoding): Extracted {
  const { text, doubt } = decodeDeclared(bytes, "html", encoding);
  const page = new Page();
  walk(text.replace(/\r\n?/g, "\n"), page);
  return { text: page.finish(), doubt };
}

/** The library's parser keeps a stack that makes unclosed tags cost quadratic time; its tokenizer has none. */
function walk(source: string, page: Page): void {
  const ignore = (): void => undefined;
  let name = "";
  const tokenizer = new Tokenizer(
    { recognizeSelfClosing: true },
    {
      onopentagname: (from, to) => (name = source.slice(from, to).toLowerCase()),
      onopentagend: () => page.open(name),
      onselfclosingtag() {
        page.open(name);
        if (name !== "br") page.close(name);
      },
      onclosetag: (from, to) => page.close(source.slice(from, to).toLowerCase()),
      ontext: (from, to) => page.add(source.slice(from, to)),
      ontextentity: (code) => page.add(String.fromCodePoint(code)),
      onattribdata: ignore,
      onattribentity: ignore,
      onattribend: ignore,
      onattribname: ignore,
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
  private readonly paragraphs: string[] = [];
  private current = "";
  private preformatted = 0;
  private unseen?: { name: string; depth: number };

  open(name: string): void {
    if (this.unseen) this.unseen.depth += Number(name === this.unseen.name);
    else if (UNSEEN.has(name)) this.unseen = { name, depth: 1 };
    else {
      this.separate(name);
      if (name === "pre") this.preformatted++;
    }
  }

  close(name: string): void {
    if (!this.unseen) {
      this.separate(name);
      if (name === "pre" && this.preformatted > 0) this.preformatted--;
    } else if (name === this.unseen.name && --this.unseen.depth === 0) this.unseen = undefined;
  }

  add(text: string): void {
    if (!this.unseen) this.current += this.preformatted ? text : text.replace(/[\t\n\f\r]/g, " ");
  }

  finish(): string {
    this.separate("body");
    return joinParagraphs(this.paragraphs);
  }

  private separate(name: string): void {
    if (name === "br") this.current += "\n";
    if (!BLOCKS.has(name)) return;
    const { current } = this;
    this.paragraphs.push(
      this.preformatted ? current : current.replace(/ {2,}/g, " ").replace(/ ?\n ?/g, "\n"),
    );
    this.current = "";
  }
}
