// The dictionaries of a project, whatever their format.
import type { ReadSource, SourceFile } from "../compounds/compile/sources.ts";
import { type Diagnostic, Report } from "../compounds/diagnostic.ts";
import { reporting } from "../statements/read.ts";
import { t } from "../text/messages/messages.ts";
import { Dictionary, type EntrySource } from "./delaf.ts";
import { type Box, readGrf } from "./grf.ts";
import { applied } from "./unitex/applied.ts";
import { type BareCodes, bareCodesOf } from "./unitex/alphabet.ts";
import { BinDictionary, BinError } from "./unitex/bin.ts";
import { folderOf, foldersAround, homeOf, nameOf, stemOf } from "./unitex/folder.ts";
import { readFst2 } from "./unitex/fst2.ts";
import { dictionaryType, inflectAll } from "./unitex/inflect.ts";
import type { Paradigms } from "./unitex/inflection-graph.ts";

export interface Dictionaries {
  sources: EntrySource[];
  /** The paths of the graphs that inflect, which are not searched for. */
  paradigms: Set<string>;
}

const GRAPH = /\.(?:grf|fst2)$/;

interface Opened {
  /** Absent if it cannot be used. */
  source?: EntrySource;
  faults: Diagnostic[];
  paradigms: Set<string>;
  /** What it was made from: every file that was asked for, even in vain, and the paths of the graphs. */
  texts: Map<string, string | undefined>;
  graphs: string;
}

/** Those of the last call, so that an edit elsewhere does not index or inflect them again. */
let kept = new Map<string, Opened>();

export function openDictionaries(
  files: readonly SourceFile[],
  report: Report,
  read?: ReadSource,
): Dictionaries {
  const byPath = new Map(files.map(({ path, text }) => [path, text]));
  const textOf: ReadSource = (path) => byPath.get(path) ?? read?.(path);
  const home = homeOf([...byPath.keys()]);
  let shared: BareCodes | undefined;
  const old = kept;
  kept = new Map();
  for (const file of applied(files, home, report)) {
    const type = /\.bin$/i.test(file.path) ? "bin" : dictionaryType(file.text);
    const graphs =
      type === "delas" ? [...byPath.keys()].filter((path) => GRAPH.test(path)).join("\n") : "";
    let own = old.get(file.path);
    if (own?.graphs !== graphs || [...own.texts].some(([path, text]) => textOf(path) !== text)) {
      const texts: Opened["texts"] = new Map([[file.path, file.text]]);
      const noting: ReadSource = (path) => texts.set(path, textOf(path)).get(path);
      const [paradigms, faults] = [new Set<string>(), new Report()];
      const letters = home === undefined ? undefined : noting(`${home}Alphabet.txt`);
      const codes = (shared ??= bareCodesOf(letters));
      const source = {
        bin: () => compiled(file, codes, faults, noting),
        delaf: () => listed(file, codes, faults),
        delas: () =>
          inflected(
            file,
            codes,
            paradigmsNear(file.path, files, noting, paradigms, faults),
            faults,
          ),
        delac: () => leftOut(file, faults),
      }[type]();
      own = { source, faults: faults.diagnostics, paradigms, texts, graphs };
    }
    kept.set(file.path, own);
    own.faults.forEach((each) => report.add(each));
  }
  const all = [...kept.values()];
  return {
    sources: all.flatMap(({ source }) => source ?? []),
    paradigms: new Set(all.flatMap(({ paradigms }) => [...paradigms])),
  };
}

/** A little less than V8 allows a string. */
const LONGEST_DELAF = 500_000_000;

function inflected(
  { path, text }: SourceFile,
  codes: BareCodes,
  paradigms: Paradigms,
  report: Report,
): EntrySource | undefined {
  const parts: string[] = [];
  let length = 0;
  for (const lines of inflectAll(path, text, paradigms, report)) {
    parts.push(lines);
    if ((length += lines.length) <= LONGEST_DELAF) continue;
    report.error(
      "limit",
      { file: path, from: 0, to: 0 },
      t`this DELAS has too many forms to hold; give the .bin that Unitex makes of it`,
    );
    return undefined;
  }
  return new Dictionary(path, parts.join(""), codes);
}

function compiled(
  { path, text }: SourceFile,
  codes: BareCodes,
  report: Report,
  textOf: ReadSource,
): EntrySource | undefined {
  const span = { file: path, from: 0, to: 0 };
  const inf = textOf(`${stemOf(path)}.inf`);
  if (inf === undefined) {
    report.warn(
      "unsupported",
      span,
      t`${nameOf(stemOf(path))}.inf is not beside it, so this dictionary is left out`,
    );
    return undefined;
  }
  try {
    return new BinDictionary(path, atob(text), inf, codes);
  } catch (error) {
    report.error(
      "syntax",
      span,
      error instanceof BinError ? error.message : t`this is not a dictionary that Unitex compiled`,
    );
    return undefined;
  }
}

function leftOut({ path }: SourceFile, report: Report): undefined {
  report.warn(
    "unsupported",
    { file: path, from: 0, to: 0 },
    t`a DELAC is not inflected, so it is left out; give the DELAF that Unitex makes of it`,
  );
}

function listed({ path, text }: SourceFile, codes: BareCodes, report: Report): EntrySource {
  const source = new Dictionary(path, text, codes);
  for (const span of source.faults)
    report.error(
      "syntax",
      span,
      t`this line is not an entry of a DELAF, written form,lemma.CODE+feature:inflection`,
    );
  return source;
}

/** Inflection graphs lie beside their DELAS, or in a folder Inflection at or above it. Adds those that are used to `used`. */
export function paradigmsNear(
  delas: string,
  files: readonly SourceFile[],
  textOf: ReadSource,
  used: Set<string>,
  report: Report,
): Paradigms {
  const folders = [
    folderOf(delas),
    ...foldersAround(delas).map((folder) => `${folder}Inflection/`),
  ];
  const known = new Map<string, readonly Box[] | undefined>();
  const load = (name: string): readonly Box[] | undefined => {
    const names = [`${name}.grf`, `${name}.fst2`];
    const elsewhere = files
      .filter(({ path }) => names.includes(nameOf(path)))
      .map(({ path }) => path);
    for (const path of [
      ...folders.flatMap((folder) => names.map((each) => folder + each)),
      ...elsewhere,
    ]) {
      const text = textOf(path);
      if (text === undefined) continue;
      used.add(path);
      if (path.endsWith(".grf")) return readGrf(path, text).boxes;
      for (const graph of readFst2(path, text, (index, own) =>
        index === 0 ? name : `${name} ${own}`,
      ))
        known.set(graph.name, graph.boxes);
      return known.get(name);
    }
    return undefined;
  };
  return (name) => {
    if (!known.has(name))
      known.set(
        name,
        reporting(report, () => load(name)),
      );
    return known.get(name);
  };
}
