import type { SyntaxNode } from "@lezer/common";
import { detached } from "../../text/detached.ts";
import { oneLine } from "../../text/lines.ts";
import { t } from "../../text/messages/messages.ts";
import type { Span } from "../diagnostic.ts";
import { figure, LIMITS } from "../limits.ts";
import type {
  AtomSyntax,
  BlockSyntax,
  Field,
  Item,
  Name,
  TermSyntax,
  VariableSyntax,
} from "./syntax.ts";

const ITEM_KINDS = new Map<string, Item["kind"]>([
  ["Value", "value"],
  ["Agreement", "agreement"],
  ["Substitution", "substitution"],
  ["Variable", "variable"],
]);

/** Something that parses but cannot be read as written. */
export class Unreadable extends Error {
  constructor(
    readonly code: "limit" | "syntax",
    readonly span: Span,
    message: string,
  ) {
    super(message);
  }
}

/** Turns the parse tree of terms and feature blocks, free of syntax errors, into plain data. */
export class TermReader {
  constructor(
    private readonly file: string,
    private readonly text: string,
  ) {}

  span({ from, to }: { from: number; to: number }): Span {
    return { file: this.file, from, to };
  }

  name(node: SyntaxNode): Name {
    const written = this.text.slice(node.from, node.to);
    // The text of an example may be long.
    if (written.length > LIMITS.termCharacters && node.parent?.name !== "Example") {
      const message = t`this is longer than the limit of ${figure(LIMITS.termCharacters)} characters`;
      throw new Unreadable("limit", this.span(node), message);
    }
    let text = written;
    if (node.name === "RuleName") text = detached(oneLine(written.slice(1, -1).trim()));
    else if (node.name === "TableName")
      text = node
        .getChildren("Word")
        .map((word) => this.name(word).text)
        .join("");
    else if (node.name === "String") {
      const inner = written.slice(1, -1);
      text = written.startsWith('"') ? inner.replace(/\\(["\\n])/g, unescape) : inner.trim();
    }
    return { text: text.normalize("NFC"), span: this.span(node) };
  }

  block(node: SyntaxNode): BlockSyntax {
    const empty = (at: number): Field => ({ items: [], span: this.span({ from: at, to: at }) });
    const fields = [empty(node.from + 1)];
    for (let child = node.firstChild; child; child = child.nextSibling) {
      if (child.name === ",") fields.push(empty(child.to));
      else if (child.name === "Field") fields[fields.length - 1] = this.field(child);
    }
    return { fields, span: this.span(node) };
  }

  /** A list, or what it comes down to when it has one alternative and no head. */
  choice(node: SyntaxNode, depth = 0): TermSyntax {
    if (depth > LIMITS.nesting) {
      const message = t`parentheses nest deeper than the limit of ${LIMITS.nesting}`;
      throw new Unreadable("limit", this.span({ from: node.from, to: node.from + 1 }), message);
    }
    const sequences = node.getChildren("Sequence");
    const heads = sequences.map((each) => each.getChildren("Features").map((f) => this.block(f)));
    const block = ownsFirstBlock(heads) ? heads[0]!.shift() : undefined;
    const terms = sequences.map((sequence, i): TermSyntax => {
      const [head, extra] = heads[i]!;
      if (extra)
        throw new Unreadable("syntax", extra.span, t`a concatenation has one head at most`);
      const items = sequence.getChildren("Term").map((term) => this.term(term, depth));
      const excess = items[LIMITS.concatenation];
      if (excess) {
        const message = t`this concatenation has more terms than the limit of ${figure(LIMITS.concatenation)}`;
        throw new Unreadable("limit", excess.span, message);
      }
      if (!head && items.length === 1) return items[0]!;
      return { kind: "sequence", block: head, terms: items, span: this.span(sequence) };
    });
    if (!block && terms.length === 1) return terms[0]!;
    return { kind: "choice", block, terms, span: this.span(node) };
  }

  private term(node: SyntaxNode, depth: number): TermSyntax {
    const features = node.getChild("Features");
    const block = features ? this.block(features) : undefined;
    const group = node.getChild("Group");
    const lookup = node.getChild("Lookup");
    let term: TermSyntax;
    if (group) term = withTrailingBlock(this.choice(group.getChild("Choice")!, depth + 1), block);
    else if (lookup) {
      const args = lookup.getChildren("Choice").map((argument) => this.choice(argument, depth + 1));
      term = {
        kind: "lookup",
        text: this.name(lookup.getChild("Word")!).text,
        span: this.span(lookup),
        args,
        block,
      };
    } else term = { ...this.atomOrVariable(node.firstChild!), block };
    const repeat = node.getChild("Repeat");
    if (!repeat) return term;
    const counts = repeat.getChildren("Number").map((count) => Number(this.name(count).text));
    const [min = 0, max = counts[0] ?? 1] = counts;
    if (max > LIMITS.repeat) {
      throw new Unreadable(
        "limit",
        this.span(repeat),
        t`a term repeats ${LIMITS.repeat} times at most`,
      );
    }
    if (max < Math.max(min, 1)) {
      throw new Unreadable(
        "syntax",
        this.span(repeat),
        t`write the counts as *least..most, with most above 0`,
      );
    }
    return { kind: "repeat", min, max, term, span: this.span(node) };
  }

  private atomOrVariable(node: SyntaxNode): AtomSyntax | VariableSyntax {
    const { text, span } = this.name(node);
    if (node.name === "Variable") {
      let only = node.parent!.getChild("=")?.nextSibling;
      while (only?.type.isSkipped) only = only.nextSibling;
      return { kind: "variable", text, span, only: only ? this.atom(only) : undefined };
    }
    const inCall = node.name === "RuleName" ? /^(!\S+) ?(.*)$/.exec(text) : null;
    if (!inCall) return this.atom(node);
    const only: AtomSyntax | undefined = inCall[2]
      ? { kind: "call", text: inCall[2], span }
      : undefined;
    return { kind: "variable", text: inCall[1]!, span, only };
  }

  private atom(node: SyntaxNode): AtomSyntax {
    const kinds: Partial<Record<string, AtomSyntax["kind"]>> = {
      String: "quoted",
      RuleName: "call",
      AnyWord: "any",
      Parameter: "parameter",
    };
    return { kind: kinds[node.name] ?? "word", ...this.name(node) };
  }

  private field(node: SyntaxNode): Field {
    const field: Field = { items: [], span: this.span(node) };
    for (let child = node.firstChild; child; child = child.nextSibling) {
      const kind = ITEM_KINDS.get(child.name);
      if (kind) field.items.push({ kind, ...this.name(child) });
      else if (child.name === "FeatureName") field.name = this.name(child);
      else if (child.name === "Sign") field.sign = this.name(child).text === "+" ? "+" : "-";
    }
    return field;
  }
}

function unescape(_: string, char: string): string {
  return char === "n" ? "\n" : char;
}

/**
 * Whether the block that opens a list is the list's head, and not its first alternative's. `!` and
 * `!2` tell; failing that, it is the list's unless the other alternatives have heads too.
 */
function ownsFirstBlock([first = [], ...others]: BlockSyntax[][]): boolean {
  if (first.length !== 1) return first.length > 1;
  const items = first[0]!.fields.flatMap((field) => field.items);
  const substitution = items.find(({ kind }) => kind === "substitution");
  if (substitution) return !/\d/.test(substitution.text);
  return others.length > 0 && others.every((heads) => heads.length === 0);
}

function withTrailingBlock(term: TermSyntax, block: BlockSyntax | undefined): TermSyntax {
  if (!block) return term;
  if (term.kind === "sequence" && !term.block) return { ...term, block };
  const terms = term.kind === "choice" && !term.block ? term.terms : [term];
  return { kind: "choice", block, trailing: true, terms, span: term.span };
}
