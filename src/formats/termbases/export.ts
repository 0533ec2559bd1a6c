import type { Concept } from "../../compounds/terms/concept.ts";
import { t } from "../../text/messages/messages.ts";
import { applyConcepts, applyLinks, isChanged, type Change } from "./difference.ts";
import type { Entry } from "./entry.ts";
import { freshId, Names } from "./ids.ts";
import { Losses } from "./losses.ts";
import { openKept } from "./read.ts";
import { viewsOf } from "./select.ts";
import { TermbaseError, type Choice, type Termbase, type WrittenFormat } from "./termbase.ts";

/** One list of a project: its concepts as they are now, and the source that they came from. */
export interface ExportPart {
  kept?: string;
  concepts: Concept[];
}

interface Updated {
  source?: { termbase: Termbase; choice: Choice };
  entries: Entry[];
  changes: Change[];
}

/** A lone source in the format asked for is patched. Anything else is written anew. */
export async function exportTermbase(
  parts: ExportPart[],
  format: WrittenFormat,
  language: string,
  occurrences?: (concept: Concept) => number,
): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  if (!/^[a-z]{1,8}(-[a-z\d]{1,8})*$/i.test(language))
    throw new TermbaseError(t`"${language}" is not a language tag`);
  const updated: Updated[] = [];
  for (const part of parts) updated.push(await update(part, language, occurrences));
  const losses = new Losses();
  for (const warning of applyLinks(updated.flatMap(({ changes }) => changes))) losses.add(warning);
  const file =
    (updated.length === 1 ? await patch(updated[0]!, format, losses) : undefined) ??
    (await write(merge(updated, losses), format, language, losses));
  const bytes = typeof file === "string" ? new TextEncoder().encode(file) : file;
  return { bytes, warnings: losses.warnings() };
}

async function update(
  { kept, concepts }: ExportPart,
  language: string,
  occurrences?: (concept: Concept) => number,
): Promise<Updated> {
  const source = kept === undefined ? undefined : await openKept(kept);
  const views = source ? viewsOf(source.termbase, source.choice) : [];
  const changes = applyConcepts(views, concepts, source?.choice.language ?? language);
  if (occurrences && !source) {
    for (const { entry, concepts: own } of changes) {
      const count = own.reduce((sum, concept) => sum + occurrences(concept), 0);
      entry.fields.push({ kind: "note", label: "note", text: `occurrences: ${count}` });
    }
  }
  const entries = [...views, ...changes.filter(({ fresh }) => fresh)].map(({ entry }) => entry);
  return { source, entries, changes };
}

async function patch(
  { source, entries, changes }: Updated,
  format: WrittenFormat,
  losses: Losses,
): Promise<string | Uint8Array | undefined> {
  if (!source) return undefined;
  const { termbase, choice } = source;
  const made = changes.filter(isChanged);
  if (format === "tbx" && termbase.root)
    return (await import("./tbx-patch.ts")).patchTbx(termbase, made, losses);
  if (format === "skos" && termbase.graph)
    return (await import("./skos-patch.ts")).patchSkos(termbase, made, losses);
  if (format === "xlsx" && termbase.sheets)
    return (await import("./table-patch.ts")).patchTable(termbase, choice, entries, made, losses);
  return undefined;
}

async function write(
  entries: Entry[],
  format: WrittenFormat,
  language: string,
  losses: Losses,
): Promise<string | Uint8Array> {
  switch (format) {
    case "tbx":
      return (await import("./tbx-write.ts")).writeTbx(entries, language, losses);
    case "skos":
      return (await import("./skos-write.ts")).writeSkos(entries, losses);
    case "xlsx":
      return (await import("./table-write.ts")).writeTable(entries, language, losses);
  }
}

/** The entries of all the parts, no two with the same id. */
function merge(parts: Updated[], losses: Losses): Entry[] {
  for (const { source, changes, entries } of parts) {
    if (!source) continue;
    const {
      beside = [],
      sheets = [],
      source: { name },
    } = source.termbase;
    const titled = sheets.some(({ rows, header }) =>
      rows.slice(0, Math.max(header, 0)).flat().some(Boolean),
    );
    const left = [...beside, ...(titled ? [t`the titles above the header`] : [])];
    if (left.length > 0) losses.add(t`left out of ${name}: ${left.join(", ")}`);
    const model = entries.find(({ id }) => id);
    for (const { entry, fresh } of changes) {
      if (fresh && model && !entry.id)
        Object.assign(entry, { id: freshId(entry, model.id), iri: model.iri });
    }
  }
  const all = parts.flatMap(({ entries }) => entries);
  const names = new Names(all.map(({ id }) => id));
  const seen = new Set<string>();
  for (const entry of all) {
    const { id, terms, fields } = entry;
    if (terms.length === 0) losses.add(t`entries with no term are left out`, id ?? fields[0]?.text);
    if (!id || terms.length === 0) continue;
    if (seen.has(id)) {
      losses.add(t`an id that several concepts have gets a number after the first`, id);
      entry.id = names.claim(id);
    }
    seen.add(id);
  }
  for (const entry of all) {
    entry.broader = entry.broader.flatMap((link) =>
      typeof link === "string" || link.terms.length > 0 ? link : (link.id ?? []),
    );
  }
  return all.filter(({ terms }) => terms.length > 0);
}
