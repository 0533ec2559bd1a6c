import type { TextConventions } from "./conventions.ts";
import { bare, fold } from "./fold.ts";

/** A stretch of a run of letters. Its key ends with the hyphen or apostrophe that follows it. */
export interface Part {
  key: string;
  from: number;
  to: number;
}

const JOINER = /[-\u2010\u2011\u00ad][^\S\r\n]*(?:\r\n?|\n)[^\S\r\n]*|[-\u2010\u2011'’‘ʼ]/g;

/** A run without a match is one word. */
export const JOINED = new RegExp(JOINER.source);

/** Cuts a run of letters, hyphens and apostrophes into words: `qu'` `est` `-ce`. */
export class WordSplitter {
  private readonly elisions: Set<string>;
  private readonly enclitics: string[];

  constructor(
    conventions: TextConventions,
    private readonly isWord: (key: string) => boolean,
  ) {
    this.elisions = new Set(conventions.elisions.map((word) => `${word}'`));
    this.enclitics = conventions.enclitics
      .map((word) => (word.startsWith("'") ? word : `-${word}`))
      .sort((a, b) => b.length - a.length);
  }

  /** The words of `run`, each as its parts. Offsets count from the start of the run. */
  split(run: string): Part[][] {
    const parts = this.parts(run);
    const before: Part[][] = [];
    const after: Part[][] = [];
    let first = 0;
    while (first < parts.length && this.elisions.has(bare(parts[first]!.key))) {
      before.push([parts[first++]!]);
    }
    const word = parts.slice(first);
    const last = word.at(-1);
    if (last?.key.endsWith("'")) {
      // No elision explains this apostrophe: it closes a quotation.
      word[word.length - 1] = { key: last.key.slice(0, -1), from: last.from, to: last.to - 1 };
      after.push([{ key: "'", from: last.to - 1, to: last.to }]);
    }
    for (let clitic; (clitic = this.takeEnclitic(word, run));) after.push([clitic]);
    return [...before, ...(word.length > 0 ? [word] : []), ...after.reverse()];
  }

  private parts(run: string): Part[] {
    const parts: Part[] = [];
    let from = 0;
    let broken: string | undefined;
    const add = (letters: string, joiner: string): void => {
      const to = from + letters.length + joiner.length;
      const key = fold(letters);
      const mark = joiner && (fold(joiner.charAt(0)) === "'" ? "'" : "-");
      const previous = parts.at(-1);
      if (previous && broken !== undefined && this.mends(previous.key, key, broken)) {
        parts[parts.length - 1] = { ...previous, key: previous.key.slice(0, -1) + key + mark, to };
      } else parts.push({ key: key + mark, from, to });
      broken = joiner.length > 1 ? joiner : undefined;
      from = to;
    };
    for (let joiner; (JOINER.lastIndex = from), (joiner = JOINER.exec(run));)
      add(run.slice(from, joiner.index), joiner[0]);
    if (from < run.length) add(run.slice(from), "");
    return parts;
  }

  /** Whether a hyphen at the end of a line was put there only to break the word. */
  private mends(hyphenated: string, rest: string, joiner: string): boolean {
    const start = hyphenated.slice(0, -1);
    if (joiner.startsWith("\u00ad") || this.isWord(start + rest)) return true;
    if (this.isWord(hyphenated + rest)) return false;
    return !((this.isWord(start) || this.isWord(hyphenated)) && this.isWord(rest));
  }

  /** Removes a final enclitic from `word` and returns it, unless the whole is a listed word. */
  private takeEnclitic(word: Part[], run: string): Part | undefined {
    if (word.length < 2) return undefined;
    const key = keyOf(word);
    if (/\d$/.test(key)) return undefined;
    const lower = key.toLowerCase();
    const clitic = this.enclitics.find((candidate) => lower.endsWith(candidate));
    if (!clitic || this.isWord(key)) return undefined;
    const count = clitic.split(/[-']/).length - 1;
    if (count >= word.length) return undefined;
    const taken = word.splice(-count);
    const host = word.pop()!;
    const hyphen = host.from + run.slice(host.from, host.to).trimEnd().length - 1;
    word.push({ key: host.key.slice(0, -1), from: host.from, to: hyphen });
    return { key: clitic.charAt(0) + keyOf(taken), from: hyphen, to: taken.at(-1)!.to };
  }
}

export function keyOf(parts: readonly Part[]): string {
  return parts.length === 1 ? parts[0]!.key : parts.map((part) => part.key).join("");
}
