// Builds the graphs of a project, and finds those that they call.
import type { ReadSource, SourceFile } from "../compounds/compile/sources.ts";
import type { Report, Span } from "../compounds/diagnostic.ts";
import { type Grammar, namesIn, reportedTarget } from "../compounds/grammar.ts";
import { known, Misread } from "../statements/cursor.ts";
import { reporting } from "../statements/read.ts";
import { t } from "../text/messages/messages.ts";
import { closest } from "../text/suggest.ts";
import { type Box, FINAL, graphName, liveBoxes, readGrf } from "./grf.ts";
import { buildGraph, type Graph, type Move, type Reading, spanOf } from "./network.ts";
import type { Expansion } from "./settings.ts";
import { expandGraph, hasVariables } from "./tables/expand.ts";
import { cellOf, type Table } from "./tables/table.ts";
import { folderOf, foldersAround, joined, nameOf, stemOf } from "./unitex/folder.ts";
import { readFst2 } from "./unitex/fst2.ts";

/** Where graphs are looked for. */
export interface Library {
  files: readonly SourceFile[];
  read?: ReadSource;
  repositories: readonly string[];
}

export class Linker {
  readonly graphs = new Map<string, Graph>();
  /** As the boxes write them. */
  readonly termNames = new Set<string>();
  /** Those whose faults are already reported. */
  private readonly broken = new Set<string>();
  private readonly texts: Map<string, string>;
  /** The paths of the project's graphs, each once and without its extension. */
  private readonly stems: string[];

  constructor(
    private readonly terms: Grammar,
    private readonly report: Report,
    private readonly reading: Reading,
    private readonly library: Library,
  ) {
    this.texts = new Map(library.files.map(({ path, text }) => [path, text]));
    const paths = [...this.texts.keys()].filter((path) => /\.(?:grf|fst2)$/i.test(path));
    this.stems = [...new Set(paths.map(stemOf))];
  }

  /** The graph with a path, which has no extension. Its source is preferred to its compiled form. */
  at(key: string): Graph | undefined {
    for (const path of [`${key}.grf`, `${key}.fst2`]) {
      if (this.graphs.has(key) || this.broken.has(key)) break;
      const text = this.texts.get(path) ?? this.library.read?.(path);
      if (text !== undefined) this.addFile({ path, text });
    }
    return this.graphs.get(key);
  }

  /** A graph that a file names from the root of the graphs, wherever that is: in a repository, or at or above the file. */
  under(relative: string, from: string, span: Span): Graph {
    const roots = [
      ...this.library.repositories,
      ...foldersAround(from).flatMap((folder) => [
        `${folder}Graphs/`,
        folder,
        `${folder}Repository/`,
        `${folder}Graphs/Repository/`,
      ]),
    ];
    const { stems } = this;
    const path = joined("", relative);
    const named = stems.filter((stem) => nameOf(stem) === nameOf(path));
    const keys = [
      ...roots.map((root) => joined(root, relative)),
      ...named.filter((stem) => stem.endsWith(`/${path}`)),
      // Files that were dropped one by one have lost their folders.
      ...named.filter((stem) => !stem.includes("/")),
    ];
    const key = keys.find((each) => this.at(each) ?? this.broken.has(each));
    if (key === undefined)
      throw new Misread(
        "unknown-rule",
        span,
        t`there is no graph ${path}.grf in a repository or in Graphs; name its folder with @repository`,
        closest(nameOf(path), stems.map(nameOf)),
      );
    if (!this.graphs.has(key))
      throw new Misread("unknown-rule", span, t`${nameOf(path)} cannot be run`);
    return this.graphs.get(key)!;
  }

  addFile({ path, text }: SourceFile): void {
    const { report } = this;
    if (/\.fst2$/i.test(path)) return this.addCompiled(path, text);
    const boxes = reporting(report, () => readGrf(path, text).boxes);
    const key = folderOf(path) + graphName(path);
    if (!boxes) return void this.broken.add(key);
    const live = [...liveBoxes(boxes)].map((box) => boxes[box]!);
    if (live.length === 0)
      report.warn(
        "matches-nothing",
        boxes[0]!.span,
        t`no path leads from the first box to the last, so this graph matches nothing`,
      );
    const variable = live.find((box) => /^!?@[A-Z\d]/.test(box.text) && hasVariables(box.text));
    if (variable) {
      report.warn(
        "misplaced",
        variable.span,
        t`this looks like a template, and is not searched for until a .graphs file has: @expand TABLE with ${graphName(path)} as NAME;`,
      );
      return void this.broken.add(key);
    }
    this.graphs.set(key, buildGraph(graphName(path), path, boxes, report, this.reading));
  }

  /** Its subgraphs take its name before theirs, since their sources may differ from what it holds. */
  private addCompiled(path: string, text: string): void {
    const main = nameOf(stemOf(path));
    const nameFor = (index: number, name: string): string =>
      index === 0 ? main : `${main} ${index} ${name.replace(/.*[:\\/]/, "")}`;
    const graphs = reporting(this.report, () => readFst2(path, text, nameFor));
    if (!graphs) this.broken.add(stemOf(path));
    for (const { name, boxes } of graphs ?? [])
      this.graphs.set(
        folderOf(path) + name,
        buildGraph(name, path, boxes, this.report, this.reading),
      );
  }

  addTable(
    { name, table, template: { path, text }, naming, meta }: Expansion,
    tables: ReadonlyMap<string, Table>,
  ): void {
    this.broken.add(folderOf(path) + name.text);
    const add = (own: string, boxes: Box[], row?: Graph["row"]): string => {
      if (this.graphs.has(folderOf(path) + own))
        throw new Misread("duplicate", row?.span ?? name.span, t`a graph is already named ${own}`);
      this.graphs.set(
        folderOf(path) + own,
        buildGraph(own, path, boxes, this.report, this.reading, row),
      );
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
          const own = known(tables, cellOf(row, naming!), t`table`);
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

  /** On Windows and macOS, where many graphs are drawn, a call need not have the case of its file. */
  private inAnyCase(key: string): Graph | undefined {
    const [only, other] = this.stems.filter((stem) => stem.toLowerCase() === key.toLowerCase());
    return only === undefined || other !== undefined ? undefined : this.at(only);
  }

  private resolve(graph: Graph, move: Move): void {
    const { label } = move;
    const span = spanOf(graph, move);
    if (label.kind === "term") {
      this.termNames.add(label.name);
      const rule = reportedTarget(this.terms, label.name);
      if (!rule)
        throw new Misread(
          "unknown-rule",
          span,
          t`there is no term <${label.name}>`,
          closest(label.name, namesIn(this.terms)),
        );
      label.name = rule.name;
    }
    if (label.kind !== "call") return;
    if (/^(?:\$|:|[A-Za-z]:\\)/.test(label.name)) {
      // A named repository is `$name:`, and a path from a disk is followed from its folder Graphs.
      const relative = label.name.replace(/^\$[^:]*:|^[A-Za-z]:\\(?:.*\\Graphs\\)?/, "");
      move.callee = this.under(relative, graph.path, span);
      return;
    }
    const key = joined(folderOf(graph.path), label.name);
    move.callee = this.at(key) ?? this.inAnyCase(key);
    if (move.callee) return;
    const near = closest(
      label.name,
      [...this.graphs.values()].map(({ name }) => name),
    );
    const reason = this.broken.has(key)
      ? t`${label.name} cannot be run`
      : t`there is no graph ${label.name}.grf beside ${graphName(graph.path)}.grf`;
    throw new Misread("unknown-rule", span, reason, near);
  }
}
