import type { Concept } from "../../compounds/terms/concept.ts";
import { withPlainLineEnds } from "../../text/lines.ts";
import { t } from "../../text/messages/messages.ts";
import { checkLines, csvRows, tsvRows, withoutComments } from "./delimited.ts";
import { readHeading } from "./headers.ts";
import { extensionOf } from "./kinds.ts";
import { parseKept, sheetsOfKept } from "./kept.ts";
import { conceptsOf } from "./select.ts";
import { sourceText } from "./source.ts";
import { checkList, FORMATS, type Syntax, syntaxOf } from "./syntax.ts";
import { readTables } from "./table.ts";
import { TermbaseError, tidy, type Choice, type Contents, type Termbase } from "./termbase.ts";

export { placeFinder } from "./places.ts";
export { previewRows } from "./preview.ts";
export { selectConcepts, type Selection } from "./select.ts";
export { ROLES, TermbaseError, type Role, type Termbase, type TermColumn } from "./termbase.ts";

/** `options.header` says whether a table or a list has a header, where the guess would be wrong. */
export async function readTermbase(
  fileName: string,
  bytes: Uint8Array,
  options: { header?: boolean } = {},
): Promise<Termbase> {
  const termbase = await readBytes(fileName.replace(/^.*[/\\]/, ""), bytes, options.header);
  const [first, second] = termbase.columns;
  if (first && !second && !termbase.entries) checkList(first.terms);
  if (termbase.columns.every(({ terms }) => terms.length === 0)) {
    termbase.warnings.push(t`the file holds no terms`);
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
        : await readText(
            syntax === "tbx" || syntax === "multiterm" || syntax === "rdf/xml" ? "xml" : syntax,
            text,
            header,
          );
    const { length } = contents.columns;
    if (length !== choice.roles.length)
      throw new TermbaseError(t`it has ${length} columns, and had ${choice.roles.length}`);
  } catch (error) {
    if (!(error instanceof TermbaseError)) throw error;
    throw new TermbaseError(t`the copy of ${name} below line 1 is damaged: ${error.message}`);
  }
  return { termbase: { ...contents, source }, choice };
}

async function readBytes(name: string, bytes: Uint8Array, header?: boolean): Promise<Termbase> {
  const extension = extensionOf(name);
  const magic = String.fromCharCode(...bytes.subarray(0, 4));
  if (magic === "\xd0\xcf\x11\xe0") {
    throw new TermbaseError(t`this is an old or encrypted Office file; save it as .xlsx or CSV`);
  }
  if (magic === "%PDF" || magic === "{\\rt")
    throw new TermbaseError(t`this is a document, and a termbase is ${FORMATS}`);
  if (extension === "xlsx" || extension === "ods" || magic === "PK\x03\x04") {
    const sheets = await (await import("./workbook.ts")).readWorkbook(bytes);
    return { ...readTables("xlsx", sheets, header), source: { name, text: "", header } };
  }
  const { text: decoded, warning } = sourceText(bytes);
  const text = withPlainLineEnds(decoded);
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
    case "json-ld":
      return (await import("./json-ld.ts")).readJsonLd(text);
    case "csv":
      return readTables(syntax, [{ rows: csvRows(text) }], header);
    case "tsv":
      return readTables(syntax, [{ rows: tsvRows(text) }], header);
    case "text":
      return readList(text, header);
  }
}

function readList(text: string, header?: boolean): Contents {
  checkLines(text);
  const terms = withoutComments(text).split("\n").map(tidy).filter(Boolean);
  const tabbed = text.includes("\t")
    ? text.split("\n").findIndex((line) => line.trim().includes("\t"))
    : -1;
  const heading = header ? terms.shift() : undefined;
  const [name, language] = heading ? [heading, readHeading(heading).language] : ["column 1"];
  const warnings: string[] = [];
  if (tabbed >= 0) warnings.push(t`line ${tabbed + 1}: a tab inside a term was read as a space`);
  if (terms.length === 1 && terms[0]!.split(/[,;] /).length > 2)
    warnings.push(t`its one line was read as one term; put each term on a line of its own`);
  return { format: "text", columns: [{ name, ...(language && { language }), terms }], warnings };
}
