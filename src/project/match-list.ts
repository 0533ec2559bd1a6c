import { inTextOrder, type Match } from "../compounds/match/analyser.ts";
import { Groups } from "../text/groups.ts";
import { append } from "../text/multimap.ts";

/** The matches that start in one stretch of so many characters are kept together. */
const BLOCK = 4096;

type Block = readonly Match[];
const NO_BLOCK: Block = [];

/** The matches of one document. It never changes, and a list made from it shares the blocks not touched. */
export class MatchList {
  private whole?: readonly Match[];

  constructor(
    private readonly blocks: readonly Block[] = [],
    /** By the id of their term, each group in text order. */
    readonly byTerm = new Groups<string, Match>(idOf),
    readonly size = 0,
    /** How many are not base forms. */
    readonly variants = 0,
  ) {}

  /** In text order. */
  get all(): readonly Match[] {
    this.whole ??= this.slice(0, this.size);
    return this.whole;
  }

  /** Those numbered from `first` up to, but not including, `last`. */
  slice(first: number, last: number): Match[] {
    const found: Match[] = [];
    let before = 0;
    for (const block of this.blocks) {
      for (let i = Math.max(0, first - before); i < block.length && before + i < last; i++)
        found.push(block[i]!);
      before += block.length;
      if (before >= last) break;
    }
    return found;
  }

  /** Those that start at or after one offset and before another. */
  between(from: number, to: number): Match[] {
    const found: Match[] = [];
    for (const block of this.blocks.slice(blockOf(Math.max(0, from)), blockOf(to) + 1))
      for (const match of block) if (from <= match.start && match.start < to) found.push(match);
    return found;
  }

  withIds(ids: Iterable<string>): Match[] {
    return [...ids].flatMap((id) => this.byTerm.get(id));
  }

  /** The list without some of its matches, and with others, which are in text order. */
  amended(removed: readonly Match[], added: readonly Match[]): MatchList {
    if (removed.length === 0 && added.length === 0) return this;
    const gone = new Set(removed);
    /** The groups that change, as they become. */
    const revised = <K>(keyOf: (match: Match) => K, group: (key: K) => Block): [K, Block][] => {
      const gains = new Map<K, Match[]>();
      for (const match of removed) if (!gains.has(keyOf(match))) gains.set(keyOf(match), []);
      for (const match of added) append(gains, keyOf(match), match);
      return Array.from(gains, ([key, gained]) => [key, merged(group(key), gone, gained)]);
    };
    const { byTerm } = this;
    const blocks = this.blocks.slice();
    const blockAt = (at: number): Block => blocks[at] ?? NO_BLOCK;
    for (const [at, block] of revised(({ start }) => blockOf(start), blockAt)) {
      while (blocks.length < at) blocks.push(NO_BLOCK);
      blocks[at] = block;
    }
    return new MatchList(
      blocks,
      byTerm.withGroups(revised(idOf, (id) => byTerm.get(id))),
      this.size - removed.length + added.length,
      this.variants - variantsAmong(removed) + variantsAmong(added),
    );
  }
}

function idOf({ id }: Match): string {
  return id;
}

function blockOf(offset: number): number {
  return Math.floor(offset / BLOCK);
}

/** A gained match comes after all those of the group that do not come later. */
function merged(group: Block, gone: ReadonlySet<Match>, gained: Block): Block {
  const all: Match[] = [];
  let next = 0;
  for (const match of group) {
    if (gone.has(match)) continue;
    while (next < gained.length && inTextOrder(gained[next]!, match) < 0) all.push(gained[next++]!);
    all.push(match);
  }
  return all.concat(gained.slice(next));
}

function variantsAmong(matches: readonly Match[]): number {
  return matches.reduce((count, { via }) => count + Number(via.length > 0), 0);
}
