import type { SyntaxNode } from "@lezer/common";
import { parser } from "./notation.grammar";

const INDENT = "  ";

interface Token {
  text: string;
  from: number;
  to: number;
  /** The construct that it is part of. */
  within: string;
}

/**
 * Puts each statement on a line of its own and evens out the spaces in it. Comments and the writer's
 * line breaks stay, and a statement with a syntax error is left as it is.
 */
export function formatSource(text: string): string {
  let output = "";
  let end = 0;
  for (let node = parser.parse(text).topNode.firstChild; node; node = node.nextSibling) {
    if (node.from === node.to) continue;
    const gap = text.slice(end, node.from);
    const breaks = Math.min(gap.match(/\n/g)?.length ?? 0, 2);
    const tokens = node.type.isSkipped ? undefined : tokensOf(node, text);
    const staysInLine = breaks === 0 && (!tokens || !output.endsWith(";"));
    if (output !== "") output += staysInLine ? gap : "\n".repeat(Math.max(breaks, 1));
    output += tokens ? layOut(tokens, text) : text.slice(node.from, node.to).trimEnd();
    end = tokens ? node.to : node.from + text.slice(node.from, node.to).trimEnd().length;
  }
  return output === "" ? "" : `${output}\n`;
}

/** A statement's tokens, or undefined if it has an error. */
function tokensOf(statement: SyntaxNode, text: string): Token[] | undefined {
  const tokens: Token[] = [];
  let broken = false;
  let end = statement.from;
  statement.cursor().iterate(({ node, from, to, type }) => {
    broken ||= type.isError;
    if (broken || node.firstChild) return;
    // The opening of an end block in braces is the one token that the tree leaves out.
    const between = text.slice(end, from).trimEnd();
    if (between !== "")
      tokens.push({
        text: "{(",
        from: end + between.indexOf("{"),
        to: end + between.length,
        within: "EndBlock",
      });
    tokens.push({ text: text.slice(from, to), from, to, within: node.parent!.name });
    end = to;
  });
  return broken ? undefined : tokens;
}

function layOut(tokens: Token[], text: string): string {
  return tokens
    .map((token, i) => {
      const previous = tokens[i - 1];
      if (!previous) return token.text;
      if (text.slice(previous.to, token.from).includes("\n")) {
        const indent = text.slice(text.lastIndexOf("\n", token.from) + 1, token.from);
        return `\n${/^ {3,}$/.test(indent) ? indent : INDENT}${token.text}`;
      }
      return isSpaced(previous, token) ? ` ${token.text}` : token.text;
    })
    .join("");
}

function isSpaced(previous: Token, token: Token): boolean {
  if (
    token.text.startsWith("/") ||
    [previous, token].some(({ text, within }) => text === "=" && within === "DerivedMetarule")
  )
    return true;
  if (/^(?:[([{=|]|\{\()$/.test(previous.text) || /^[)\]},;=|]$/.test(token.text)) return false;
  if (previous.within === "Mark" || previous.within === "Sign" || token.within === "Repeat")
    return false;
  if (token.within === "Elision") return previous.within !== "Elision";
  if (previous.text === "~" || token.text === ":") return false;
  if (token.text === "(") return !["Cell", "Lookup", "DerivedMetarule"].includes(token.within);
  // A block that follows a term touches it; one that heads a concatenation or a list stands apart.
  if (token.text === "{")
    return (
      !["Term", "Group", "Lookup", "Declaration"].includes(previous.within) ||
      /^(?:->|→|,)$/.test(previous.text)
    );
  return true;
}
