// Features in brackets, as tests and as assignments.
import { type Cursor, Misread, type Token } from "../statements/cursor.ts";
import { fold } from "../text/fold.ts";
import { t } from "../text/messages/messages.ts";
import type { Features } from "./tree.ts";

export type Test = (features: Features) => boolean;

function readValues(cursor: Cursor): string[] {
  const one = (): string =>
    cursor.sees("-") || cursor.sees("+")
      ? String(cursor.number(t`a number`))
      : fold(cursor.next(t`a value`, "Name", "Number", "String").text);
  return cursor.list(one, "|");
}

function own(features: Features, name: string): readonly string[] {
  return (Object.hasOwn(features, name) && features[name]) || [];
}

/** `[pos=Nc|Np, tense~K, prep, ~article, ends=tion]`: has one of these, has none of them, has some value, has none, lemma ends so. */
export function readTest(cursor: Cursor): Test {
  const one = (inner: Cursor): Test => {
    const absent = Boolean(inner.take("~"));
    const { text: name } = inner.name(t`a feature`);
    const sign = absent ? undefined : (inner.take("=") ?? inner.take("~"))?.text;
    if (!sign) return (features) => (own(features, name).length === 0) === absent;
    const values = readValues(inner);
    const has: Test =
      name === "ends"
        ? (features) => values.some((end) => features.lemma?.[0]?.endsWith(end))
        : (features) => own(features, name).some((value) => values.includes(value));
    return (features) => has(features) === (sign === "=");
  };
  const tests = cursor.within("[", (inner) => inner.list(() => one(inner)));
  return (features) => tests.every((test) => test(features));
}

export interface Assignment {
  /** The numbers of the nodes that it copies from. */
  sources: Token[];
  values(source: (number: number) => Features): Features;
}

/** `[number=s, gender=$1, prep=$2.lemma, ~article]`: sets, copies, copies another feature, removes. */
export function readAssignment(cursor: Cursor): Assignment {
  const sources: Token[] = [];
  type Part = [
    name: string,
    value: (source: (number: number) => Features) => readonly string[] | undefined,
  ];
  const one = (inner: Cursor): Part => {
    if (inner.take("~")) return [inner.name(t`a feature`).text, () => undefined];
    const { text: name } = inner.name(t`a feature`);
    if (inner.take("=-")) {
      const weight = [String(-inner.number(t`a number`))];
      return [name, () => weight];
    }
    if (!inner.take("=+")) inner.expect("=");
    if (!inner.take("$")) {
      const values = readValues(inner);
      return [name, () => values];
    }
    const number = inner.next(t`the number of a node`, "Number");
    const from = inner.take(".") ? inner.name(t`a feature`).text : name;
    sources.push(number);
    return [
      name,
      (source) => [own(source(Number(number.text)), from)].find(({ length }) => length > 0),
    ];
  };
  const parts = cursor.sees("[") ? cursor.within("[", (inner) => inner.list(() => one(inner))) : [];
  return {
    sources,
    values: (source) => Object.fromEntries(parts.map(([name, value]) => [name, value(source)])),
  };
}

/** The same, where there is no node to copy from. */
export function readConstants(cursor: Cursor): Features {
  const { sources, values } = readAssignment(cursor);
  checkNumbers(sources, 0, -1);
  return values(() => ({}));
}

export function checkNumbers(numbers: readonly Token[], first: number, last: number): void {
  const stray = numbers.find(({ text }) => Number(text) < first || Number(text) > last);
  if (stray)
    throw new Misread(
      "index-range",
      stray.span,
      last < first
        ? t`there is no node to copy from here`
        : t`there is no node ${stray.text}: they go from ${first} to ${last}`,
    );
}

const HIDDEN = new Set(["lemma", "form", "label", "varies", "written"]);

/** All but the word and its label. */
export function showFeatures(features: Features): string[] {
  return Object.entries(features).flatMap(([name, values]) =>
    values && !HIDDEN.has(name) ? [`${name}=${values.join("|")}`] : [],
  );
}
