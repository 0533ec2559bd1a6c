import type { Sources } from "../compounds/compile/sources.ts";
import { generate as generateForms } from "../compounds/generate/generate.ts";
import { Analyser, terms } from "../compounds/match/analyser.ts";
import { applyPolicy, POLICIES } from "../compounds/match/policy.ts";
import { type Grammar, ruleKey } from "../compounds/model.ts";
import { writeCompiledGrammar } from "../formats/compiled-grammar.ts";
import { GrappeError } from "./error.ts";
import type * as Api from "./index.d.ts";

/** What lies behind each public grammar. */
const engines = new WeakMap<Api.Grammar, { grammar: Grammar; analyser?: Analyser }>();

export function publish(
  grammar: Grammar,
  sources: Pick<Sources, "texts" | "builtIn">,
  warnings: Api.Diagnostic[],
): Api.Grammar {
  const published: Api.Grammar = {
    language: grammar.vocabulary.language.description.code,
    terms: terms(grammar).map(({ name }) => name),
    warnings,
    toBytes: () => writeCompiledGrammar(grammar, sources),
  };
  engines.set(published, { grammar });
  return published;
}

function engineOf(grammar: Api.Grammar): { grammar: Grammar; analyser?: Analyser } {
  const engine = engines.get(grammar);
  if (!engine) throw new TypeError("the grammar must come from `await compile` or `await load`");
  return engine;
}

export const analyse: typeof Api.analyse = (grammar, text, { policy = "all" } = {}) => {
  const engine = engineOf(grammar);
  if (typeof text !== "string") throw new TypeError("the text must be a string");
  if (!POLICIES.includes(policy))
    throw new TypeError(`the policy must be one of ${POLICIES.join(", ")}`);
  const analyser = (engine.analyser ??= new Analyser(engine.grammar));
  const { matches, shortfalls } = analyser.analyse(
    engine.grammar.vocabulary.language.tokenise(text),
  );
  return {
    matches: applyPolicy(matches, policy).map(({ start, end, term, via, doubtful }) => ({
      start,
      end,
      text: text.slice(start, end),
      term,
      via: [...via],
      doubtful,
    })),
    shortfalls: shortfalls.map(({ message }) => message),
  };
};

export const generate: typeof Api.generate = (published, name) => {
  const { grammar } = engineOf(published);
  const rule = grammar.rules.get(ruleKey(name));
  if (!rule) throw new GrappeError(`unknown rule "${name}"`);
  const { forms, shortfall } = generateForms(grammar, rule);
  return { forms: forms.map(({ text }) => text), shortfalls: shortfall ? [shortfall] : [] };
};
