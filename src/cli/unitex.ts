// The commands for what a Unitex project has beside its searches.
import { type Command, Option } from "commander";
import { describe, Report } from "../compounds/diagnostic.ts";
import { Analyser } from "../compounds/match/analyser.ts";
import {
  annotatedXml,
  ANNOTATION_FORMATS,
  cassysText,
  XML_FRAME,
} from "../formats/annotated-text.ts";
import type { GraphGrammar } from "../graphs/compile.ts";
import { nameOf } from "../graphs/unitex/folder.ts";
import { lineLocator } from "../text/lines.ts";
import { CORPUS_HELP, corpusFiles } from "./corpus-files.ts";
import { readText } from "./files.ts";
import {
  filesFromOptions,
  type GrammarOptions,
  loadFromOptions,
  withGrammarOptions,
} from "./grammar-options.ts";
import { addGraphOptions, type GraphOptions, withGraphOptions } from "./graph-options.ts";
import { readImport } from "./load-grammar.ts";
import { fail, InputError, print, say } from "./messages.ts";
import { readBlocks } from "./text-blocks.ts";

interface Options extends GrammarOptions, GraphOptions {
  format: (typeof ANNOTATION_FORMATS)[number];
  cascade?: string;
}

export function addUnitex(program: Command): void {
  addGraphOptions(withGrammarOptions(program.command("annotate")))
    .description("print texts with the tags that a cascade puts in them")
    .argument("<FILE...>", CORPUS_HELP)
    .option("--cascade <NAME>", "which one, if the grammar has several")
    .addOption(
      new Option(
        "--format <FORMAT>",
        "XML, or as Unitex writes it: with csc elements or with braces",
      )
        .choices(ANNOTATION_FORMATS)
        .default("xml"),
    )
    .action(annotateFiles);
  program
    .command("inflect")
    .description(
      "print a DELAS as a DELAF, by the graphs beside it or in a folder Inflection above it",
    )
    .argument("<DELAS>", "a dictionary of lemmas")
    .action(inflect);
}

async function annotateFiles(files: string[], options: Options): Promise<void> {
  const found = await filesFromOptions(options);
  const csc = found.files.find(({ path }) => nameOf(path) === `${options.cascade}.csc`);
  const given = withGraphOptions(found, { ...options, graph: csc && [csc.path] });
  const { grammar: terms, kinds } = await loadFromOptions(options, ["graphs"], given);
  const grammar = kinds.get("graphs")?.grammar as GraphGrammar | undefined;
  const names = grammar?.cascades.map(({ name }) => name) ?? [];
  const cascade = grammar?.cascades.find(
    ({ name }) => name === (options.cascade ?? (names.length === 1 && name)),
  );
  if (!cascade) {
    const cause =
      names.length > 0
        ? `name one of its cascades with --cascade: ${names.join(", ")}`
        : "this grammar has no .csc file";
    throw new InputError(`${given.name}: error: ${cause}`);
  }
  const { annotate } = await import("../graphs/search.ts");
  const { language } = terms.vocabulary;
  const analyser = new Analyser(terms);
  const [head, foot] = options.format === "xml" ? XML_FRAME : ["", ""];
  await print([head]);
  let whole = "";
  for await (const { name, text, first, last } of readBlocks(
    corpusFiles(files),
    language.description.code,
  )) {
    whole = first ? text : whole + text;
    if (!last) continue;
    const tokens = language.tokenise(whole);
    const { text: tagged, shortfalls } = annotate(
      grammar!,
      cascade,
      tokens,
      analyser.analyse(tokens).matches,
    );
    for (const { message } of shortfalls) fail(`${name}: error: ${message}`);
    const write = {
      xml: () => annotatedXml(name, tagged.pieces()),
      csc: () => cassysText(tagged.pieces()),
      text: () => tagged.text,
    };
    await print([write[options.format]()]);
  }
  await print([foot]);
}

async function inflect(path: string): Promise<void> {
  const [{ paradigmsNear }, { inflectAll }] = await Promise.all([
    import("../graphs/dictionaries.ts"),
    import("../graphs/unitex/inflect.ts"),
  ]);
  const report = new Report();
  const paradigms = paradigmsNear(path, [], readImport, new Set(), report);
  await print(inflectAll(path, readText(path), paradigms, report));
  for (const each of report.diagnostics) {
    const { line, column } = lineLocator(readText(each.span.file))(each.span.from);
    (each.severity === "error" ? fail : say)(
      `${each.span.file}:${line}:${column}: ${each.severity}: ${describe(each)}`,
    );
  }
}
