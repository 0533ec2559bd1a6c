// A project's lists, with the accepted decisions, as the termbase that they came from.
import { sourceOf } from "../compounds/compile/sources.ts";
import { conceptOfTarget } from "../compounds/concepts.ts";
import { type Grammar, reportedRules } from "../compounds/grammar.ts";
import type { Concept } from "../compounds/terms/concept.ts";
import { conceptOf } from "../compounds/terms/term.ts";
import type { ExportPart } from "../formats/termbases/export.ts";
import { WRITTEN_FORMATS, type WrittenFormat } from "../formats/termbases/termbase.ts";
import { t } from "../text/messages/messages.ts";

export const EXPORT_FORMATS = ["csv", "html", ...WRITTEN_FORMATS] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** `occurrences` are by the key of a concept, if a corpus has been searched. */
export async function termbaseOf(
  { grammar, texts }: { grammar: Grammar; texts: ReadonlyMap<string, string> },
  format: WrittenFormat,
  occurrences?: ReadonlyMap<string, number>,
): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  const { exportTermbase } = await import("../formats/termbases/export.ts");
  const { byList, others, keys } = conceptsIn(grammar);
  const missing: string[] = [];
  const parts: ExportPart[] = [];
  const unkept: Concept[][] = [];
  for (const [i, concepts] of byList.entries()) {
    const source = sourceOf(grammar.lists[i]!);
    const kept = source === undefined ? undefined : texts.get(source);
    if (source !== undefined && kept === undefined)
      missing.push(
        t`${source} is missing, so only the terms of ${grammar.lists[i]!.path} are written, without what else their termbase held`,
      );
    if (kept === undefined)
      unkept.push(concepts.map((concept) => Object.assign(concept, { row: undefined })));
    else parts.push({ kept, concepts });
  }
  // What no termbase had joins the first, which so keeps its own format.
  const [first = { concepts: [] }, ...rest] = parts;
  first.concepts = first.concepts.concat(...unkept, others);
  const count = occurrences && ((concept: Concept) => occurrences.get(keys.get(concept)!) ?? 0);
  const { code } = grammar.vocabulary.language.description;
  const { bytes, warnings } = await exportTermbase([first, ...rest], format, code, count);
  return { bytes, warnings: [...missing, ...warnings] };
}

/** The concepts of each list, then those of the written rules and the decisions, with the key of each. */
export function conceptsIn(grammar: Grammar): {
  byList: Concept[][];
  others: Concept[];
  keys: Map<Concept, string>;
} {
  const { lists, terms } = grammar;
  const byKey = new Map<string, Concept>();
  const keys = new Map<Concept, string>();
  const make = (key: string, fields: Omit<Concept, "terms">, list: Concept[]): Concept => {
    const concept = { ...fields, terms: [] };
    if (!byKey.has(key)) byKey.set(key, concept);
    keys.set(concept, key);
    list.push(concept);
    return concept;
  };

  let before = 0;
  const byList = lists.map(({ list }) => {
    const concepts: Concept[] = [];
    const byLine = new Map<string, Concept>();
    const own = terms.byEntry.slice(before, before + list!.entries.length);
    before += own.length;
    for (const term of own) {
      const { id, row, status, verdict } = term.sense ?? {};

      if (verdict) continue;
      const line = `${conceptOf(term)}\n${row}`;
      const concept = byLine.get(line) ?? make(conceptOf(term), { id, row }, concepts);
      byLine.set(line, concept);
      if (term.sense || concept.terms.length === 0) concept.terms.push({ text: term.name, status });
    }
    return concepts;
  });

  const others: Concept[] = [];
  for (const rule of reportedRules(grammar))
    if (!byKey.has(conceptOfTarget(grammar, rule)))
      make(rule.name, {}, others).terms.push({ text: rule.name });
  const decided = terms.all().filter(({ sense }) => sense?.verdict);
  const narrower = decided.filter(({ sense }) => sense!.verdict === "narrower");
  for (const { name } of narrower) make(name, {}, others).terms.push({ text: name });
  for (const { name, sense } of narrower) byKey.get(name)!.broader = byKey.get(sense!.broader!);
  for (const { name, sense } of decided)
    if (sense!.verdict === "synonym")
      byKey.get(sense!.concept)?.terms.push({ text: name, status: sense!.status });
  for (const { concept, wording: text, language } of lists.flatMap(({ labels }) => labels ?? []))
    if (byKey.has(concept)) (byKey.get(concept)!.labels ??= []).push({ text, language });
  return { byList, others, keys };
}
