/** A change copies only the shards that it touches, so each should hold few keys. */
const SHARDS = 256;
const NONE: readonly never[] = [];

type Key = string | number;
type Shard<K, V> = Map<K, readonly V[]>;

/**
 * Values filed under keys. A change gives a new version and leaves the old one as it was. Versions
 * share all that the change did not touch, so making one and comparing two cost what differs.
 */
export class Groups<K extends Key, V> {
  constructor(
    /** The key of a value, or its several keys. */
    private readonly keyOf: (value: V) => K | readonly K[],
    private readonly shards: readonly (Shard<K, V> | undefined)[] = [],
  ) {}

  /** In the order in which they were added. */
  get(key: K): readonly V[] {
    return this.shards[shardOf(key)]?.get(key) ?? NONE;
  }

  *entries(): Generator<[K, readonly V[]]> {
    for (const shard of this.shards) if (shard) yield* shard;
  }

  with(removed: readonly V[], added: readonly V[]): Groups<K, V> {
    if (removed.length === 0 && added.length === 0) return this;
    const [shards, ownShard] = this.draft();
    const gone = new Set(removed);
    for (const key of new Set(removed.flatMap(this.keyOf))) {
      const kept = this.get(key).filter((value) => !gone.has(value));
      if (kept.length > 0) ownShard(shardOf(key)).set(key, kept);
      else ownShard(shardOf(key)).delete(key);
    }

    const add = (key: K, value: V): void => {
      const at = shardOf(key);
      const shard = ownShard(at);
      const group = shard.get(key);
      if (!group) shard.set(key, [value]);
      else if (group === this.shards[at]?.get(key)) shard.set(key, [...group, value]);
      else (group as V[]).push(value);
    };
    for (const value of added) {
      const keys = this.keyOf(value);
      if (typeof keys === "object") for (const key of keys) add(key, value);
      else add(keys, value);
    }
    return new Groups(this.keyOf, shards);
  }

  /** With some groups replaced whole. */
  withGroups(groups: Iterable<[K, readonly V[]]>): Groups<K, V> {
    const [shards, ownShard] = this.draft();
    for (const [key, group] of groups) {
      if (group.length > 0) ownShard(shardOf(key)).set(key, group);
      else ownShard(shardOf(key)).delete(key);
    }
    return new Groups(this.keyOf, shards);
  }

  /** The keys whose groups have been changed on the way from another version to this one. */
  changedSince(other: Groups<K, V>): K[] {
    const keys: K[] = [];
    for (let at = 0; other !== this && at < SHARDS; at++) {
      const [old, now] = [other.shards[at], this.shards[at]];
      if (old === now) continue;
      now?.forEach((group, key) => group !== old?.get(key) && keys.push(key));
      old?.forEach((_, key) => !now?.has(key) && keys.push(key));
    }
    return keys;
  }

  /** The shards of a new version, and the way to one that can be changed. */
  private draft(): [(Shard<K, V> | undefined)[], (at: number) => Shard<K, V>] {
    const shards = Array.from({ length: SHARDS }, (_, at) => this.shards[at]);
    const ownShard = (at: number): Shard<K, V> => {
      if (shards[at] === this.shards[at]) shards[at] = new Map(this.shards[at]);
      return shards[at]!;
    };
    return [shards, ownShard];
  }
}

function shardOf(key: Key): number {
  if (typeof key === "number") return key & (SHARDS - 1);
  // A few characters spread the keys well enough, and the shard's map hashes them all.
  let hash = key.length;
  for (let i = key.length - 1; i >= 0; i -= 1 + (key.length >> 2))
    hash = (31 * hash + key.charCodeAt(i)) | 0;
  return hash & (SHARDS - 1);
}
