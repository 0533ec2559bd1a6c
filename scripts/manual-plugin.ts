import { readdirSync, readFileSync } from "node:fs";
import { marked } from "marked";
import type { Plugin } from "vite";

const STYLE = `:root { color-scheme: light dark; }
body { max-width: 52em; margin: 2em auto; padding: 0 1em; font: 16px/1.5 system-ui, sans-serif; }
img { max-width: 100%; }
pre { padding: 0.7em; overflow-x: auto; background: #8882; }
table { border-collapse: collapse; }
th, td { padding: 3px 8px; border-bottom: 1px solid #8884; text-align: left; vertical-align: top; }`;

function pageOf(markdown: string, language: string): string {
  const body = marked
    .parse(markdown, { async: false })
    // Of the repository's files, only the manual's own are beside the page.
    .replace(/<a href="(?!https?:|#)(?![^"#]*\.md\b)[^"]*">(.*?)<\/a>/gs, "$1")
    .replace(
      /(href|src)="(?!https?:)(?:docs\/|\.\.\/)?([^"]*)"/g,
      (_, name: string, path: string) =>
        `${name}="${path.replace(/^README/, "index").replace(/\.md\b/, ".html")}"`,
    )
    .replace(/<(h[23])>(.*?)<\/\1>/g, (_, name: string, title: string) => {
      const id = title
        .toLowerCase()
        .replace(/<[^>]*>|&#?\w+;|[^\p{L}\d -]/gu, "")
        .replaceAll(" ", "-");
      return `<${name} id="${id}">${title}</${name}>`;
    });
  return `<!doctype html>
<html lang="${language}"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<link rel="icon" href="../icon.svg"><title>${/^# (.*)/.exec(markdown)![1]}</title><style>${STYLE}</style>
<main>${body}</main></html>
`;
}

/** Puts the manual beside the page, in `manual/`. */
export function manual(): Plugin {
  return {
    name: "manual",
    generateBundle() {
      const emit = (name: string, source: string | Uint8Array): string =>
        this.emitFile({ type: "asset", fileName: `manual/${name}`, source });
      const page = (path: string): string =>
        pageOf(readFileSync(path, "utf8"), path.endsWith("tutoriel.md") ? "fr" : "en");
      emit("index.html", page("README.md"));
      emit("THIRD-PARTY-NOTICES.html", page("THIRD-PARTY-NOTICES.md"));
      for (const name of readdirSync("docs", { recursive: true, encoding: "utf8" })) {
        if (name.endsWith(".md")) emit(name.replace(/md$/, "html"), page(`docs/${name}`));
        if (name.endsWith(".png")) emit(name.replaceAll("\\", "/"), readFileSync(`docs/${name}`));
      }
    },
  };
}
