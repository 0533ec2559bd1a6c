import { byStanding, type Entry } from "./entry.ts";

/** Gives out names that are not in use. */
export class Names {
  private readonly used: Set<string | undefined>;

  constructor(used: Iterable<string | undefined> = []) {
    this.used = new Set(used);
  }

  claim(wish: string): string {
    let name = wish;
    for (let n = 2; this.used.has(name); n++) name = `${wish}-${n}`;
    this.used.add(name);
    return name;
  }
}

/**
 * An id shaped like `model`. It comes from the main term, where the next number would shift with
 * every other addition, and be the one that the source's publisher gives out next.
 */
export function freshId({ terms }: Entry, model = "c1"): string {
  const space = namespaceOf(model);
  const stem = /^\D*(?=\d+$)/.exec(model.slice(space.length))?.[0] ?? "c";
  let hash = 0x811c9dc5;
  for (const char of byStanding(terms)[0]?.text ?? "")
    hash = Math.imul(hash ^ char.codePointAt(0)!, 0x01000193) >>> 0;
  return `${space}${stem}${100_000_000 + (hash % 900_000_000)}`;
}

export function namespaceOf(iri: string): string {
  return iri.slice(0, Math.max(...["/", "#", ":"].map((mark) => iri.lastIndexOf(mark))) + 1);
}
