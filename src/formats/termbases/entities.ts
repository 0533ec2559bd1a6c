import { TermbaseError } from "./termbase.ts";
import { t } from "../../text/messages/messages.ts";

const DECLARATION =
  /<!--[^]*?(?:-->|$)|<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
const LONGEST_ENTITY = 4096;
const DEEPEST_ENTITY = 8;
const MOST_EXPANSION = 10;
/** So that a small file may use its entities freely. */
const FREE_CHARACTERS = 100_000;

/**
 * Adds the entities of a DOCTYPE to a parser's table. Each is expanded when it is first used, and
 * all uses together may add only so much to a document of `size` characters.
 */
export function declareEntities(
  table: Record<string, string>,
  doctype: string,
  size: number,
): void {
  let budget = FREE_CHARACTERS + MOST_EXPANSION * size;
  let depth = 0;

  const resolve = (name: string): string => {
    const code = /^#(\d+|x[\da-f]+)$/i.exec(name)?.[1];
    const point = Number(`0${code}`);
    const value = point <= 0x10ffff ? String.fromCodePoint(point) : table[name];
    if (value === undefined) throw new TermbaseError(t`the entity &${name}; is not defined`);
    return value;
  };

  const expand = (name: string, source: string | undefined): string => {
    if (source === undefined) {
      throw new TermbaseError(t`the entity &${name}; is external, and those are never fetched`);
    }
    if (++depth > DEEPEST_ENTITY)
      throw new TermbaseError(
        t`the entity &${name}; nests deeper than the limit of ${DEEPEST_ENTITY}`,
      );
    const value = source.replace(/&([^&;\s]+);/g, (_, inner: string) => resolve(inner));
    depth--;
    if (value.length <= LONGEST_ENTITY) return value;
    throw new TermbaseError(t`the entity &${name}; expands to over ${LONGEST_ENTITY} characters`);
  };

  for (const [, name, double, single] of doctype.matchAll(DECLARATION)) {
    if (name === undefined || name in table) continue;
    let value: string | undefined;
    Object.defineProperty(table, name, {
      get() {
        value ??= expand(name, double ?? single);
        budget -= value.length;
        if (budget < 0)
          throw new TermbaseError(
            t`entities expand beyond the limit of ${MOST_EXPANSION} times the file's size`,
          );
        return value;
      },
    });
  }
}
