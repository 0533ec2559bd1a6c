import type { Concept, Status } from "../../compounds/terms/concept.ts";
import { t } from "../../text/messages/messages.ts";
import { groupBy } from "../../text/multimap.ts";
import type { Entry, EntryTerm } from "./entry.ts";
import type { View } from "./select.ts";
import { primarySubtag } from "./languages.ts";
import { tidy } from "./termbase.ts";

type Term = Concept["terms"][number];

/** What the user has done to an entry, which is already as they left it. */
export interface Change {
  entry: Entry;
  /** Those of the project that it stands for. */
  concepts: Concept[];
  /** The source does not have it. */
  fresh: boolean;
  added: EntryTerm[];
  removed: EntryTerm[];
  edited: { term: EntryTerm; was: { text: string; status?: Status } }[];
  /** Only the new links. */
  broader: Entry[];
}

/** Brings the entries up to date with the concepts. A concept with no term says nothing. */
export function applyConcepts(views: View[], concepts: Concept[], language: string): Change[] {
  const keyOf = ({ id, row }: Partial<Concept>): string | number | undefined => id ?? row;
  const known = new Map(views.map((view) => [keyOf(view.key), view]));
  const usual = views.find(({ terms }) => terms.length > 0)?.terms[0]![0]!.language ?? language;
  const worded = concepts.filter(({ terms }) => terms.some(({ text }) => text.trim()));
  const groups = groupBy(worded, (concept) => known.get(keyOf(concept)) ?? concept.id ?? concept);
  return [...groups.values()].map((group) => {
    const view = known.get(keyOf(group[0]!));
    const entry = view?.entry ?? { id: group[0]!.id, terms: [], fields: [], broader: [] };
    const change = {
      entry,
      concepts: group,
      fresh: !view,
      added: [],
      removed: [],
      edited: [],
      broader: [],
    };
    applyTerms(change, view?.terms ?? [], view?.terms[0]?.[0]!.language ?? usual);
    return change;
  });
}

/** Links the narrower concepts, across all the parts. Returns the warnings. */
export function applyLinks(changes: Change[]): string[] {
  const entries = new Map(
    changes.flatMap(({ entry, concepts }) => concepts.map((one) => [one, entry])),
  );
  const warnings: string[] = [];
  for (const change of changes) {
    for (const { broader, terms } of change.concepts) {
      const target = broader && entries.get(broader);
      if (broader && !target)
        warnings.push(t`the concept above "${terms[0]!.text}" is not in the export`);
      if (!target || change.entry.broader.includes(target)) continue;
      change.entry.broader.push(target);
      change.broader.push(target);
    }
  }
  return warnings;
}

export function isChanged({ added, removed, edited, broader }: Change): boolean {
  return added.length + removed.length + edited.length + broader.length > 0;
}

function applyTerms(change: Change, before: EntryTerm[][], language: string): void {
  const { entry } = change;
  const listed = groupBy(
    change.concepts.flatMap(({ terms }) => terms),
    spelling,
  );
  listed.delete("");
  const after = [...listed.values()].map(([term]) => term!);
  const old = new Set(before.map(([term]) => spelling(term!)));
  // A term in a column that was not taken is in the source all the same.
  for (const term of entry.terms)
    if (primarySubtag(term.language) === primarySubtag(language)) old.add(spelling(term));
  const fresh = new Set(after.filter((term) => !old.has(spelling(term))));

  for (const [position, copies] of before.entries()) {
    const { status } = copies[0]!;
    const same = listed.get(spelling(copies[0]!))?.[0];
    const now = same ?? (fresh.delete(after[position]!) ? after[position] : undefined);
    if (!now) change.removed.push(...copies);
    if (!now || (same && now.status === status)) continue;
    for (const term of copies) {
      change.edited.push({ term, was: { text: term.text, status: term.status } });
      if (!same) term.text = tidy(now.text);
      if (now.status !== status) term.status = now.status;
    }
  }
  // A listed term stays the main one when synonyms are accepted for it.
  const apart = change.fresh && after.slice(1).every(({ status }) => status);
  for (const term of fresh) {
    const rank = apart && term === after[0] ? "main" : undefined;
    change.added.push({ text: tidy(term.text), language, status: term.status, rank, fields: [] });
  }
  for (const label of change.concepts.flatMap(({ labels }) => labels ?? [])) {
    const rivals = [...entry.terms, ...change.added].filter(
      (term) => primarySubtag(term.language) === label.language,
    );
    if (!rivals.some((term) => spelling(term) === spelling(label)))
      change.added.push({
        ...label,
        text: tidy(label.text),
        rank: rivals.length > 0 ? "alternative" : "main",
        fields: [],
      });
  }
  entry.terms = [...entry.terms.filter((term) => !change.removed.includes(term)), ...change.added];
}

function spelling({ text }: Term): string {
  return tidy(text).normalize();
}
