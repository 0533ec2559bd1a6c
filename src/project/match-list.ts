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
  amended(dropped: Iterable<string>, added: readonly Match[]): MatchList {
    const removed = [...dropped].flatMap((id) => this.byTerm.get(id));
    if (removed.length === 0 && added.length === 0) return this;
    const blocks = this.blocks.slice();
    const ownBlock = ({ start }: Match): Match[] => {
      const at = blockOf(start);
      while (blocks.length <= at) blocks.push(NO_BLOCK);
      if (blocks[at] === (this.blocks[at] ?? NO_BLOCK)) blocks[at] = blocks[at]!.slice();
      return blocks[at] as Match[];
    };
    for (const match of removed) {
      const block = ownBlock(match);
      block.splice(block.indexOf(match), 1);
    }
    for (const match of added) {
      const block = ownBlock(match);
      const place = placeOf(match, block);
      if (place === block.length) block.push(match);
      else block.splice(place, 0, match);
    }
    return new MatchList(
      blocks,
      this.byTerm.with(removed, added),
      this.size - removed.length + added.length,
      this.variants - variantsAmong(removed) + variantsAmong(added),
    );
  }
}

function blockOf(offset: number): number {
  return Math.floor(offset / BLOCK);
}

/** After all the matches that do not come later. */
function placeOf(match: Match, block: Block): number {
  let [low, high] = [0, block.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (inTextOrder(block[middle]!, match) <= 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

function variantsAmong(matches: readonly Match[]): number {
  return matches.reduce((count, { via }) => count + Number(via.length > 0), 0);
}
