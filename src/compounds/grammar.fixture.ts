import { readdirSync, readFileSync } from "node:fs";
import { language } from "../lexicon/french.fixture.ts";
import { compile } from "./compile/compile.ts";
import { describe } from "./diagnostic.ts";
import { generate } from "./generate/generate.ts";
import { ruleNamed } from "./grammar.ts";
import { Analyser } from "./match/analyser.ts";
import { printTerm } from "./notation/print.ts";

export function compileText(text) {
  return compile([{ path: "test.rules", text }], { language });
}

function checked({ grammar, diagnostics }) {
  if (!grammar) throw new Error(diagnostics.map(describe).join("\n"));
  return grammar;
}

export function grammarOf(text) {
  return checked(compileText(text));
}

/** A term list under the pack's metagrammar, with some further notation. */
export function listGrammar(terms, rules = "") {
  const files = [
    { path: "test.rules", text: rules },
    { path: "test.terms", text: terms.join("\n") },
  ];
  return checked(compile(files, { language }));
}

export function projectFiles(name) {
  const paths = readdirSync(`grammars/${name}`).filter((path) => path.endsWith(".rules"));
  return paths.map((path) => ({ path, text: readFileSync(`grammars/${name}/${path}`, "utf8") }));
}

export function projectGrammar(name) {
  return checked(compile(projectFiles(name), { language }));
}

export function tokenise(grammar, text) {
  return grammar.vocabulary.language.tokenise(text);
}

export function analyse(grammar, text, options) {
  return new Analyser(grammar, options).analyse(tokenise(grammar, text));
}

/** The strings that a rule, or any rule, matches in a text. */
export function found(grammar, text, term) {
  const matches = analyse(grammar, text).matches.filter((match) => !term || match.term === term);
  return matches.map(({ start, end }) => text.slice(start, end));
}

export function forms(grammar, name) {
  return generate(grammar, ruleNamed(grammar, name)).forms.map(({ text }) => text);
}

/** The bodies of a rule's variants with this label, in the notation. */
export function printed(grammar, name, label) {
  const variants = ruleNamed(grammar, name).variants.filter((variant) => variant.label === label);
  return variants.map(({ body }) => printTerm(body, grammar.schema));
}
