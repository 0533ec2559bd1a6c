import { type Language, tokenAt } from "../../lexicon/language.ts";
import type { Row } from "./rows.ts";

export type SortKey = "position" | "left" | "text" | "right" | "term";

/** Tokens of context that decide the order. */
const DEPTH = 4;

const ranks = new WeakMap<Language, Int32Array>();

export function collatorOf(language: Language): Intl.Collator {
  return new Intl.Collator(language.description.code, { sensitivity: "accent", numeric: true });
}

/** Each form's place in the language's alphabetical order, so that rows compare as integers. */
function ranksOf(language: Language): Int32Array {
  const { forms } = language.tokeniser;
  let known = ranks.get(language);
  if (known?.length === forms.length) return known;
  const { compare } = collatorOf(language);
  const sorted = forms.toSorted((a, b) => compare(a.key, b.key));
  ranks.set(language, (known = new Int32Array(forms.length)));
  for (let i = 1; i < sorted.length; i++) {
    const [form, before] = [sorted[i]!, sorted[i - 1]!];
    known[form.id] = compare(before.key, form.key) === 0 ? known[before.id]! : i;
  }
  return known;
}

/** Sorts rows that are in text order. A context is read outwards from the match. */
export function sortRows(rows: Row[], key: SortKey, language: Language): Row[] {
  if (key === "position") return rows;
  if (key === "term") {
    const names = [...new Set(rows.map(({ match }) => match.term))].sort(
      collatorOf(language).compare,
    );
    const order = new Map(names.map((name, i) => [name, i]));
    return rows.toSorted((a, b) => order.get(a.match.term)! - order.get(b.match.term)!);
  }
  const rank = ranksOf(language);
  const keyed = rows.map((row) => {
    const { text } = row.document;
    const [first, last] = [tokenAt(text, row.match.start), tokenAt(text, row.match.end - 1)];
    const [from, step, length] =
      key === "left"
        ? [first - 1, -1, DEPTH]
        : key === "right"
          ? [last + 1, 1, DEPTH]
          : [first, 1, last - first + 1];
    return {
      row,
      words: Array.from({ length }, (_, i) => rank[text.forms[from + i * step] ?? -1] ?? -1),
    };
  });
  keyed.sort(({ words: a }, { words: b }) => {
    for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i]! - b[i]!;
    return a.length - b.length;
  });
  return keyed.map(({ row }) => row);
}
