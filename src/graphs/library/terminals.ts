// Labels in a normal form, so that any two can be compared without a text (Constant 2003).
import { isCapitalised } from "../../text/fold.ts";
import type { Entry } from "../delaf.ts";
import { fitsMask, includesAll, type Label, type Meta } from "../labels.ts";
import type { Words } from "../words.ts";

/** An entry of a dictionary, a word that none has, a grammatical mask or a meta-label. An absent field fits any. */
export interface Terminal {
  form?: string;
  lemma?: string;
  category?: string;
  features: string[];
  inflections: string[];
  meta?: Meta;
}

function ofEntry({ form, lemma, codes: [category, ...features], inflections }: Entry): Terminal {
  return { form, lemma, category, features: features.toSorted(), inflections };
}

export function ofWord(text: string, words: Words): Terminal[] {
  const entries = words.entriesOf(words.key(text));
  return entries.length > 0
    ? entries.map(ofEntry)
    : [{ form: text, features: [], inflections: [] }];
}

/** Empty for a label that reads no word. */
export function normalise(label: Label, words: Words): Terminal[] {
  if (label.kind === "literal") return ofWord(label.text, words);
  if (label.kind === "meta")
    return [{ meta: label.negated ? "token" : label.meta, features: [], inflections: [] }];
  if (label.kind !== "mask") return [];
  if (label.negated) return [{ meta: "word", features: [], inflections: [] }];
  const { mask } = label;
  const lemma = mask.lemma ?? mask.either;
  const entries =
    lemma === undefined ? [] : words.withLemma(lemma).filter((entry) => fitsMask(entry, mask));
  const [category, ...features] = /^[A-Z]+$/.test(mask.either ?? "") ? [mask.either!] : mask.codes;
  if (lemma === undefined || (mask.either && category))
    return [{ category, features: features.toSorted(), inflections: mask.inflections }];
  return entries.length > 0
    ? entries.map(ofEntry)
    : [{ form: lemma, features: [], inflections: [] }];
}

/** Whether some word could be both. */
export function compatible(a: Terminal, b: Terminal, { dictionaries }: Words): boolean {
  if (a.meta || b.meta) return a.meta ? fitsMeta(a.meta, b) : fitsMeta(b.meta!, a);
  const [concrete, other] = a.form === undefined ? [b, a] : [a, b];
  if (other.form !== undefined)
    return (
      a.form!.toLowerCase() === b.form!.toLowerCase() &&
      (!a.lemma || !b.lemma || (a.lemma === b.lemma && a.category === b.category))
    );
  if (a.category !== b.category) return false;
  const either = (test: (x: string, y: string) => boolean): boolean =>
    other.inflections.length === 0 ||
    concrete.inflections.some((x) => other.inflections.some((y) => test(x, y)));
  // An entry says all that there is to say, so it must have whatever the mask asks for.
  if (concrete.form !== undefined)
    return includesAll(concrete.features, other.features) && either(includesAll);
  const nested = (x: string | string[], y: string | string[]): boolean =>
    includesAll(x, y) || includesAll(y, x);
  const attested = (hint: string, test: (entry: Entry) => boolean): boolean =>
    dictionaries.some((each) => each.some(hint, test));
  return (
    (nested(a.features, b.features) ||
      attested(a.features[0]!, ({ codes }) =>
        includesAll(codes, [...a.features, ...b.features]),
      )) &&
    (concrete.inflections.length === 0 ||
      either(
        (x, y) =>
          nested(x, y) ||
          attested(":", ({ inflections }) => inflections.some((code) => includesAll(code, x + y))),
      ))
  );
}

function fitsMeta(meta: Meta, { form, lemma, meta: other }: Terminal): boolean {
  if (meta === "token" || other === "token") return true;
  if (form === undefined) return (meta === "number") === (other === "number");
  const tests: Partial<Record<Meta, boolean>> = {
    word: /^\p{L}+$/u.test(form),
    number: /^\d+$/.test(form),
    first: isCapitalised(form),
    upper: /^\p{Lu}+$/u.test(form),
    lower: /^\p{Ll}+$/u.test(form),
  };
  return tests[meta] ?? lemma !== undefined;
}
