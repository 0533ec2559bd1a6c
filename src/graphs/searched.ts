// Which graphs and cascades are searched for. A statement names one by its name, or by the end of its path.
import type { SourceFile } from "../compounds/compile/sources.ts";
import type { Report } from "../compounds/diagnostic.ts";
import { type Grammar, targetNamed } from "../compounds/grammar.ts";
import type { Token } from "../statements/cursor.ts";
import { t } from "../text/messages/messages.ts";
import { closest } from "../text/suggest.ts";
import type { Graph } from "./network.ts";
import { type Settings, withExtension } from "./settings.ts";
import type { Cascade } from "./unitex/cascade.ts";
import { folderOf, joined, nameOf, stemOf } from "./unitex/folder.ts";

type Searchable = Graph | Cascade;

const EXTENSION = /\.(?:grf|fst2|csc)$/i;

/** The graphs and cascades that are read even if nothing calls them. `isResource` is true of those that Unitex itself runs. */
export function chosenFiles(
  files: readonly SourceFile[],
  { only, examples, expansions }: Settings,
  isResource: (path: string) => boolean,
): SourceFile[] {
  const templates = new Set(expansions.map(({ template }) => template));
  const names = only && [...only.map(({ text }) => text), ...examples.map(({ rule }) => rule)];
  const isChosen = ({ path }: SourceFile): boolean =>
    names ? names.some((name) => standsFor(name, path)) : isCascade(path) || !isResource(path);
  const chosen = files.filter((file) => !templates.has(file) && isChosen(file));
  const sources = [...withExtension(chosen, ".grf"), ...withExtension(chosen, ".csc")];
  // A compiled graph that nothing calls or names is often left over from a source that is gone.
  if (!only && sources.length > 0) return sources;
  const stems = new Set(
    sources.filter(({ path }) => !isCascade(path)).map(({ path }) => stemOf(path)),
  );
  return [
    ...sources,
    ...withExtension(chosen, ".fst2").filter(({ path }) => !stems.has(stemOf(path))),
  ];
}

/** Whether a name stands for what a file holds. `own` is given where that is not named as the file is. */
function standsFor(name: string, path: string, own = nameOf(stemOf(path))): boolean {
  if (name === own) return true;
  if (!EXTENSION.test(path) || (EXTENSION.test(name) && isCascade(name) !== isCascade(path)))
    return false;
  const end = joined("", name.replace(EXTENSION, ""));
  return `/${joined("", folderOf(path) + own)}`.endsWith(`/${end}`);
}

export function isCascade(path: string): boolean {
  return /\.csc$/i.test(path);
}

/** The last of those that a name stands for. */
export function searchedAs(
  { text, span }: Token,
  all: readonly Searchable[],
  files: readonly SourceFile[],
  report: Report,
): Searchable | undefined {
  const named = all.filter(({ name, path }) => standsFor(text, path, name));
  const last = named.at(-1);
  if (last) {
    if (named.filter(({ path }) => isCascade(path) === isCascade(last.path)).length > 1)
      report.warn(
        "duplicate",
        span,
        t`several graphs are named ${text}, and only ${last.path} is searched for; give the folder of the one that you want`,
      );
    return last;
  }
  const paths = files.map(({ path }) => path).filter((path) => EXTENSION.test(path));
  if (paths.some((path) => standsFor(text, path)))
    report.error("unknown-value", span, t`${text} cannot be run`);
  else {
    const names = new Set([...all.map(({ name }) => name), ...paths.map(stemOf).map(nameOf)]);
    const near = closest(nameOf(text.replace(EXTENSION, "")), names);
    report.error("unknown-value", span, t`unknown ${t`graph`} ${text}`, near);
  }
  return undefined;
}

export function checkSearched(
  searched: readonly Graph[],
  empty: ReadonlySet<Graph>,
  terms: Grammar,
  report: Report,
): void {
  for (const graph of searched) {
    const { span } = graph.boxes[0]!;
    if (empty.has(graph))
      report.warn(
        "matches-empty",
        span,
        t`${graph.name} can match without reading a word, and such matches are left out`,
      );
    if (targetNamed(terms, graph.name)?.name === graph.name)
      report.error("duplicate", span, t`a term is also named ${graph.name}`);
  }
}
