import { compile } from "../compounds/compile/compile.ts";
import { Analyser } from "../compounds/match/analyser.ts";
import { language } from "../lexicon/french.fixture.ts";
import { compileGraphs, generatedRules } from "./compile.ts";
import { grf } from "./grf.fixture.ts";
import { searchStretch } from "./search.ts";

/** Files by name. A name without an extension is a graph, and a table has its cells between commas. */
export function filesOf(sources) {
  return Object.entries(sources).map(([path, text]) =>
    path.includes(".")
      ? { path, text: path.endsWith(".table") ? text.replaceAll(",", "\t") : text }
      : { path: `${path}.grf`, text: grf(text) },
  );
}

export function compileFiles(sources) {
  const files = filesOf(sources);
  const rules = [...files.filter(({ path }) => path.endsWith(".rules")), ...generatedRules(files)];
  const terms = compile(rules, { language }).grammar;
  return { ...compileGraphs({ files, terms }), terms, files };
}

export function graphsOf(sources) {
  const { grammar, diagnostics, terms } = compileFiles(sources);
  if (!grammar) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  return { ...grammar, terms };
}

/** The output of each match. */
export function locate(sources, text, options = {}) {
  const grammar = graphsOf(sources);
  const tokens = grammar.terms.vocabulary.language.tokenise(text);
  const terms = new Analyser(grammar.terms).analyse(tokens).matches;
  const { matches } = searchStretch(grammar, tokens, [0, text.length], terms, {
    ...grammar.settings,
    ...options,
  });
  return matches.map(({ start, end, output }) => output ?? text.slice(start, end));
}

/** Each diagnostic, with the text that it points to. */
export function faultsOf(sources) {
  const { diagnostics, files } = compileFiles(sources);
  return diagnostics.map(({ severity, span, message }) => {
    const { text } = files.find(({ path }) => path === span.file);
    return `${severity} ${span.file} [${text.slice(span.from, span.to)}] ${message}`;
  });
}
