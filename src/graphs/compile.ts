import type { ReadSource, SourceFile } from "../compounds/compile/sources.ts";
import { type Diagnostic, Report } from "../compounds/diagnostic.ts";
import { type Grammar, isListed, namesIn, targetNamed } from "../compounds/grammar.ts";

import { known, Misread } from "../statements/cursor.ts";
import { reporting } from "../statements/read.ts";
import { closest } from "../text/suggest.ts";
import { checkGraphs } from "./checks.ts";
import { Dictionary, writeEntry } from "./delaf.ts";
import { type Box, FINAL, graphName, liveBoxes, readGrf } from "./grf.ts";
import { roots } from "./library/dependencies.ts";
import { Locator } from "./locator.ts";
import { buildGraph, calleesOf, type Graph, type Move, spanOf } from "./network.ts";
import { type Expansion, readSettings, type Settings, withExtension } from "./settings.ts";
import { expandGraph, expandRules, hasVariables } from "./tables/expand.ts";
import { cellOf, type Table } from "./tables/table.ts";
import { Words } from "./words.ts";

export interface GraphGrammar {
  settings: Settings;
  /** By path, without the extension. Those made from tables lie in their template's folder. */
  graphs: Map<string, Graph>;
  /** The ones whose matches are reported. */
  searched: Graph[];
  locator: Locator;
  dictionaries: Map<string, { text: string; dictionary: Dictionary }>;
}

export interface GraphSources {
  files: readonly SourceFile[];
  terms: Grammar;
  read?: ReadSource;
  previous?: GraphGrammar;
}

export const GENERATED = ".generated.rules";

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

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
  const linker = new Linker(terms, report, read);
  const templates = new Set(settings.expansions.map(({ template }) => template));
  for (const file of withExtension(files, ".grf")) if (!templates.has(file)) linker.addFile(file);
  for (const expansion of settings.expansions)
    if (/\.grf$/i.test(expansion.template.path))
      reporting(report, () => linker.addTable(expansion, settings.tables));
  const own = new Set(linker.graphs.values());
  linker.link();
  const all = [...linker.graphs.values()];
  const byName = new Map(all.map((graph) => [graph.name, graph]));
  const searched =
    (settings.searched && [
      ...new Set(
        settings.searched.flatMap(
          (name) => reporting(report, () => known(byName, name, "graph")) ?? [],
        ),
      ),
    ]) ??
    roots(new Map(all.map((graph) => [graph, calleesOf(graph)]))).filter((graph) => own.has(graph));
  if (report.errors === 0) {
    const empty = checkGraphs(all, report);
    for (const graph of searched) {
      const { span } = graph.boxes[0]!;
      if (empty.has(graph))
        report.warn(
          "matches-empty",
          span,
          `${graph.name} can match without reading a word, and such matches are left out`,
        );
      if (targetNamed(terms, graph.name)?.name === graph.name)
        report.error("duplicate", span, `a term is also named ${graph.name}`);
    }
    checkVariables(all, report);
  }

  const listed = [
    ...withExtension(files, ".dic"),
    ...(settings.entries.length > 0
      ? [{ path: "", text: settings.entries.map(writeEntry).join("\n") }]
      : []),
  ];
  const dictionaries = new Map(
    listed.map(({ path, text }) => {
      const old = previous?.dictionaries.get(path);
      return [path, old?.text === text ? old : { text, dictionary: new Dictionary(path, text) }];
    }),
  );
  const opened = [...dictionaries.values()].map(({ dictionary }) => dictionary);
  for (const span of opened.flatMap(({ faults }) => faults))
    report.error(
      "syntax",
      span,
      "this line is not an entry of a DELAF, written form,lemma.CODE+feature:inflection",
    );
  const vocabulary = settings.lexicon ? terms.vocabulary : undefined;
  const old = previous?.locator.words;
  const same =
    old &&
    old.vocabulary === vocabulary &&
    old.dictionaries.length === opened.length &&
    opened.every((each, i) => each === old.dictionaries[i]);
  const locator = new Locator(same ? old : new Words(opened, vocabulary));
  return {
    grammar:
      report.errors > 0
        ? undefined
        : { settings, graphs: linker.graphs, searched, locator, dictionaries },
    diagnostics: report.diagnostics,
  };
}

function checkVariables(graphs: readonly Graph[], report: Report): void {
  const moves = graphs.flatMap((graph) => graph.moves);
  const set = new Set(
    moves.map(({ label, output }) =>
      label.kind === "open"
        ? label.name
        : label.kind === "mask" || label.kind === "meta"
          ? output?.sole
          : undefined,
    ),
  );
  for (const graph of graphs)
    for (const move of graph.moves)
      for (const name of move.output?.names ?? [])
        if (!set.has(name))
          report.warn(
            "unbound-variable",
            spanOf(graph, move),
            `no box sets the variable ${name}, so it is empty`,
          );
}

class Linker {
  readonly graphs = new Map<string, Graph>();
  /** Those whose faults are already reported. */
  private readonly broken = new Set<string>();

  constructor(
    private readonly terms: Grammar,
    private readonly report: Report,
    private readonly read?: ReadSource,
  ) {}

  addFile({ path, text }: SourceFile): void {
    const { report } = this;
    const boxes = reporting(report, () => readGrf(path, text).boxes);
    const key = folderOf(path) + graphName(path);
    if (!boxes) return void this.broken.add(key);
    const live = [...liveBoxes(boxes)].map((box) => boxes[box]!);
    if (live.length === 0)
      report.warn(
        "matches-nothing",
        boxes[0]!.span,
        "no path leads from the first box to the last, so this graph matches nothing",
      );
    const variable = live.find((box) => /^!?@[A-Z\d]/.test(box.text) && hasVariables(box.text));
    if (variable) {
      report.warn(
        "misplaced",
        variable.span,
        `this looks like a template, and is not searched for until a .graphs file has: @expand TABLE with ${graphName(path)} as NAME;`,
      );
      return void this.broken.add(key);
    }
    this.graphs.set(key, buildGraph(graphName(path), path, boxes, report));
  }

  addTable(
    { name, table, template: { path, text }, naming, meta }: Expansion,
    tables: ReadonlyMap<string, Table>,
  ): void {
    this.broken.add(folderOf(path) + name.text);
    const add = (own: string, boxes: Box[], row?: Graph["row"]): string => {
      if (this.graphs.has(folderOf(path) + own))
        throw new Misread("duplicate", row?.span ?? name.span, `a graph is already named ${own}`);
      this.graphs.set(folderOf(path) + own, buildGraph(own, path, boxes, this.report, row));
      return own;
    };
    const union = (own: string, members: string[]): string => {
      const box = (content: string, next: number[]): Box => ({
        text: content,
        x: 0,
        y: 0,
        next,
        span: name.span,
      });
      return add(own, [
        box(
          "<E>",
          members.map((_, i) => i + 2),
        ),
        box("", []),
        ...members.map((member) => box(`:${member}`, [FINAL])),
      ]);
    };
    const rowsOf = (own: Table, boxes: Box[], prefix: string, column?: number): string[] =>
      own.rows.map((row) =>
        add(
          column === undefined ? `${prefix}_${row.number}` : cellOf(row, column).text,
          expandGraph(boxes, row),
          { table: own.name, number: row.number, span: row.span },
        ),
      );
    const { boxes } = readGrf(path, text);
    const members = meta
      ? table.rows.flatMap((row) => {
          const own = known(tables, cellOf(row, naming!), "table");
          return rowsOf(own, expandGraph(boxes, row), `${name.text}_${own.name}`);
        })
      : rowsOf(table, boxes, name.text, naming);
    union(name.text, members);
  }

  /** A map's iterator also visits the graphs that are read meanwhile. */
  link(): void {
    for (const graph of this.graphs.values())
      for (const move of graph.moves) reporting(this.report, () => this.resolve(graph, move));
  }

  private resolve(graph: Graph, move: Move): void {
    const { label } = move;
    const span = spanOf(graph, move);
    if (label.kind === "term") {
      const rule = targetNamed(this.terms, label.name);
      if (!rule || (!isListed(rule) && rule.helper))
        throw new Misread(
          "unknown-rule",
          span,
          `there is no term <${label.name}>`,
          closest(label.name, namesIn(this.terms)),
        );
      label.name = rule.name;
    }
    if (label.kind !== "call") return;
    if (/^(?::|[A-Za-z]:\\)/.test(label.name))
      throw new Misread(
        "unsupported",
        span,
        `:${label.name} names a repository or a disk; copy that graph beside this one and call it by its name`,
      );
    const parts = folderOf(graph.path).split("/").slice(0, -1);
    for (const part of label.name.split(/[:\\/]/)) {
      if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
      else parts.push(part);
    }
    const key = parts.join("/");
    const text =
      this.graphs.has(key) || this.broken.has(key) ? undefined : this.read?.(`${key}.grf`);
    if (text !== undefined) this.addFile({ path: `${key}.grf`, text });
    move.callee = this.graphs.get(key);
    if (move.callee) return;
    const near = closest(
      label.name,
      [...this.graphs.values()].map(({ name }) => name),
    );
    const reason = this.broken.has(key)
      ? `${label.name} cannot be run`
      : `there is no graph ${label.name}.grf beside ${graphName(graph.path)}.grf`;
    throw new Misread("unknown-rule", span, reason, near);
  }
}
