// What a termbase in text is written in, and whether it is a termbase at all.
import { isTabSeparated, looksLikeCsv } from "./delimited.ts";
import { TermbaseError } from "./termbase.ts";
import { t } from "../../text/messages/messages.ts";

export type Syntax = "xml" | "turtle" | "json-ld" | "csv" | "tsv" | "text";

const XML_START =
  /^\s*<(?:[?!]|(?:tbx|martif|mtf|tmx|xliff|html|[\w.-]+:RDF)[\s>]|[\w.:-]+\s+xml)/i;
const JSON_START = /^\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:|^\s*\[\s*["[]/;
const TURTLE_START =
  /^(?:@prefix\s|@base\s|prefix\s+\S*:\s*<|base\s+<|(?:<[^\s>]*>|_:\S+)\s+(?:<|a\s))/i;
/** A line of markup, of a program, or of keys and values. */
const CODE =
  /^[<[{]\S.*[>\]},]$|^[{}[\]],?$|^(?:- )?"?[\w.-]+"?:(?:\s|$)|\s[=:]\s|^msg\w+ "|^\\\w+[{ ]/;
const SAMPLED_LINES = 200;
/** Prose has this many words on most of its lines. */
const WORDS_IN_PROSE = 10;
export const FORMATS = t`a list, CSV, xlsx, ods, TBX, MultiTerm XML or SKOS`;

export function syntaxOf(extension: string, text: string): Syntax {
  if (XML_START.test(text) || extension === "tbx") return "xml";
  if (JSON_START.test(text) || extension === "jsonld" || extension === "json") return "json-ld";
  if (extension === "csv") return "csv";
  if (extension === "tsv" || extension === "tab") return "tsv";
  if (extension === "ttl" || extension === "nt") return "turtle";
  const statement = /^[^\S\n]*([^#\s].*)/m.exec(text)?.[1] ?? "";
  if (TURTLE_START.test(statement)) return "turtle";
  if (["xml", "rdf", "owl", "skos"].includes(extension)) {
    if (statement.startsWith("<") || extension === "rdf" || extension === "owl") return "xml";
    if (extension === "skos") return "turtle";
  }
  if (isTabSeparated(text)) return "tsv";
  return looksLikeCsv(text) ? "csv" : "text";
}

/** Any text can be cut into lines, so a list is refused if most of them are not like terms. */
export function checkList(terms: readonly string[]): void {
  const sample = terms.slice(0, SAMPLED_LINES).map((term) => term.slice(0, 1000));
  const isProse = (line: string): boolean => {
    const { length } = line.split(" ");
    return length >= WORDS_IN_PROSE || (length >= WORDS_IN_PROSE / 2 && /\p{Ll}[.!?]$/u.test(line));
  };
  const odd = sample.filter((line) => CODE.test(line) || isProse(line));
  if (odd.length < 2 || odd.length <= sample.length / 2) return;
  throw new TermbaseError(
    t`most lines are not like terms, such as "${odd[0]!.slice(0, 60)}"; give ${FORMATS}, or name the file .terms to make each line a term`,
  );
}
