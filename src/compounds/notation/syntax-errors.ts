import type { SyntaxNode, Tree } from "@lezer/common";
import { t } from "../../text/messages/messages.ts";
import { closest } from "../../text/suggest.ts";
import type { Diagnostic } from "../diagnostic.ts";
import { LIMITS } from "../limits.ts";

export const DIRECTIVES = [
  "@accept",
  "@reject",
  "@helper",
  "@import",
  "@language",
  "@notation",
  "@on",
  "@off",
  "@compose",
  "@structure",
  "@related",
  "@unrelated",
  "@suffix",
];

/** What is due inside each construct, for an error that nothing more specific explains. */
const EXPECTED = new Map(
  Object.entries({
    Source: t`a rule (<name> -> …;), a word (word{…} ->;) or a metarule (Table (1) … -> …;)`,
    Declaration: t`a word declared as word{category, class, gender, form} ->;`,
    Stems: t`stems separated by commas, then ]`,
    Rule: t`a rule written as <name> -> terms;`,
    Metarule: t`a metarule written as Table (column) terms -> terms;`,
    Metatransformation: t`a metatransformation written as name: left -> right => left -> right;`,
    DerivedMetarule: t`a derived metarule written as Table (column) = name(Table column);`,
    Structure: t`a table's name, then terms, then ;`,
    Relation: t`words or endings with their categories, then ;`,
    Switch: t`the titles of metarules in quotes, then ;`,
    Composition: t`a number, then ;`,
    Lookup: t`a look-up written as ~N(!x)`,
    Column: t`a column number in parentheses`,
    Example: t`a rule name, texts in quotes, then ;`,
    Import: t`a file name in quotes, then ;`,
    LanguageChoice: t`a language code, then ;`,
    NotationVersion: t`a version number, then ;`,
    Choice: t`a word, a <rule>, <> or (`,
    Group: t`a term, + or )`,
    Repeat: t`counts written as *least..most`,
    Features: t`a feature value, a comma or }`,
    EndBlock: t`an end block written as [(abbreviation) (elisions) (Table +1 -2)]`,
    Elision: t`the numbers of the terms kept, as in 1-3-4`,
    Cell: t`+, - or ? and a column number, then any parameters in parentheses`,
  }),
);

type Finding = Pick<Diagnostic, "message" | "suggestions"> & { from: number; to: number };

/** One diagnostic for each run of broken text, and where the statements it spoils begin. */
export function findSyntaxErrors(
  tree: Tree,
  file: string,
  text: string,
): { diagnostics: Diagnostic[]; statements: Set<number> } {
  const diagnostics: Diagnostic[] = [];
  const statements = new Set<number>();
  let quietUntil = -1;
  const cursor = tree.cursor();
  do {
    if (!cursor.type.isError) continue;
    const error = cursor.node;
    let statement = error;
    let depth = 0;
    for (; statement.parent?.parent; statement = statement.parent) depth++;
    const known = statements.has(statement.from);
    statements.add(statement.from);
    if (known || error.from <= quietUntil) continue;
    // Four nodes lie between one parenthesis and the next.
    const tooDeep = depth > 4 * LIMITS.nesting;
    const { from, to, ...finding } = tooDeep
      ? nestedTooDeep(error)
      : explain(error, statement, text);
    diagnostics.push({ severity: "error", code: "syntax", span: { file, from, to }, ...finding });
    // Recovery may read the rest of a line as further broken statements.
    const lineEnd = text.indexOf("\n", from);
    const stop = text.indexOf(";", from);
    quietUntil = Math.min(lineEnd < 0 ? text.length : lineEnd, stop < 0 ? text.length : stop);
  } while (cursor.next());
  return { diagnostics, statements };
}

function nestedTooDeep({ from }: SyntaxNode): Finding {
  const message = t`parentheses nest deeper than the limit of ${LIMITS.nesting}`;
  return { from, to: from, message, suggestions: [] };
}

function explain(error: SyntaxNode, statement: SyntaxNode, text: string): Finding {
  const at = error.from + /^\s*/.exec(text.slice(error.from, error.from + 1000))![0].length;
  const rest = text.slice(at, at + 200);
  const found = /^(?:->|@\p{L}*|[\p{L}\p{N}]+|\S)/u.exec(rest)?.[0] ?? "";
  const here = (message: string, suggestions: string[] = []): Finding => ({
    from: at,
    to: at + found.length,
    message,
    suggestions,
  });

  if (rest.startsWith("/*")) return here(t`this comment is never closed with */`);
  if (/^["«“]/.test(rest) && !/^(?:".*"|«.*»|“.*”)/.test(rest))
    return here(t`this quotation is not closed on its line`);
  if (found === "<" && !/^<[^<>{};\n]*[^-]>/.test(rest))
    return here(t`this rule name is not closed with >`);
  if (found.startsWith("@") && !DIRECTIVES.includes(found)) {
    return here(t`unknown directive ${found}`, closest(found, DIRECTIVES));
  }
  const unclosed =
    found === ";" || found === "" || found === "->"
      ? unclosedBracket(statement.from, at, text)
      : undefined;
  if (unclosed) return unclosed;
  const unfinished = missingSemicolon(error, statement, at, text);
  if (unfinished) return unfinished;

  let context: SyntaxNode | null = error.parent;
  while (context && !EXPECTED.has(context.name)) context = context.parent;
  const expected = EXPECTED.get(context?.name ?? "Source");
  return here(t`unexpected ${found === "" ? t`end of file` : `"${found}"`}; expected ${expected}`);
}

function unclosedBracket(from: number, to: number, text: string): Finding | undefined {
  const open: RegExpExecArray[] = [];
  for (const token of text
    .slice(from, to)
    .matchAll(/\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|<[^<>\n]*>|[()[\]{}]/g)) {
    if (/^[([{]$/.test(token[0])) open.push(token);
    else if (/^[)\]}]$/.test(token[0])) open.pop();
  }
  const last = open.at(-1);
  if (!last) return undefined;
  const at = from + last.index;
  return { from: at, to: at + 1, message: t`this ${last[0]} is never closed`, suggestions: [] };
}

/** Without its `;`, a statement swallows the start of the next, and the error shows only later. */
function missingSemicolon(
  error: SyntaxNode,
  statement: SyntaxNode,
  at: number,
  text: string,
): Finding | undefined {
  const lineStart = text.lastIndexOf("\n", at) + 1;
  const opensStatement =
    /^\s*(?:@|<[^<>]*>\s*(?:->|→)|\p{L}[^\s{]*\{[^}]*\}\s*->\s*;|\p{L}[\p{L} ]*\(\d+[ )])/u;
  const nextStarts =
    lineStart > statement.from && opensStatement.test(text.slice(lineStart, at + 200));
  const endsEarly =
    error.from === error.to && error.parent?.from === statement.from && !error.nextSibling;
  const complete = /^(?:Choice|EndBlock|Arrow|String|Word|Number)$/.test(
    error.prevSibling?.name ?? "",
  );
  if (!nextStarts && !(endsEarly && complete)) return undefined;
  let last = statement.resolveInner(nextStarts ? lineStart : error.from, -1);
  const limit = nextStarts ? lineStart : error.from;
  for (let before; (before = last.childBefore(limit)); last = before) {
    while (before.prevSibling && (before.type.isSkipped || before.type.isError))
      before = before.prevSibling;
  }
  const end = Math.min(last.to, limit);
  return {
    from: end,
    to: end,
    message: t`a ; is missing at the end of this statement`,
    suggestions: [";"],
  };
}
