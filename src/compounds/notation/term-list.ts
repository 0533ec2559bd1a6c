import { emptyFile, type FileSyntax } from "./syntax.ts";

// A term list has one term a line. `//` starts a comment line, `@language en;` names the language,
// and a backslash before a term keeps it from being read as either.

const LINE = /[^\r\n]*/y;
const LANGUAGE = /^(@language\s+)([^\s;]+)\s*;?$/;

export function isTermList(path: string): boolean {
  return /\.terms$/i.test(path);
}

export function parseTermList(path: string, text: string): FileSyntax {
  const file = emptyFile(path);
  for (let at = 0; at < text.length; at = LINE.lastIndex + 1) {
    LINE.lastIndex = at;
    LINE.test(text);
    const line = text.slice(at, LINE.lastIndex).trimStart();
    const written = line.trimEnd();
    if (written === "") continue;
    const from = LINE.lastIndex - line.length;
    const span = { file: path, from, to: from + written.length };
    if (written.startsWith("//")) continue;
    const language = written.startsWith("@") ? LANGUAGE.exec(written) : null;
    if (language) {
      const start = from + language[1]!.length;
      file.languages.push({
        text: language[2]!,
        span: { file: path, from: start, to: start + language[2]!.length },
      });
    } else
      file.terms.push({
        text: written.startsWith("\\") && written.length > 1 ? written.slice(1) : written,
        span,
      });
  }
  return file;
}

export function writeTermList(terms: readonly string[], language?: string): string {
  const lines = terms.map((term) => (/^(?:\/\/|@language|\\)/.test(term) ? `\\${term}` : term));
  return `${[...(language ? [`@language ${language};`] : []), ...lines].join("\n")}\n`;
}
