import type { Concept } from "../../compounds/terms/concept.ts";
import { checkLines, csvRows, isTabSeparated, looksLikeCsv, tsvRows } from "./delimited.ts";
import { readHeading } from "./headers.ts";
import { extensionOf } from "./kinds.ts";
import { parseKept, sheetsOfKept } from "./kept.ts";
import { conceptsOf } from "./select.ts";
import { sourceText } from "./source.ts";
import { readTables } from "./table.ts";
import { TermbaseError, tidy, type Choice, type Contents, type Termbase } from "./termbase.ts";

export { previewRows } from "./preview.ts";
export { selectConcepts, type Selection } from "./select.ts";
export { ROLES, TermbaseError, type Role, type Termbase, type TermColumn } from "./termbase.ts";

type Syntax = "xml" | "turtle" | "csv" | "tsv" | "text";

const XML_START = /^\s*<(?:[?!]|(?:tbx|martif|[\w.-]+:RDF)[\s>]|[\w.:-]+\s+xml)/i;
const TURTLE_START =
  /^(?:@prefix\s|@base\s|prefix\s+\S*:\s*<|base\s+<|(?:<[^\s>]*>|_:\S+)\s+(?:<|a\s))/i;

/** `options.header` says whether a table or a list has a header, where the guess would be wrong. */
export async function readTermbase(
  fileName: string,
  bytes: Uint8Array,
  options: { header?: boolean } = {},
): Promise<Termbase> {
  const termbase = await readBytes(fileName.replace(/^.*[/\\]/, ""), bytes, options.header);
  if (termbase.columns.every(({ terms }) => terms.length === 0)) {
    termbase.warnings.push("the file holds no terms");
  }
  return termbase;
}

/** The concepts of a `.termbase` file, as they were when it was made. */
export async function readKept(kept: string): Promise<{ name: string; concepts: Concept[] }> {
  const { termbase, choice } = await openKept(kept);
  return { name: termbase.source.name, concepts: conceptsOf(termbase, choice) };
}

export async function openKept(kept: string): Promise<{ termbase: Termbase; choice: Choice }> {
  const { syntax, source, choice } = parseKept(kept);
  const { name, text, header } = source;
  let contents: Contents;
  try {
    contents =
      syntax === "xlsx"
        ? readTables(syntax, sheetsOfKept(text), header)
        : await readText(syntax === "tbx" || syntax === "rdf/xml" ? "xml" : syntax, text, header);
    const { length } = contents.columns;
    if (length !== choice.roles.length)
      throw new TermbaseError(`it has ${length} columns, and had ${choice.roles.length}`);
  } catch (error) {
    if (!(error instanceof TermbaseError)) throw error;
    throw new TermbaseError(`the copy of ${name} below line 1 is damaged: ${error.message}`);
  }
  return { termbase: { ...contents, source }, choice };
}

async function readBytes(name: string, bytes: Uint8Array, header?: boolean): Promise<Termbase> {
  const extension = extensionOf(name);
  const magic = String.fromCharCode(...bytes.subarray(0, 4));
  if (magic === "\xd0\xcf\x11\xe0") {
    throw new TermbaseError("this is an old or encrypted Office file; save it as .xlsx or CSV");
  }
  if (extension === "xlsx" || magic === "PK\x03\x04") {
    const sheets = await (await import("./xlsx.ts")).readSheets(bytes, false);
    return { ...readTables("xlsx", sheets, header), source: { name, text: "", header } };
  }
  const { text: decoded, warning } = sourceText(bytes);
  const text = decoded.replace(/\r\n?/g, "\n");
  const contents = await readText(syntaxOf(extension, text), text, header);
  if (warning) contents.warnings.unshift(warning);
  return { ...contents, source: { name, text, header } };
}

async function readText(syntax: Syntax, text: string, header?: boolean): Promise<Contents> {
  switch (syntax) {
    case "xml":
      return (await import("./xml-termbase.ts")).readXmlTermbase(text);
    case "turtle":
      return (await import("./turtle.ts")).readTurtle(text);
    case "csv":
      return readTables(syntax, [{ rows: csvRows(text) }], header);
    case "tsv":
      return readTables(syntax, [{ rows: tsvRows(text) }], header);
    case "text":
      return readList(text, header);
  }
}

function syntaxOf(extension: string, text: string): Syntax {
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

function readList(text: string, header?: boolean): Contents {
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
