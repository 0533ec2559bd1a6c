import type { Match } from "../compounds/match/analyser.ts";
import { detached } from "../text/detached.ts";
import { countUpTo, oneLine } from "../text/lines.ts";
import { append } from "../text/multimap.ts";
import { skipSpace } from "./characters.ts";
import { HAS_ENTRIES, NO_NODE } from "./compound-trie.ts";
import type { Entry } from "./delaf.ts";
import type { Word, Words } from "./words.ts";

/** A word from some place of a passage to `end`. */
export interface Arc {
  word: Word;
  end: number;
}

/** What else is known of a stretch of text, in its own offsets. */
export interface Surroundings {
  /** The matches of the project's terms. */
  terms?: readonly Match[];
  /** Where sentences begin. */
  sentences?: ReadonlySet<number>;
  /** The stretch is not the start of its document, or not the end. */
  continues?: boolean;
  goesOn?: boolean;
}

const NONE: readonly Arc[] = [];
/** In `18`, after the comma of `3,18`, and after the space of `2 000`. */
const INSIDE_NUMBER = /(?<=\d[.,]?)\d|(?<=(?<!\d)\d{1,3}[ \u00a0\u202f])\d{3}(?!\d)/y;
const MOST_JOINED = 9;

function isJoinable({ letters, text }: Word): boolean {
  return letters || text === "-" || text === "'";
}

/**
 * Some text as graphs read it. A place is an offset. The place just inside a contraction lies between
 * its two words, so `de le` matches `du` and every offset stays true.
 */
export class Passage {
  /** Where each token begins. */
  readonly starts: Int32Array;
  private readonly ids: Int32Array;
  private readonly ends: Int32Array;
  /** For each place that was asked about, the rank of its arcs in `further`, from 1. */
  private readonly known: Int32Array;
  private readonly further = [NONE];
  private readonly halves = new Map<number, [string, string]>();
  private readonly terms = new Map<number, Match[]>();
  private inCompounds?: Set<Word>;

  constructor(
    readonly text: string,
    readonly words: Words,
    readonly surroundings: Surroundings = {},
  ) {
    const ids = (this.ids = new Int32Array(text.length + 1));
    const ends = (this.ends = new Int32Array(text.length + 1));
    this.known = new Int32Array(text.length + 1);
    const { starts, forms, count } = words.scanner.scan(text);
    this.starts = starts.slice(0, count);
    for (let i = 0; i < count; i++) {
      const start = starts[i]!;
      ids[start] = forms[i]!;
      ends[start] = start + words.lengthOf(forms[i]!);
    }
    for (const match of surroundings.terms ?? []) append(this.terms, match.start, match);
  }

  wordAt(start: number): Word {
    return this.words.all[this.ids[start]!]!;
  }

  idAt(start: number): number {
    return this.ids[start]!;
  }

  endAt(start: number): number {
    return this.ends[start]!;
  }

  isInsideToken(at: number): boolean {
    const start = this.starts[countUpTo(this.starts, at - 1) - 1];
    return start !== undefined && at < this.ends[start]!;
  }

  isInsideContraction(at: number): boolean {
    return this.halves.size > 0 && this.halves.has(at);
  }

  /** Each figure is a token, but with the lexicon on no match starts or ends among those of one number. */
  isInsideNumber(at: number): boolean {
    if (!this.words.vocabulary) return false;
    INSIDE_NUMBER.lastIndex = at;
    return INSIDE_NUMBER.test(this.text);
  }

  /** Whether a term, or a word with a hyphen or an apostrophe, may begin at a token. */
  mayBeginMore(start: number): boolean {
    const after = this.words.vocabulary && this.wordAt(this.ends[start]!).text;
    return after === "-" || after === "'" || (this.terms.size > 0 && this.terms.has(start));
  }

  /** The other words that begin at a token: compounds, longest first, then terms and parts. */
  arcsAt(start: number): readonly Arc[] {
    if (this.known[start]) return this.further[this.known[start] - 1]!;
    const word = this.wordAt(start);
    let arcs = NONE;
    if (word.kind === "token") {
      arcs = this.compoundsAt(start);
      if (this.terms.size > 0 && this.terms.has(start)) arcs = [...arcs, ...this.termsAt(start)];
      if (word.contracted || word.elided.length > 0) arcs = [...arcs, ...this.partsAt(start)];
    }
    this.known[start] = arcs.length > 0 ? this.further.push(arcs) : 1;
    return arcs;
  }

  /** As in Unitex, a word that no dictionary has is not unknown if a compound of the text holds it. */
  isUnknown(word: Word): boolean {
    return !(this.inCompounds ??= this.unlistedInCompounds()).has(word);
  }

  /** The text between two places, with single spaces, and a contraction written out if it is cut. */
  between(from: number, to: number): string {
    if (from >= to) return "";
    if (to === this.ends[from] && this.wordAt(from).kind === "token")
      return this.text.slice(from, to);
    const [head, tail] = [this.halves.get(from), this.halves.get(to)];
    const middle = this.text.slice(head ? this.ends[from] : from, tail ? to - 1 : to);
    return oneLine((head?.[1] ?? "") + middle + (tail?.[0] ?? ""));
  }

  /** At least the words with no entry that lie in some compound. */
  private unlistedInCompounds(): Set<Word> {
    const { starts, text, words } = this;
    const found = new Set<Word>();
    // In characters other than spaces, up to the next such word.
    let distance = Infinity;
    for (let i = starts.length - 1; i >= 0; i--) {
      const start = starts[i]!;
      const word = this.wordAt(start);
      distance = word.letters && word.entries.length === 0 ? 0 : distance + word.text.length;
      if (distance >= words.trie.longest && !this.mayBeginMore(start)) continue;
      const end = this.compoundsAt(start)[0]?.end ?? start;
      for (let at = start; at < end; at = skipSpace(text, this.ends[at]!))
        found.add(this.wordAt(at));
    }
    return found;
  }

  /** Longest first. They may begin inside a token, given the id and the end of what is left of it. */
  compoundsAt(start: number, id = this.ids[start]!, end = this.ends[start]!): readonly Arc[] {
    const { text, words } = this;
    let arcs = NONE;
    let node = words.compoundsFrom(id);
    let joined = words.vocabulary && words.all[id]!.letters ? 1 : 0;
    while (end < text.length && (node !== NO_NODE || joined)) {
      const next = skipSpace(text, end);
      node = words.trie.next(node, words.keyOf(this.ids[next]!), next > end);
      // The lexicon lists hyphenated and elided words whole.
      const joins =
        joined > 0 && joined < MOST_JOINED && next === end && isJoinable(this.wordAt(next));
      joined = joins ? joined + 1 : 0;
      if (next === text.length || (node === NO_NODE && !joined)) break;
      end = this.ends[next]!;
      if (!joined && !(node & HAS_ENTRIES)) continue;
      const compound = words.compound(text.slice(start, end), words.trie.at(node), joined > 0);
      if (compound.entries.length > 0) arcs = [{ word: compound, end }, ...arcs];
    }
    return arcs;
  }

  private termsAt(start: number): Arc[] {
    const { words } = this;
    return (this.terms.get(start) ?? []).map(({ term, end, values }) => {
      const form = detached(this.between(start, end));
      const plain = { form, lemma: term, codes: [], inflections: [] };
      const entries = (): Entry[] => [words.vocabulary ? words.entry(form, term, values) : plain];
      return { word: words.other("term", form, entries, term), end };
    });
  }

  private partsAt(start: number): readonly Arc[] {
    const [{ elided, contracted }, end] = [this.wordAt(start), this.ends[start]!];
    if (this.wordAt(end).text === "'") return elided.map((word) => ({ word, end: end + 1 }));
    if (!contracted) return NONE;
    const [first, second] = contracted;
    this.halves.set(start + 1, [first.text, second.text]);
    this.ids[start + 1] = second.id;
    this.ends[start + 1] = end;
    return [{ word: first, end: start + 1 }];
  }
}
