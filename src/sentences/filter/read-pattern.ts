// Forbidden patterns: regular expressions over the classes of neighbouring descriptions.
import { type Cursor, Misread, type Token } from "../../statements/cursor.ts";
import { t } from "../../text/messages/messages.ts";

/** A place in an expression, which reads one description of a class, or of any. */
export interface Place {
  name?: string;
  /** Or any on a word like this. */
  word?: RegExp;
  next: Place[];
}

export interface Pattern {
  first: Place[];
  last: Place[];
  optional: boolean;
}

/** `Clitic Adjective* (Noun | Name)`, where `.` is any description. The names are added to `named`. */
export function readPattern(cursor: Cursor, named: Token[]): Pattern {
  const chain = (from: Pattern, to: Pattern): void => {
    for (const place of from.last) place.next.push(...to.first);
  };
  const item = (): Pattern => {
    let own: Pattern;
    if (cursor.sees("(")) own = cursor.within("(", (inner) => readPattern(inner, named));
    else if (cursor.has("String")) {
      const place = { word: expressionOf(cursor.string(t`a word`)), next: [] };
      own = { first: [place], last: [place], optional: false };
    } else {
      const place = {
        name: cursor.take(".")
          ? undefined
          : named[named.push(cursor.name(t`the name of a class`)) - 1]!.text,
        next: [],
      };
      own = { first: [place], last: [place], optional: false };
    }
    const sign = ["*", "+", "?"].find((each) => cursor.take(each));
    if (sign === "*" || sign === "+") chain(own, own);
    return { ...own, optional: own.optional || sign === "*" || sign === "?" };
  };
  const sequence = (): Pattern => {
    const head = item();
    if (!cursor.has("Name", "Group", "String") && !cursor.sees(".")) return head;
    const tail = sequence();
    chain(head, tail);
    return {
      first: head.optional ? [...head.first, ...tail.first] : head.first,
      last: tail.optional ? [...head.last, ...tail.last] : tail.last,
      optional: head.optional && tail.optional,
    };
  };
  const all = cursor.list(sequence, "|");
  return {
    first: all.flatMap(({ first }) => first),
    last: all.flatMap(({ last }) => last),
    optional: all.some(({ optional }) => optional),
  };
}

function expressionOf({ text, span }: Token): RegExp {
  try {
    return new RegExp(`^(?:${text.replaceAll("'", "['’]")})$`, "iu");
  } catch {
    throw new Misread("syntax", span, t`this is not a regular expression`);
  }
}
