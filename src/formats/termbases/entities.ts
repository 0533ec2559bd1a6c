import { TermbaseError } from "./termbase.ts";

const DECLARATION =
  /<!--[^]*?(?:-->|$)|<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
const LONGEST_ENTITY = 4096;
const DEEPEST_ENTITY = 8;

/**
 * Adds the entities of a DOCTYPE to a parser's table. Each is expanded when it is first used, and
 * all uses together may add `budget` characters to the document.
 */
export function declareEntities(
  table: Record<string, string>,
  doctype: string,
  budget: number,
): void {
  let depth = 0;

  const resolve = (name: string): string => {
    const code = /^#(\d+|x[\da-f]+)$/i.exec(name)?.[1];
    const point = Number(`0${code}`);
    const value = point <= 0x10ffff ? String.fromCodePoint(point) : table[name];
    if (value === undefined) throw new TermbaseError(`the entity &${name}; is not defined`);
    return value;
  };

  const expand = (name: string, source: string | undefined): string => {
    if (source === undefined) {
      throw new TermbaseError(`the entity &${name}; is external, and those are never fetched`);
    }
    if (++depth > DEEPEST_ENTITY) throw new TermbaseError(`the entity &${name}; nests too deeply`);
    const value = source.replace(/&([^&;\s]+);/g, (_, inner: string) => resolve(inner));
    depth--;
    if (value.length <= LONGEST_ENTITY) return value;
    throw new TermbaseError(`the entity &${name}; expands to over ${LONGEST_ENTITY} characters`);
  };

  for (const [, name, double, single] of doctype.matchAll(DECLARATION)) {
    if (name === undefined || name in table) continue;
    let value: string | undefined;
    Object.defineProperty(table, name, {
      get() {
        value ??= expand(name, double ?? single);
        budget -= value.length;
        if (budget < 0) throw new TermbaseError("entities expand to far more than the file's size");
        return value;
      },
    });
  }
}
