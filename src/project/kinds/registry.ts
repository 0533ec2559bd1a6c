import type { About } from "./kind.ts";

/** The kinds of grammar beside the terms, each by the name of its folder here. */
export const KINDS: ReadonlyMap<string, About> = new Map<string, About>([]);

/** The kind that a file belongs to. Undefined for rules, term lists and any other file. */
export function kindOf(path: string): string | undefined {
  const extension = /\.[^./]*$/.exec(path)?.[0].toLowerCase() ?? "";
  for (const [id, { extensions }] of KINDS) if (extensions.includes(extension)) return id;
  return undefined;
}

/** The files that the compiler of terms takes. */
export function termFiles<F extends { path: string }>(files: readonly F[]): F[] {
  return files.filter(({ path }) => kindOf(path) === undefined);
}
