import { generate as generateForms } from "../compounds/generate/generate.ts";
import { type Grammar, ruleNamed, targets } from "../compounds/grammar.ts";
import type { Match } from "../compounds/match/analyser.ts";
import { POLICIES, type Policy } from "../compounds/match/policy.ts";
import { matchRecord } from "../formats/match-record.ts";
import { Finder } from "../project/finder.ts";
import { compiledBytes, type OpenedProject } from "../project/open.ts";
import { conceptsIn } from "../project/termbase-out.ts";
import { GrappeError } from "./error.ts";
import type * as Api from "./index.d.ts";

/** What lies behind a public grammar. */
interface Engine {
  project: OpenedProject & { grammar: Grammar };
  finder?: Finder;
}

const engines = new WeakMap<Api.Grammar, Engine>();

export function publish(project: Engine["project"], warnings: Api.Diagnostic[]): Api.Grammar {
  const published: Api.Grammar = {
    language: project.grammar.vocabulary.language.description.code,
    terms: targets(project.grammar).map(({ name }) => name),
    get concepts() {
      const { byList, others } = conceptsIn(project.grammar);
      return [...byList.flat(), ...others].map(({ id, terms }) => ({ id, terms }));
    },
    warnings,
    toBytes: () => compiledBytes(project),
  };
  engines.set(published, { project });
  return published;
}

export function engineOf(grammar: Api.Grammar): Engine {
  const engine = engines.get(grammar);
  if (!engine) throw new TypeError("the grammar must come from `await compile` or `await load`");
  return engine;
}

/** All the matches of a text, as the engine has them. */
export function find(
  grammar: Api.Grammar,
  text: string,
  policy: Policy = "all",
): { found: readonly Match[]; shortfalls: string[] } {
  const engine = engineOf(grammar);
  if (typeof text !== "string") throw new TypeError("the text must be a string");
  if (!POLICIES.includes(policy))
    throw new TypeError(`the policy must be one of ${POLICIES.join(", ")}`);
  engine.finder ??= new Finder(engine.project);
  const { language } = engine.project.grammar.vocabulary;
  const { found, shortfalls } = engine.finder.find(language.tokenise(text), { policy });
  return { found, shortfalls: shortfalls.map(({ message }) => message) };
}

export const analyse: typeof Api.analyse = (published, text, { policy } = {}) => {
  const { found, shortfalls } = find(published, text, policy);
  const { grammar } = engineOf(published).project;
  const source = { text, offset: 0, partial: shortfalls.length > 0 };
  return { matches: found.map((match) => matchRecord(match, source, grammar)), shortfalls };
};

export const generate: typeof Api.generate = (published, name) => {
  const { grammar } = engineOf(published).project;
  const rule = ruleNamed(grammar, name);
  if (!rule) throw new GrappeError(`unknown rule "${name}"`);
  const { forms, shortfall } = generateForms(grammar, rule);
  return { forms: forms.map(({ text }) => text), shortfalls: shortfall ? [shortfall] : [] };
};
