// What the text of a box asks of the input.
import type { Span } from "../compounds/diagnostic.ts";
import { Misread } from "../statements/cursor.ts";
import { t } from "../text/messages/messages.ts";
import { type Entry, splitAt, unescaped } from "./delaf.ts";

export interface Mask {
  form?: string;
  lemma?: string;
  /** `<x>` alone, which is a lemma or a code. */
  either?: string;
  codes: string[];
  forbidden: string[];
  inflections: string[];
}

const METAS = {
  ...{
    MOT: "word",
    WORD: "word",
    LETTER: "word",
    LETTRE: "word",
    MIN: "lower",
    LOWER: "lower",
    MAJ: "upper",
    UPPER: "upper",
  },
  ...{
    PRE: "first",
    FIRST: "first",
    NB: "number",
    TOKEN: "token",
    DIC: "known",
    SDIC: "simple",
    CDIC: "compound",
    TDIC: "tag",
  },
} as const;
export type Meta = (typeof METAS)[keyof typeof METAS] | "punctuation";

interface Test {
  negated: boolean;
  filter?: RegExp;
}

export type Label =
  | { kind: "literal"; text: string; exact: boolean }
  | ({ kind: "mask"; mask: Mask } & Test)
  | ({ kind: "meta"; meta: Meta } & Test)
  | { kind: "term"; name: string }
  | { kind: "call"; name: string }
  | { kind: "open" | "close"; name: string; output: boolean }
  | { kind: "context"; negative: boolean }
  | {
      kind:
        | "empty"
        | "joined"
        | "space"
        | "newline"
        | "context-end"
        | "left"
        | "letters"
        | "tokens"
        | "start"
        | "end"
        | "sentence";
    };

const WHOLE_BOXES = new Map<string, Label>([
  ["$[", { kind: "context", negative: false }],
  ["$![", { kind: "context", negative: true }],
  ["$]", { kind: "context-end" }],
  ["$*", { kind: "left" }],
  ["$<", { kind: "letters" }],
  ["$>", { kind: "tokens" }],
]);
const SIGNS = new Map<string, Label>([
  ["<E>", { kind: "empty" }],
  ['""', { kind: "empty" }],
  ["#", { kind: "joined" }],
  ["{^}", { kind: "start" }],
  ["{$}", { kind: "end" }],
  ["{S}", { kind: "sentence" }],
]);
const PIECE =
  /\\[^]|"(?:\\[^]|[^"\\])*"|(?:<(?!<)(?:\\[^]|[^>\\])*>)?<<.*?>>(?:_\w*_)?|<(?:\\[^]|[^>\\])*>|\{(?:\\[^]|[^}\\])*\}|[\p{L}\p{M}]+|[^]/gu;
const UNCLOSED = new Map([
  ["<", ">"],
  ["{", "}"],
  ['"', '"'],
]);

/** The label of a box that is a variable's bracket, a context's or a mode's, and nothing else. */
export function wholeBox(text: string): Label | undefined {
  const [, bar, name, bracket] = /^\$(\|?)(\w+)([()])$/.exec(text) ?? [];
  return name
    ? { kind: bracket === "(" ? "open" : "close", name, output: bar === "|" }
    : WHOLE_BOXES.get(text);
}

/** One alternative of a box. */
export function readLine(written: string, span: Span): Label[] {
  const line = written.normalize("NFC");
  const term = /^\s*:<(.+)>\s*$/.exec(line)?.[1];
  if (term) return [{ kind: "term", name: term }];
  if (/^\s*:./.test(line))
    return [
      {
        kind: "call",
        name: line
          .trim()
          .slice(1)
          .replace(/\.grf$/, ""),
      },
    ];
  if (line === "$G")
    throw new Misread("unsupported", span, t`generalisation graphs ($G) are not run`);
  const labels = (line.match(PIECE) ?? []).flatMap((piece): Label[] => {
    if (SIGNS.has(piece)) return [SIGNS.get(piece)!];
    if (UNCLOSED.has(piece))
      throw new Misread(
        "syntax",
        span,
        t`a ${piece} in this box is never closed with ${UNCLOSED.get(piece)}; write \\${piece} for the sign itself`,
      );
    if (piece.startsWith("<")) return [readTest(piece, span)];
    if (piece.startsWith("{"))
      return [{ kind: "mask", mask: readMask(piece.slice(1, -1), span), negated: false }];
    if (!piece.startsWith('"'))
      return piece.trim() ? [{ kind: "literal", text: unescaped(piece), exact: false }] : [];
    const tokens = unescaped(piece.slice(1, -1)).match(/[\p{L}\p{M}]+|\s+|[^]/gu)!;
    return tokens.map((text) =>
      text.trim() ? { kind: "literal", text, exact: true } : { kind: "space" },
    );
  });
  return labels.length > 0 ? labels : [{ kind: "empty" }];
}

function readTest(piece: string, span: Span): Label {
  const [, bang, inside = "TOKEN", pattern, flags = ""] =
    /^(?:<(?!<)(!?)((?:\\[^]|[^>\\])*)>)?(?:<<(.*)>>(?:_(\w*)_)?)?$/s.exec(piece) ?? ["", "", ""];
  if (/^\$\d|=\$|^=$/.test(inside) || (bang && !inside))
    throw new Misread(
      "unsupported",
      span,
      t`${piece} belongs to an inflection or ELAG graph, and those are not run`,
    );
  if (flags.includes("b"))
    throw new Misread("unsupported", span, t`basic regular expressions (_b_) are not run`);
  const test = {
    negated: bang === "!",
    filter: pattern === undefined ? undefined : readFilter(pattern, flags.includes("f"), span),
  };
  return Object.hasOwn(METAS, inside)
    ? { kind: "meta", meta: METAS[inside as keyof typeof METAS], ...test }
    : { kind: "mask", mask: readMask(inside, span), ...test };
}

export function readMask(text: string, span: Span): Mask {
  const [, form, lemma, code = ""] =
    /^(?:((?:\\.|[^,.\\])*),)?((?:\\.|[^.\\])*)(?:\.(.*))?$/s.exec(text) ?? [];
  const plain = form === undefined && lemma === text;
  if (!lemma && !code)
    throw new Misread("syntax", span, t`<${text}> names neither a lemma nor a code`);
  if (plain && !/(?<!\\)[+~:]/.test(text))
    return { either: unescaped(text), codes: [], forbidden: [], inflections: [] };
  const [codes, ...inflections] = splitAt(plain ? text : code, ":");
  const signed = codes!.match(/[+~]?(?:\\.|[^+~\\])+/g) ?? [];
  const having = (negative: boolean): string[] =>
    signed
      .filter((each) => each.startsWith("~") === negative)
      .map((each) => unescaped(each.replace(/^[+~]/, "")));
  return {
    form: form && unescaped(form),
    lemma: plain ? undefined : unescaped(lemma || form || "") || undefined,
    codes: having(false),
    forbidden: having(true),
    inflections,
  };
}

export function includesAll(whole: string | readonly string[], part: Iterable<string>): boolean {
  for (const each of part) if (!whole.includes(each)) return false;
  return true;
}

export function fitsMask(
  entry: Entry,
  { form, lemma, either, codes, forbidden, inflections }: Mask,
): boolean {
  if (either !== undefined)
    return entry.lemma === either || (!entry.rare && entry.codes.includes(either));
  return (
    (lemma === undefined ? !entry.rare : entry.lemma === lemma) &&
    (!form || entry.form === form) &&
    includesAll(entry.codes, codes) &&
    !forbidden.some((code) => entry.codes.includes(code)) &&
    (inflections.length === 0 ||
      inflections.some((wanted) => entry.inflections.some((own) => includesAll(own, wanted))))
  );
}

const CLASSES = new Map(
  Object.entries({
    alpha: "\\p{L}",
    digit: "\\d",
    alnum: "\\p{L}\\d",
    upper: "\\p{Lu}",
    lower: "\\p{Ll}",
    space: "\\s",
    punct: "\\p{P}",
  }),
);

/** A POSIX pattern. Unless case is forced, a small letter also stands for its capitals. */
function readFilter(pattern: string, forced: boolean, span: Span): RegExp {
  const capitals = (small: string): string =>
    forced || !/\p{Ll}/u.test(small)
      ? ""
      : small.toUpperCase() + (small.length === 1 ? small.normalize("NFD")[0]!.toUpperCase() : "");
  const escape = (piece: string): string =>
    /\\[\w^$\\.*+?()[\]{}|/]/.test(piece) ? piece : `\\u{${piece.codePointAt(1)!.toString(16)}}`;
  const inClass = (members: string): string =>
    members.replace(/\[:(\w+):\]|\\.|.-[^\]]|./gsu, (piece, name?: string) =>
      name
        ? (CLASSES.get(name) ?? piece)
        : piece[0] === "\\"
          ? escape(piece)
          : piece.replace("]", "\\]") + capitals(piece),
    );
  const source = pattern.replace(
    /\\.|\[(\^?)(\]?(?:\[:\w+:\]|\\.|[^\]])*)\]|\p{Ll}/gsu,
    (piece, not?: string, members?: string) =>
      members !== undefined
        ? `[${not}${inClass(members)}]`
        : piece[0] === "\\"
          ? escape(piece)
          : `[${piece}${capitals(piece)}]`,
  );
  try {
    return new RegExp(source, "u");
  } catch {
    throw new Misread("syntax", span, t`the filter <<${pattern}>> is not a regular expression`);
  }
}
