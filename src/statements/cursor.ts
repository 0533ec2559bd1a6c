import type { DiagnosticCode, Span } from "../compounds/diagnostic.ts";
import { t } from "../text/messages/messages.ts";
import { closest } from "../text/suggest.ts";

export type TokenType =
  "Directive" | "Name" | "Number" | "String" | "Variable" | "Sign" | "End" | "Group" | "Fault";

export interface Token {
  type: TokenType;
  /** Without its quotes, for a string. The opening bracket, for a group. The message, for a fault. */
  text: string;
  span: Span;
  inner?: Token[];
}

/** Ends the reading of one statement. */
export class Misread extends Error {
  constructor(
    readonly code: DiagnosticCode,
    readonly span: Span,
    message: string,
    readonly suggestions: string[] = [],
  ) {
    super(message);
  }
}

/** What a name stands for, or an error that suggests the nearest names. */
export function known<T>(
  table: ReadonlyMap<string, T>,
  { text, span }: Pick<Token, "text" | "span">,
  what: string,
): T {
  if (table.has(text)) return table.get(text)!;
  throw new Misread("unknown-value", span, t`unknown ${what} ${text}`, closest(text, table.keys()));
}

/** A place in a row of tokens. Each method that expects something throws `Misread` without it. */
export class Cursor {
  private at = 0;

  /** `whole` is where the row lies. */
  constructor(
    private readonly tokens: readonly Token[],
    readonly whole: Span,
  ) {}

  get done(): boolean {
    return this.at >= this.tokens.length;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.at + ahead];
  }

  /** Whether the next token is this word, sign or opening bracket. */
  sees(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token?.text === text && token.type !== "String";
  }

  has(...types: TokenType[]): boolean {
    return !this.done && types.includes(this.peek()!.type);
  }

  take(text: string): Token | undefined {
    return this.sees(text) ? this.tokens[this.at++] : undefined;
  }

  expect(text: string): Token {
    return this.take(text) ?? this.fail(`"${text}"`);
  }

  next(what: string, ...types: TokenType[]): Token {
    return this.has(...types) ? this.tokens[this.at++]! : this.fail(what);
  }

  name(what: string): Token {
    return this.next(what, "Name");
  }

  string(what: string): Token {
    return this.next(t`${what} in quotes`, "String");
  }

  /** A whole number, perhaps with a sign. */
  number(what: string): number {
    const sign = this.take("-") ? -1 : (this.take("+"), 1);
    return sign * Number(this.next(what, "Number").text);
  }

  /** All the next tokens of these types. */
  many(...types: TokenType[]): Token[] {
    const from = this.at;
    while (this.has(...types)) this.at++;
    return this.tokens.slice(from, this.at);
  }

  /** One item or more, between separators. */
  list<T>(read: () => T, separator = ","): T[] {
    const items = [read()];
    while (this.take(separator)) items.push(read());
    return items;
  }

  /** Reads all that lies between the next pair of brackets. */
  within<T>(bracket: string, read: (inner: Cursor) => T): T {
    const { inner, span } = this.expect(bracket);
    const cursor = new Cursor(inner!, span);
    const result = read(cursor);
    cursor.end();
    return result;
  }

  /** The span from an earlier token to the last one read. */
  since({ span }: Pick<Token, "span">): Span {
    return { ...span, to: this.peek(-1)!.span.to };
  }

  /** Passes tokens until one satisfies the test. */
  skipTo(test: (token: Token) => boolean): void {
    while (!this.done && !test(this.peek()!)) this.at++;
  }

  end(): void {
    if (!this.done) this.fail(t`nothing more`);
  }

  fail(expected: string): never {
    const token = this.peek();
    if (token?.type === "Fault") throw new Misread("syntax", token.span, token.text);
    if (token)
      throw new Misread("syntax", token.span, t`unexpected "${token.text}"; expected ${expected}`);
    const { to } = this.peek(-1)?.span ?? this.whole;
    throw new Misread("syntax", { ...this.whole, from: to, to }, t`expected ${expected}`);
  }
}
