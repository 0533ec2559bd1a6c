import type { ReadSource, SourceFile } from "../compounds/compile/sources.ts";
import { type Diagnostic, inSourceOrder, Report } from "../compounds/diagnostic.ts";
import { type Grammar, reportedTarget, targetNamed } from "../compounds/grammar.ts";
import { reporting } from "../statements/read.ts";
import { t } from "../text/messages/messages.ts";
import { isSameList } from "../text/same-list.ts";
import { checkGraphs } from "./checks.ts";
import { Dictionary, writeEntry } from "./delaf.ts";
import { openDictionaries } from "./dictionaries.ts";
import { roots } from "./library/dependencies.ts";
import { Linker } from "./linker.ts";
import { Locator } from "./locator.ts";
import { checkMasks, checkVariables, preferCodes } from "./name-checks.ts";
import { calleesOf, type Graph } from "./network.ts";
import { checkSearched, chosenFiles, isCascade, searchedAs } from "./searched.ts";
import { readSettings, type Settings, withExtension } from "./settings.ts";
import { expandRules } from "./tables/expand.ts";
import { bareCodesOf, readAlphabet, UNICODE } from "./unitex/alphabet.ts";
import type { Cascade, Stage } from "./unitex/cascade.ts";
import { readCsc } from "./unitex/csc.ts";
import { folderOf, homeOf, isResource, nameOf, stemOf } from "./unitex/folder.ts";
import { Words } from "./words.ts";

export interface GraphGrammar {
  settings: Settings;
  /** By path, without the extension. Those made from tables lie in their template's folder. */
  graphs: Map<string, Graph>;
  /** The ones whose matches are reported. */
  searched: Graph[];
  cascades: Cascade[];
  /** A language folder's Sentence.grf and Replace.grf, which rewrite the text before any other graph reads it. */
  preprocessing: Stage[];
  locator: Locator;
  /** The text of the Alphabet.txt. */
  letters?: string;
  /** All that was looked for among the terms: what boxes name, and the searched graphs, whose names must be free. */
  termNames: string[];
}

export interface GraphSources {
  files: readonly SourceFile[];
  terms: Grammar;
  read?: ReadSource;
  previous?: GraphGrammar;
}

export const GENERATED = ".generated.rules";

const PREPROCESSING = [
  ["Graphs/Preprocessing/Sentence/Sentence", "merge"],
  ["Graphs/Preprocessing/Replace/Replace", "replace"],
] as const;

/** The term rules that tables make. Faults are left for `compileGraphs` to report. */
export function generatedRules(files: readonly SourceFile[], report = new Report()): SourceFile[] {
  return readSettings(files, report)
    .expansions.filter(({ template }) => /\.template$/i.test(template.path))
    .map(({ name, table, template: { path, text } }) => ({
      path: folderOf(path) + name.text + GENERATED,
      text:
        reporting(report, () => table.rows.map((row) => expandRules(text, row, path)).join("\n")) ??
        "",
    }));
}

export function compileGraphs({ files, terms, read, previous }: GraphSources): {
  grammar?: GraphGrammar;
  diagnostics: Diagnostic[];
} {
  const report = new Report();
  generatedRules(files, report);
  const settings = readSettings(files, report);
  const home = homeOf(files.map(({ path }) => path));
  const letters = files.find(({ path }) => path === `${home}Alphabet.txt`)?.text;
  const { sources, paradigms } = openDictionaries(files, report, read);
  if (settings.entries.length > 0)
    sources.push(
      new Dictionary("", settings.entries.map(writeEntry).join("\n"), bareCodesOf(letters)),
    );
  const vocabulary = settings.lexicon ? terms.vocabulary : undefined;
  const old = previous?.locator.words;
  const same =
    old &&
    previous.letters === letters &&
    old.vocabulary === vocabulary &&
    isSameList(old.dictionaries, sources);
  const words = same
    ? old
    : new Words(
        sources,
        vocabulary,
        letters === undefined ? UNICODE : readAlphabet(letters, settings.lexicon),
      );

  const library = { files, read, repositories: settings.repositories };
  const [linker, preprocessor] = [false, true].map(
    (preprocessing) =>
      new Linker(
        terms,
        report,
        { alphabet: words.alphabet, preprocessing, known: new Map() },
        library,
      ),
  ) as [Linker, Linker];
  const chosen = chosenFiles(
    files,
    settings,
    (path) => paradigms.has(path) || isResource(path, home),
  );
  for (const file of chosen) if (!isCascade(file.path)) linker.addFile(file);
  for (const expansion of settings.expansions)
    if (/\.grf$/i.test(expansion.template.path))
      reporting(report, () => linker.addTable(expansion, settings.tables));
  const own = new Set(linker.graphs.values());
  const cascades = withExtension(chosen, ".csc").map((file) => cascadeOf(file, linker, report));
  const preprocessing = PREPROCESSING.flatMap(([path, mode]): Stage | [] => {
    const graph =
      home !== undefined && settings.preprocessing ? preprocessor.at(home + path) : undefined;
    return graph ? { graph, mode, times: 1, span: graph.boxes[0]!.span } : [];
  });
  link(
    linker,
    report,
    home !== undefined && !settings.only
      ? t`every graph of the folder is read; to read only some, use analyse --graph NAME or write @only NAME; in a .graphs file`
      : undefined,
  );
  link(
    preprocessor,
    report,
    t`this graph prepares the text for all the others; to go without, write @preprocessing off; in a .graphs file`,
  );

  const all = [...linker.graphs.values()];
  const staged = new Set(cascades.flatMap(({ stages }) => stages.map(({ graph }) => graph)));
  const wanted = new Set(
    (settings.only ?? settings.searched)?.flatMap(
      (name) => searchedAs(name, [...all, ...cascades], files, report) ?? [],
    ) ?? [
      ...roots(new Map(all.map((graph) => [graph, calleesOf(graph)]))).filter(
        (graph) => own.has(graph) && !staged.has(graph),
      ),
      ...cascades,
    ],
  );
  const searched = [...wanted].filter((each) => "boxes" in each);
  if (report.errors === 0) {
    checkSearched(
      searched,
      checkGraphs([...all, ...preprocessor.graphs.values()], report),
      terms,
      report,
    );
    checkVariables(all, report);
    preferCodes(all, words);
    checkMasks(all, [...preprocessor.graphs.values()], words, report);
  }
  const grammar = {
    settings,
    graphs: linker.graphs,
    searched,
    cascades: cascades.filter((each) => wanted.has(each)),
    preprocessing,
    locator: new Locator(words),
    letters,
    termNames: [
      ...linker.termNames,
      ...preprocessor.termNames,
      ...searched.map(({ name }) => name),
    ],
  };
  return { grammar: report.errors > 0 ? undefined : grammar, diagnostics: report.diagnostics };
}

/** Unitex only warns of a missing subgraph, so a folder in daily use may lack one. `way` tells how to run it all the same. */
function link(linker: Linker, report: Report, way: string | undefined): void {
  const before = report.diagnostics.length;
  linker.link();
  const first = inSourceOrder(report.diagnostics.slice(before)).find(
    ({ severity }) => severity === "error",
  );
  if (first && way) report.warn(first.code, first.span, way);
}

/** Whether the same files would compile the same with other terms. */
export function outlives({ termNames }: GraphGrammar, before: Grammar, after: Grammar): boolean {
  const isAlike = (name: string): boolean => {
    const [old, now] = [before, after].map((terms) => targetNamed(terms, name));
    return old?.name === now?.name && now === reportedTarget(after, name);
  };
  return before.vocabulary === after.vocabulary && termNames.every(isAlike);
}

function cascadeOf({ path, text }: SourceFile, linker: Linker, report: Report): Cascade {
  const stages = (reporting(report, () => readCsc(path, text)) ?? []).flatMap(
    (line) =>
      reporting(report, () => ({ ...line, graph: linker.under(line.path, path, line.span) })) ?? [],
  );
  return { name: nameOf(stemOf(path)), path, stages };
}
