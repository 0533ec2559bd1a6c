import { commonEnds, spliced } from "../../text/difference.ts";
import { Groups } from "../../text/groups.ts";
import { LIMITS } from "../limits.ts";
import { ruleKey } from "../model.ts";
import type { ListEntry } from "../notation/syntax.ts";
import type { Inferrer } from "./infer.ts";
import { lemmasOf, type Phrase } from "./phrase.ts";
import type { ListedTerm } from "./term.ts";

/** What is looked up in a list. A term with a fault is in none of these. */
interface Indexes {
  byKey: Groups<string, ListedTerm>;
  /** The likeliest bracketing of each term, by its digest. */
  byWords: Groups<number, Phrase>;
  /** The terms with several bracketings, by the digests of the parts of those. */
  byPart: Groups<number, ListedTerm>;
}

const NO_INDEXES: Indexes = {
  byKey: new Groups(({ key }) => key),
  byWords: new Groups(({ digest }) => digest),
  byPart: new Groups(({ bracketings }) => bracketings!.flatMap(partDigests)),
};

/**
 * The terms of a grammar's lists. It never changes: `with` gives the list after an edit, in a time
 * that depends on the lines touched. Reading a list is the edit from an empty one.
 */
export class TermList {
  private distinct?: readonly ListedTerm[];

  constructor(
    readonly inferrer: Inferrer,
    private readonly entries: readonly ListEntry[] = [],
    /** What was made of each entry, repeats and faulty ones included. */
    readonly byEntry: readonly ListedTerm[] = [],
    private readonly indexes = NO_INDEXES,
    /** How many distinct terms there are. */
    readonly size = 0,
    /** How many entries have a fault. */
    readonly faults = 0,
  ) {}

  /** Each term once, in the order of the lists. */
  all(): readonly ListedTerm[] {
    if (this.size === this.byEntry.length) return this.byEntry;
    this.distinct ??= [
      ...new Set(this.byEntry.flatMap((term) => twinIn(this.indexes.byKey, term) ?? [])),
    ];
    return this.distinct;
  }

  /** The distinct terms that have this key, such as `œil` and `oeil`. */
  withKey(key: string): readonly ListedTerm[] {
    return withoutRepeats(this.indexes.byKey.get(key));
  }

  get(id: string): ListedTerm | undefined {
    return this.indexes.byKey.get(ruleKey(id)).find((term) => term.id === id);
  }

  /** Whether some term has the content words of a phrase, or of a row of words. */
  hasWords(phrase: Pick<Phrase, "digest" | "parts">): boolean {
    return holdsWords(this.indexes.byWords, phrase, this.inferrer.content);
  }

  /** The keys under which the terms may differ from those of another list. */
  changedSince(other: TermList): string[] {
    return this.indexes.byKey.changedSince(other.indexes.byKey);
  }

  /** The list of other entries. Those that it already has, as the same objects, cost nothing. */
  with(entries: readonly ListEntry[]): TermList {
    const [head, tail] = commonEnds(this.entries, entries);
    const old = this.byEntry.slice(head, this.byEntry.length - tail);
    const touched = entries.slice(head, entries.length - tail);
    if (old.length === 0 && touched.length === 0) return this;

    // A line that has only moved keeps its term.
    const leaving = new Map(old.map((term) => [term.id, term]));
    const staying = new Set<ListedTerm>();
    const added: ListedTerm[] = [];
    const middle = touched.map((entry) => {
      const known = leaving.get(entry.name);
      if (known && !staying.has(known)) {
        staying.add(known);
        return known;
      }
      const term = this.termOf(entry);
      added.push(term);
      return term;
    });
    const removed = old.filter((term) => !staying.has(term));
    const byEntry = spliced(this.byEntry, head, head + old.length, middle);

    const [out, into] = [removed.filter(isSound), added.filter(isSound)];
    const { indexes, rebracketed } = this.reindexed(out, into);
    return new TermList(
      this.inferrer,
      entries,
      rebracketed.size > 0 ? byEntry.map((term) => rebracketed.get(term) ?? term) : byEntry,
      indexes,
      this.size +
        distinctAmong(into, indexes.byKey, this.indexes.byKey) -
        distinctAmong(out, this.indexes.byKey, indexes.byKey),
      this.faults + (added.length - into.length) - (removed.length - out.length),
    );
  }

  /** With its likeliest bracketing, until `reindexed` has seen the other terms. */
  private termOf({ name }: ListEntry): ListedTerm {
    const isTooLong = name.length > LIMITS.termCharacters;
    const { phrases, abbreviation } = this.inferrer.infer(isTooLong ? "" : name);
    const phrase = phrases[0]!;
    return {
      id: name,
      name,
      key: ruleKey(name),
      phrase,
      bracketings: phrases.length > 1 ? phrases : undefined,
      abbreviation,
      fault: isTooLong ? "too long" : phrase.parts.length === 0 ? "no word" : undefined,
    };
  }

  /**
   * Of equally good bracketings, one whose parts are terms of the list is the right one. So a term
   * that comes or goes can change the bracketing of others, which are then replaced.
   */
  private reindexed(
    removed: readonly ListedTerm[],
    added: readonly ListedTerm[],
  ): { indexes: Indexes; rebracketed: Map<ListedTerm, ListedTerm> } {
    const [lost, gained] = [removed.map(likeliest), added.map(likeliest)];
    const byWords = this.indexes.byWords.with(lost, gained);
    const isListed = (part: Phrase["parts"][number]): boolean =>
      part.kind === "phrase" && holdsWords(byWords, part, this.inferrer.content);
    const best = ({ bracketings }: ListedTerm): Phrase =>
      bracketings!.find(({ parts }) => parts.some(isListed)) ?? bracketings![0]!;

    // The new terms are not published yet, so they can be amended in place.
    for (const term of added) if (term.bracketings) term.phrase = best(term);
    const rebracketed = new Map<ListedTerm, ListedTerm>();
    const others = this.indexes.byPart.with(removed.filter(isAmbiguous), []);
    for (const { digest } of this.size > 0 ? [...lost, ...gained] : [])
      for (const term of others.get(digest))
        if (best(term) !== term.phrase) rebracketed.set(term, { ...term, phrase: best(term) });

    const [stale, renewed] = [[...rebracketed.keys()], [...rebracketed.values()]];
    const byKey = this.indexes.byKey.with(removed.concat(stale), added.concat(renewed));
    const byPart = others.with(stale, added.filter(isAmbiguous).concat(renewed));
    return { indexes: { byKey, byWords, byPart }, rebracketed };
  }
}

function isSound({ fault }: ListedTerm): boolean {
  return fault === undefined;
}

function isAmbiguous({ bracketings }: ListedTerm): boolean {
  return bracketings !== undefined;
}

function likeliest({ phrase, bracketings }: ListedTerm): Phrase {
  return bracketings?.[0] ?? phrase;
}

function partDigests({ parts }: Phrase): number[] {
  return parts.flatMap((part) => (part.kind === "phrase" ? part.digest : []));
}

function holdsWords(
  byWords: Indexes["byWords"],
  { digest, parts }: Pick<Phrase, "digest" | "parts">,
  content: number,
): boolean {
  const candidates = byWords.get(digest);
  if (candidates.length === 0) return false;
  const lemmas = lemmasOf(parts, content);
  return candidates.some((phrase) => lemmasOf(phrase.parts, content) === lemmas);
}

function withoutRepeats(terms: readonly ListedTerm[]): readonly ListedTerm[] {
  if (terms.length < 2) return terms;
  const seen = new Set<string>();
  return terms.filter(({ id }) => !seen.has(id) && seen.add(id));
}

/** How many ids some terms of one index have that another index lacks. */
function distinctAmong(
  terms: readonly ListedTerm[],
  own: Indexes["byKey"],
  other: Indexes["byKey"],
): number {
  let count = 0;
  for (const term of terms) if (twinIn(own, term) === term && !twinIn(other, term)) count++;
  return count;
}

/** The term that stands for one and its repeats. */
function twinIn(byKey: Indexes["byKey"], { key, id }: ListedTerm): ListedTerm | undefined {
  const group = byKey.get(key);
  for (let i = 0; i < group.length; i++) if (group[i]!.id === id) return group[i];
  return undefined;
}
