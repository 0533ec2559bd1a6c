import { bare } from "../text/fold.ts";
import { t } from "../text/messages/messages.ts";
import { lemmaOf, type Lexeme, type Paradigm, type Tag } from "./reading.ts";
import type { StemColumns } from "./stem-table.ts";

/** A set of lexemes as flat columns: what a lexicon file holds, and what `Lexicon` searches. */
export interface LexiconTables extends StemColumns {
  /** The paradigm of each stem. */
  paradigmIds: Uint16Array;
  /** For each paradigm: its lemma's ending, its number of cells, then an ending and a tag a cell. */
  paradigms: Uint16Array;
  endings: string[];
  tags: Tag[];
  /** The forms that a text would have as several tokens. */
  phrases: string[];
}

const MAX_BYTE = 0xff;
const MAX_ID = 0xffff;

/** The lexemes do not fit the columns' integer sizes. */
export class CapacityError extends Error {}

/** Lays lexemes out as tables. Also gives the number that each distinct paradigm received. */
export function tabulate(lexemes: readonly Lexeme[]): {
  tables: LexiconTables;
  paradigmId: (paradigm: Paradigm) => number;
} {
  const alphabet = new Numbering<string>(MAX_BYTE, t`different characters`);
  const endings = new Numbering<string>(MAX_ID, "endings");
  const tags = new Numbering<Tag>(MAX_ID, t`feature combinations`);
  const paradigms = new Numbering<number[]>(MAX_ID, "paradigms");
  const paradigmId = ({ lemmaEnding, cells }: Paradigm): number => {
    const pairs = cells.flatMap(({ ending, tag }) => [endings.of(ending), tags.of(tag)]);
    return paradigms.of([endings.of(lemmaEnding), cells.length, ...pairs]);
  };

  const sorted = lexemes
    .map((lexeme) => ({ lexeme, key: bare(lexeme.stem) }))
    .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
    .map(({ lexeme }) => lexeme);
  const long = sorted.find(({ stem }) => stem.length > MAX_BYTE);
  if (long) throw new CapacityError(t`"${lemmaOf(long)}" is longer than ${MAX_BYTE} characters`);

  const stems = sorted.map(({ stem }) => stem).join("");
  const letters = Uint8Array.from(stems.split(""), (char) => alphabet.of(char));
  const paradigmIds = Uint16Array.from(sorted, ({ paradigm }) => paradigmId(paradigm));
  const tables = {
    alphabet: alphabet.items.join(""),
    letters,
    lengths: Uint8Array.from(sorted, ({ stem }) => stem.length),
    paradigmIds,
    paradigms: Uint16Array.from(paradigms.items.flat()),
    endings: endings.items,
    tags: tags.items,
    phrases: [...new Set(sorted.flatMap(phrasesOf))],
  };
  return { tables, paradigmId };
}

function phrasesOf({ stem, paradigm }: Lexeme): string[] {
  return paradigm.cells
    .map(({ ending }) => stem + ending)
    .filter((form) => /[ .]|^[^-]*'./.test(form));
}

class Numbering<T> {
  readonly items: T[] = [];
  private readonly ids = new Map<string, number>();

  constructor(
    private readonly max: number,
    private readonly what: string,
  ) {}

  of(item: T): number {
    const key = typeof item === "string" ? item : JSON.stringify(item);
    let id = this.ids.get(key);
    if (id === undefined) {
      id = this.items.push(item) - 1;
      if (id > this.max) throw new CapacityError(t`more than ${this.max + 1} ${this.what}`);
      this.ids.set(key, id);
    }
    return id;
  }
}
