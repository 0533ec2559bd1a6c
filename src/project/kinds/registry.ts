import { isKeptTermbase } from "../../compounds/notation/files.ts";
import { t } from "../../text/messages/messages.ts";

export interface About {
  /** Of its source files, in lower case with the dot. */
  extensions: string[];
  /** The title of its tab among the results. */
  tab: string;
  /** The tab is there even in a project that has none of its files. */
  always?: boolean;
  /** It marks nothing in the corpus, so a project that begins with one of its files opens on its tab. */
  leads?: boolean;
}

/** The kinds of grammar beside the terms: what is known of each before its code is loaded. */
export const KINDS: ReadonlyMap<string, About> = new Map<string, About>([
  ["indexing", { extensions: [".phrases"], tab: t`Discover`, always: true }],
  [
    "graphs",
    {
      extensions: [
        ".grf",
        ".graphs",
        ".dic",
        ".table",
        ".template",
        ".bin",
        ".inf",
        ".fst2",
        ".csc",
      ],
      tab: t`Graphs`,
    },
  ],
  ["sentences", { extensions: [".xmg"], tab: t`Sentences`, leads: true }],
  ["transfer", { extensions: [".transfer", ".glossary"], tab: t`Transfer`, leads: true }],
]);

/** The kind that a file belongs to. Undefined for rules, term lists and any other file. */
export function kindOf(path: string): string | undefined {
  if (/(?:^|\/)(?:Alphabet\.txt|(?:system|user)_dic\.def)$/.test(path)) return "graphs";
  const extension = /\.[^./]*$/.exec(path)?.[0].toLowerCase() ?? "";
  for (const [id, { extensions }] of KINDS) if (extensions.includes(extension)) return id;
  return undefined;
}

/** The files that the compiler of terms takes. */
export function termFiles<F extends { path: string }>(files: readonly F[]): F[] {
  return files.filter(({ path }) => kindOf(path) === undefined && !isKeptTermbase(path));
}

/** Those of the other kinds. */
export function kindFiles<F extends { path: string }>(files: readonly F[]): F[] {
  return files.filter(({ path }) => kindOf(path) !== undefined);
}
