import { withRoom } from "../text/columns.ts";
import { PairTable, UNKNOWN } from "../text/pair-table.ts";
import { skipSpace } from "./characters.ts";
import type { Entry } from "./delaf.ts";
import type { Alphabet } from "./unitex/alphabet.ts";

export const NO_NODE = 0;

// A node is its number above these flags, so that a walk reads no object.
export const HAS_ENTRIES = 1;
const GOES_ON = 2;
const FLAG_BITS = 2;

interface Compounds {
  /** Those that end at a node or go on from it. */
  entries: Entry[];
  /** How many tokens lead there. */
  tokens: number;
  flags: number;
}

/** The listed compounds, by their tokens. A node is split only when a text reaches it. */
export class CompoundTrie {
  /** In characters, the longest compound of the roots so far. */
  longest = 0;
  private readonly nodes: Compounds[] = [{ entries: [], tokens: 0, flags: 0 }];
  private isSplit = new Int32Array(1);
  private readonly branches = new PairTable();

  constructor(private readonly keys: { numberOf(name: string): number; alphabet: Alphabet }) {}

  /** The node of some compounds that have the same first token. */
  root(entries: Entry[]): number {
    for (const { form } of entries) this.longest = Math.max(this.longest, form.length);
    return entries.length > 0 ? this.add({ entries, tokens: 1, flags: GOES_ON }) : NO_NODE;
  }

  /** The compounds that begin with the tokens that lead to a node. */
  at(node: number): readonly Entry[] {
    return this.nodes[node >> FLAG_BITS]!.entries;
  }

  /** The key of a token is the number of its bare spelling. */
  next(node: number, key: number, spaced: boolean): number {
    if (!(node & GOES_ON)) return NO_NODE;
    if (!this.isSplit[node >> FLAG_BITS]) this.split(node);
    const next = this.branches.get(node, 2 * key + Number(spaced));
    return next === UNKNOWN ? NO_NODE : next;
  }

  private add(compounds: Compounds): number {
    const number = this.nodes.push(compounds) - 1;
    this.isSplit = withRoom(this.isSplit, number + 1);
    return (number << FLAG_BITS) | compounds.flags;
  }

  private split(node: number): void {
    const { tokenEnd, bare } = this.keys.alphabet;
    const { entries, tokens } = this.nodes[node >> FLAG_BITS]!;
    const byKey = new Map<number, Compounds>();
    for (const entry of entries) {
      const { form } = entry;
      let at = 0;
      for (let token = 0; token < tokens; token++) at = tokenEnd(form, skipSpace(form, at));
      if (at >= form.length) continue;
      const start = skipSpace(form, at);
      const end = tokenEnd(form, start);
      const key = 2 * this.keys.numberOf(bare(form.slice(start, end))) + Number(start > at);
      const flags = end < form.length ? GOES_ON : HAS_ENTRIES;
      const branch = byKey.get(key);
      if (branch) {
        branch.entries.push(entry);
        branch.flags |= flags;
      } else byKey.set(key, { entries: [entry], tokens: tokens + 1, flags });
    }
    byKey.forEach((branch, key) => this.branches.add(node, key, this.add(branch)));
    this.isSplit[node >> FLAG_BITS] = 1;
  }
}
