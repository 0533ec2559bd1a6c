import { inTextOrder, type Match } from "../compounds/match/analyser.ts";
import { Groups } from "../text/groups.ts";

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
    readonly byTerm = new Groups<string, Match>(({ id }) => id),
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
    return this.blocks
      .slice(blockOf(from), blockOf(to) + 1)
      .flatMap((block) => block.filter(({ start }) => from <= start && start < to));
  }

  /** The list without the matches that have some ids, and with others, which are in text order. */
  amended(dropped: ReadonlySet<string>, added: readonly Match[]): MatchList {
    const gains = new Map<number, Block>();
    let { size, variants } = this;
    for (const id of dropped) {
      const removed = this.byTerm.get(id);
      for (const { start } of removed) gains.set(blockOf(start), NO_BLOCK);
      size -= removed.length;
      variants -= variantsAmong(removed);
    }
    for (let from = 0, to = 0; from < added.length; from = to) {
      const at = blockOf(added[from]!.start);
      while (to < added.length && blockOf(added[to]!.start) === at) to++;
      gains.set(at, added.slice(from, to));
    }
    if (gains.size === 0) return this;
    const blocks = this.blocks.slice();
    for (const [at, gained] of gains) {
      while (blocks.length <= at) blocks.push(NO_BLOCK);
      blocks[at] = merged(blocks[at]!, dropped, gained);
    }
    return new MatchList(
      blocks,
      this.byTerm.without(dropped).with([], added),
      size + added.length,
      variants + variantsAmong(added),
    );
  }
}

function blockOf(offset: number): number {
  return Math.floor(offset / BLOCK);
}

/** A gained match comes after all those of the block that do not come later. */
function merged(block: Block, dropped: ReadonlySet<string>, gained: Block): Block {
  const all: Match[] = [];
  let next = 0;
  for (const match of block) {
    if (dropped.has(match.id)) continue;
    while (next < gained.length && inTextOrder(gained[next]!, match) < 0) all.push(gained[next++]!);
    all.push(match);
  }
  return all.concat(gained.slice(next));
}

function variantsAmong(matches: readonly Match[]): number {
  return matches.reduce((count, { via }) => count + Number(via.length > 0), 0);
}
