import { checkLines, csvRows, isTabSeparated, looksLikeCsv, tsvRows } from "./delimited.ts";
import { readHeading } from "./headers.ts";
import { extensionOf } from "./kinds.ts";
import { sourceText } from "./source.ts";
import { readTable } from "./table.ts";
import { TermbaseError, tidy, type Termbase } from "./termbase.ts";

export { chooseColumns, termsOf } from "./choose.ts";
export { TermbaseError, type Termbase, type TermColumn } from "./termbase.ts";

const XML_START = /^\s*<(?:[?!]|(?:tbx|martif|[\w.-]+:RDF)[\s>]|[\w.:-]+\s+xml)/i;
const TURTLE_START =
  /^(?:@prefix\s|@base\s|prefix\s+\S*:\s*<|base\s+<|(?:<[^\s>]*>|_:\S+)\s+(?:<|a\s))/i;

/** `options.header` says whether a table or a list has a header, where the guess would be wrong. */
export async function readTermbase(
  fileName: string,
  bytes: Uint8Array,
  options: { header?: boolean } = {},
): Promise<Termbase> {
  const termbase = await readBytes(extensionOf(fileName), bytes, options.header);
  if (termbase.columns.every(({ terms }) => terms.length === 0)) {
    termbase.warnings.push("the file holds no terms");
  }
  return termbase;
}

async function readBytes(
  extension: string,
  bytes: Uint8Array,
  header?: boolean,
): Promise<Termbase> {
  const magic = String.fromCharCode(...bytes.subarray(0, 4));
  if (magic === "\xd0\xcf\x11\xe0") {
    throw new TermbaseError("this is an old or encrypted Office file; save it as .xlsx or CSV");
  }
  if (extension === "xlsx" || magic === "PK\x03\x04") {
    return (await import("./xlsx.ts")).readXlsx(bytes, header);
  }
  const { text, warning } = sourceText(bytes);
  const termbase = await readText(extension, text.replace(/\r\n?/g, "\n"), header);
  if (warning) termbase.warnings.unshift(warning);
  return termbase;
}

async function readText(extension: string, text: string, header?: boolean): Promise<Termbase> {
  switch (syntaxOf(extension, text)) {
    case "xml":
      return (await import("./xml-termbase.ts")).readXmlTermbase(text);
    case "turtle":
      return (await import("./turtle.ts")).readTurtle(text);
    case "csv":
      return { format: "csv", ...readTable(csvRows(text), header) };
    case "tsv":
      return { format: "tsv", ...readTable(tsvRows(text), header) };
    case "text":
      return readList(text, header);
  }
}

function syntaxOf(extension: string, text: string): "xml" | "turtle" | "csv" | "tsv" | "text" {
  if (extension === "csv") return "csv";
  if (extension === "tsv" || extension === "tab") return "tsv";
  if (extension === "ttl" || extension === "nt") return "turtle";
  if (extension === "tbx" || XML_START.test(text)) return "xml";
  const statement = /^[^\S\n]*([^#\s].*)/m.exec(text)?.[1] ?? "";
  if (TURTLE_START.test(statement)) return "turtle";
  if (["xml", "rdf", "owl", "skos"].includes(extension)) {
    if (statement.startsWith("<") || extension === "rdf" || extension === "owl") return "xml";
    if (extension === "skos") return "turtle";
  }
  if (isTabSeparated(text)) return "tsv";
  return extension !== "txt" && looksLikeCsv(text) ? "csv" : "text";
}

function readList(text: string, header?: boolean): Termbase {
  checkLines(text);
  const terms = text.split("\n").map(tidy).filter(Boolean);
  const heading = header ? terms.shift() : undefined;
  const [name, language] = heading ? [heading, readHeading(heading).language] : ["column 1"];
  return {
    format: "text",
    columns: [{ name, ...(language && { language }), terms }],
    warnings: [],
  };
}
