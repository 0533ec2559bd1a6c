import { commonEnds, spliced } from "../../text/difference.ts";
import { Groups } from "../../text/groups.ts";
import { LIMITS } from "../limits.ts";
import { ruleKey } from "../model.ts";
import type { ListEntry } from "../notation/syntax.ts";
import { STATUSES } from "./concept.ts";
import type { Inferrer } from "./infer.ts";
import { lemmasOf, type Phrase } from "./phrase.ts";
import { conceptOf, type ListedTerm, termId } from "./term.ts";

/** What is looked up in a list. A term with a fault is in none of these. */
interface Indexes {
  byKey: Groups<string, ListedTerm>;
  /** By the key of their concept, but for the term whose name that is. */
  byConcept: Groups<string, ListedTerm>;
  /** The likeliest bracketing of each term, by its digest. */
  byWords: Groups<number, Phrase>;
  /** The terms with several bracketings, by the digests of the parts of those. */
  byPart: Groups<number, ListedTerm>;
}

const NO_KEYS: readonly string[] = [];
const NO_INDEXES: Indexes = {
  byKey: new Groups(({ key }) => key),
  byConcept: new Groups((term) => (term.id === term.name ? NO_KEYS : conceptOf(term))),
  byWords: new Groups(({ digest }) => digest),
  byPart: new Groups(({ bracketings }) => bracketings!.flatMap(partDigests)),
};

/**
 * The terms of a grammar's lists. It never changes: `with` gives the list after an edit, in a time
 * that depends on the lines touched. Reading a list is the edit from an empty one.
 */
export class TermList {
  private distinct?: readonly ListedTerm[];
  private sensed?: boolean;
  private synonymous?: boolean;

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
    const inForce = ({ key, id }: ListedTerm): ListedTerm[] =>
      this.withKey(key).filter((term) => term.id === id);
    this.distinct ??= [...new Set(this.byEntry.flatMap(inForce))];
    return this.distinct;
  }

  /** The distinct terms that have this key, such as `œil` and `oeil`, or one spelling in two concepts. */
  withKey(key: string): readonly ListedTerm[] {
    return inForce(this.indexes.byKey.get(key));
  }

  /** The terms of the concept that has a key, the main one first. */
  ofConcept(concept: string): ListedTerm[] {
    const keys = new Set([
      ruleKey(concept),
      ...this.indexes.byConcept.get(concept).map(({ key }) => key),
    ]);
    const rank = ({ sense }: ListedTerm): number => Math.min(sense?.rank ?? 0, LIMITS.rules);
    return [...keys]
      .flatMap((key) => this.withKey(key).filter((term) => conceptOf(term) === concept))
      .sort((a, b) => rank(a) - rank(b) || (a.id < b.id ? -1 : 1));
  }

  /** The id that a termbase gave the concept of a term. A decision holds only the concept's key. */
  idOfConcept({ sense }: ListedTerm): string | undefined {
    return sense?.verdict === "synonym" ? this.ofConcept(sense.concept)[0]!.sense?.id : sense?.id;
  }

  /** The keys of the concepts that may have several terms. */
  sharedConcepts(): string[] {
    return Array.from(this.indexes.byConcept.entries(), ([concept]) => concept);
  }

  /** False if each term is a concept of its own. */
  get hasSynonyms(): boolean {
    return (this.synonymous ??= !this.indexes.byConcept.entries().next().done);
  }

  /** False for a list of mere terms, whose matches have no concept or status to look up. */
  get hasSenses(): boolean {
    return (this.sensed ??= this.byEntry.some(({ sense }) => sense !== undefined));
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
      const known = leaving.size > 0 ? leaving.get(termId(entry)) : undefined;
      if (
        known &&
        !staying.has(known) &&
        JSON.stringify(known.sense) === JSON.stringify(entry.sense)
      ) {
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
      this.size + growth(out.concat(into), this.indexes.byKey, indexes.byKey),
      this.faults + (added.length - into.length) - (removed.length - out.length),
    );
  }

  /** With its likeliest bracketing, until `reindexed` has seen the other terms. */
  private termOf(entry: ListEntry): ListedTerm {
    const { name, sense } = entry;
    const isTooLong = name.length > LIMITS.termCharacters;
    const { phrases, abbreviation } = this.inferrer.infer(isTooLong ? "" : name);
    const phrase = phrases[0]!;
    return {
      id: termId(entry),
      name,
      key: ruleKey(name),
      sense,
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
    const [out, into] = [removed.concat(stale), added.concat(renewed)];
    const byKey = this.indexes.byKey.with(out, into);
    const byConcept = this.indexes.byConcept.with(out, into);
    const byPart = others.with(stale, added.filter(isAmbiguous).concat(renewed));
    return { indexes: { byKey, byConcept, byWords, byPart }, rebracketed };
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

/**
 * Of the terms that have one key, each id once. The lists come before the decisions, which a newer
 * export of the termbase may have taken in; then the more recommended status wins.
 */
function inForce(terms: readonly ListedTerm[]): readonly ListedTerm[] {
  if (terms.length < 2) return terms;
  const rank = ({ sense }: ListedTerm): number =>
    sense?.verdict
      ? STATUSES.length + 1
      : sense?.status
        ? STATUSES.indexOf(sense.status)
        : STATUSES.length;
  const listed = new Set(terms.flatMap(({ name, sense }) => (sense?.verdict ? [] : name)));
  const byId = new Map<string, ListedTerm>();
  for (const term of terms) {
    if (term.sense?.verdict === "narrower" && listed.has(term.name)) continue;
    if (!byId.has(term.id) || rank(term) < rank(byId.get(term.id)!)) byId.set(term.id, term);
  }
  return [...byId.values()];
}

/** How many more distinct terms one index has than an earlier one, which differs by the terms `touched`. */
function growth(
  touched: readonly ListedTerm[],
  before: Indexes["byKey"],
  after: Indexes["byKey"],
): number {
  let more = 0;
  // Only a key that has several terms can be touched twice.
  const crowded = new Set<string>();
  for (const { key } of touched) {
    const [old, now] = [before.get(key), after.get(key)];
    if (crowded.has(key)) continue;
    if (old.length + now.length > 1) crowded.add(key);
    more += inForce(now).length - inForce(old).length;
  }
  return more;
}
