import { bare } from "../text/fold.ts";
import { skipSpace } from "./characters.ts";
import type { Entry } from "./delaf.ts";
import type { Alphabet } from "./unitex/alphabet.ts";

/** The compounds that begin with the same tokens. A node is split only when a text reaches it. */
export class CompoundTrie {
  /** Those that end here. */
  readonly entries: Entry[] = [];
  /** Those that go on. */
  readonly longer: Entry[] = [];
  private branches?: Map<number, CompoundTrie> = undefined;

  constructor(
    private readonly keys: { numberOf(name: string): number; alphabet: Alphabet },
    private readonly tokens = 1,
  ) {}

  /** The key of a token is the number of its bare spelling. */
  next(key: number, spaced: boolean): CompoundTrie | undefined {
    return this.longer.length === 0
      ? undefined
      : (this.branches ??= this.split()).get(2 * key + Number(spaced));
  }

  private split(): Map<number, CompoundTrie> {
    const { tokenEnd } = this.keys.alphabet;
    const branches = new Map<number, CompoundTrie>();
    for (const entry of this.longer) {
      const { form } = entry;
      let at = 0;
      for (let token = 0; token < this.tokens; token++) at = tokenEnd(form, skipSpace(form, at));
      const start = skipSpace(form, at);
      const end = tokenEnd(form, start);
      const key = 2 * this.keys.numberOf(bare(form.slice(start, end))) + Number(start > at);
      let branch = branches.get(key);
      if (!branch) branches.set(key, (branch = new CompoundTrie(this.keys, this.tokens + 1)));
      (end < form.length ? branch.longer : branch.entries).push(entry);
    }
    return branches;
  }
}
