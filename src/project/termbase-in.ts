// A termbase as files of a project: a list that a person edits, and the source, kept for the way out.
import { type SourceFile, sourceOf } from "../compounds/compile/sources.ts";
import { isTermList, DEFAULT_LANGUAGE } from "../compounds/notation/files.ts";
import { readConceptLine } from "../compounds/notation/concept-line.ts";
import { parseTermList, settingsOf, writeConcepts } from "../compounds/notation/term-list.ts";
import type { Concept } from "../compounds/terms/concept.ts";
import { placeFinder, readKept, readTermbase, selectConcepts } from "../formats/termbases/read.ts";
import { lineLocator } from "../text/lines.ts";
import { t } from "../text/messages/messages.ts";
import type { Access } from "./kinds/compile.ts";

export interface Imported {
  concepts: Concept[];
  /** Absent for a mere list, which its terms say all of. */
  kept: string | undefined;
  language: string | undefined;
}

/** `NAME.terms` and perhaps `NAME.termbase`, named so as not to clash with the files that a project has. */
export function filesOfTermbase(
  name: string,
  { concepts, kept, language }: Imported,
  others: readonly SourceFile[],
): SourceFile[] {
  const taken = new Set(
    others.map(({ path }) => path.slice(path.lastIndexOf("/") + 1).toLowerCase()),
  );
  const isTaken = (stem: string): boolean =>
    [".terms", ".termbase"].some((end) => taken.has(stem.toLowerCase() + end));
  const plain = name.replace(/["\r\n]/g, "-");
  let stem = plain;
  for (let n = 2; isTaken(stem); n++) stem = `${plain}-${n}`;
  // Two termbases may well both have a concept c1.
  const hasRival = others.some(({ path, text }) => isTermList(path) && /^\s*@terms\s/m.test(text));
  const source = kept === undefined ? undefined : `${stem}.termbase`;
  const text = writeConcepts(concepts, { language, source, scope: hasRival ? stem : undefined });
  return [{ path: `${stem}.terms`, text }, ...(source ? [{ path: source, text: kept! }] : [])];
}

/** Tells the words of a language, if it has a pack. */
export async function wordTest(
  code: string,
  packs: Access["language"],
): Promise<((word: string) => boolean) | undefined> {
  const pack = await packs(code);
  return pack && ((word) => pack.lexicon.read(word).length > 0);
}

/** Reads a termbase with nobody to ask. `option` is how the caller's user names a column. */
export async function readAsFiles(
  { name, bytes, column }: { name: string; bytes: Uint8Array; column?: string },
  language: string | undefined,
  others: readonly SourceFile[],
  { option, packs }: { option: string; packs: Access["language"] },
): Promise<{ files: SourceFile[]; warnings: string[] }> {
  const termbase = await readTermbase(name, bytes);
  const code = language ?? DEFAULT_LANGUAGE;
  const { concepts, roles, kept, taken, sure, warnings } = selectConcepts(termbase, {
    language: code,
    column,
    isWord: await wordTest(code, packs),
  });
  const names = taken.map((each) => `"${each}"`).join(", ");
  const guess = sure ? [] : [t`took the terms from ${names}; choose another with ${option}`];
  const files = filesOfTermbase(name.replace(/.*[\\/]/, ""), { concepts, kept, language }, others);
  files[0]!.origin = originOf(name, files[0]!.text, concepts, () =>
    placeFinder(termbase, { language: code, roles, column }),
  );
  return { files, warnings: [...termbase.warnings, ...warnings, ...guess] };
}

/** The list ends with a line for each concept. Nothing is worked out until a place is asked for. */
function originOf(
  name: string,
  list: string,
  concepts: readonly Concept[],
  makeFinder: () => ReturnType<typeof placeFinder>,
): SourceFile["origin"] {
  let finder: ReturnType<typeof placeFinder> | undefined;
  const locate = lineLocator(list);
  return (offset) => {
    const at = locate(offset);
    const index = at.line - locate(list.length).line + concepts.length;
    const { terms } = concepts[index] ?? {};
    if (!terms) return { file: name, line: 1, column: 1 };
    const bars = list.slice(offset - at.column + 1, offset).split(" | ").length - 1;
    const { sheet, ...place } = (finder ??= makeFinder())(index, terms[bars] ?? terms[0]!);
    return { file: sheet === undefined ? name : `${name}[${sheet}]`, ...place };
  };
}

/** A list that was made from a termbase, with the concepts that this gave then. */
export interface Earlier {
  list: SourceFile;
  concepts: Concept[];
}

/** The list that a termbase is a newer export of: the one with which it shares most of its concepts. */
export async function earlierExport(
  concepts: readonly Concept[],
  files: readonly SourceFile[],
): Promise<Earlier | undefined> {
  const marksOf = ({ id, terms }: Concept): string[] => terms.map(({ text }) => `${id}\n${text}`);
  const marks = new Set(concepts.flatMap(marksOf));
  let best: (Earlier & { share: number }) | undefined;
  for (const list of files.filter(({ path }) => isTermList(path))) {
    const source = sourceOf(parseTermList(list.path, list.text));
    const kept = files.find(({ path }) => path === source)?.text;
    if (kept === undefined) continue;
    const old = (await readKept(kept)).concepts;
    const shared = old.filter((concept) => marksOf(concept).some((mark) => marks.has(mark))).length;
    const share = shared / Math.min(old.length, concepts.length);
    if (share >= (best?.share ?? 0.5)) best = { list, concepts: old, share };
  }
  return best;
}

/**
 * The files of a list after a newer export. What the user changed in the list is done again: lines added or
 * removed, and within a concept, terms added, removed or given another status.
 */
export function updatedFiles(
  { list, concepts: base }: Earlier,
  { concepts, kept, language }: Imported,
): SourceFile[] {
  const syntax = parseTermList(list.path, list.text);
  const keyOf = ({ id, terms }: Concept): string => (id === undefined ? terms[0]!.text : `<${id}>`);
  const placeOf = ({ id, row }: Pick<Concept, "id" | "row">): string =>
    id === undefined ? `${row}` : `<${id}>`;
  const baseByPlace = new Map(base.map((concept) => [placeOf(concept), concept]));
  const edited = new Map<Concept, Concept>();
  const own: string[] = [];
  for (const line of list.text.split(/\r\n?|\n/).map((each) => each.trim())) {
    if (line === "" || line.startsWith("@")) continue;
    const read = line.startsWith("//") ? undefined : readConceptLine(line);
    const was = read && "terms" in read ? baseByPlace.get(placeOf(read)) : undefined;
    if (was && !edited.has(was)) edited.set(was, read as Concept);
    else own.push(line);
  }
  const baseByKey = new Map(base.map((concept) => [keyOf(concept), concept]));
  const merged = concepts.flatMap((concept) => {
    const was = baseByKey.get(keyOf(concept));
    if (!was) return concept;
    const terms = edited.has(was) ? mergedTerms(was, edited.get(was)!, concept) : [];
    return terms.length > 0 ? { ...concept, terms } : [];
  });
  const { source, scope } = settingsOf(syntax);
  const text =
    writeConcepts(merged, { language, source, scope }) + own.map((line) => `${line}\n`).join("");
  return [
    { path: list.path, text },
    { path: sourceOf(syntax)!, text: kept! },
  ];
}

function mergedTerms(base: Concept, mine: Concept, theirs: Concept): Concept["terms"] {
  const find = ({ terms }: Concept, text: string): Concept["terms"][number] | undefined =>
    terms.find((term) => term.text === text);
  const kept = theirs.terms.flatMap((term) => {
    const [was, now] = [find(base, term.text), find(mine, term.text)];
    if (was && !now) return [];
    return now && now.status !== was?.status ? now : term;
  });
  return [...kept, ...mine.terms.filter(({ text }) => !find(base, text) && !find(theirs, text))];
}
