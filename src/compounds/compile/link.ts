import type { Language } from "../../lexicon/language.ts";
import type { Vocabulary } from "../../lexicon/vocabulary.ts";
import type { Report } from "../diagnostic.ts";
import { figure, LIMITS } from "../limits.ts";
import { type Grammar, type Metarule, type Rule, ruleKey } from "../model.ts";
import type { FileSyntax, RuleSyntax } from "../notation/syntax.ts";
import { linkDeclarations } from "./declarations.ts";
import { linkExample } from "./examples.ts";
import { linkMetarule } from "./metarules.ts";
import { checkRecursion } from "./recursion.ts";
import { type RuleNames, TermLinker } from "./terms.ts";
import { type Tables, variant, VariantMaker } from "./variants.ts";
import { checkViability } from "./viability.ts";

/** Builds a grammar from parsed files. It can be run only if `report` holds no error afterwards. */
export function link(
  files: readonly FileSyntax[],
  language: Language,
  report: Report,
  previous?: Vocabulary,
): Grammar {
  const declarations = files.flatMap((file) => file.declarations);
  const { schema, vocabulary } = linkDeclarations(declarations, language, report, previous);
  const definitions = collectRules(files, report);
  const broken = files.flatMap((file) => file.broken).join("\n");
  const names: RuleNames = {
    defined: new Map([...definitions].map(([key, { name }]) => [key, name.text])),
    doubted: new Set(
      [...broken.matchAll(/<([^<>\n]+?)>?\s*(?:->|→)/g)].map((head) => ruleKey(head[1]!)),
    ),
  };
  const linker = new TermLinker(schema, vocabulary, names, report);
  /** Runs a step, and gives its result unless it raised an error. */
  const soundly = <T>(step: () => T): T | undefined => {
    const errors = report.errors;
    const result = step();
    return report.errors === errors ? result : undefined;
  };

  const doubtedTables = new Set(
    [...broken.matchAll(/^\s*(\p{L}[\p{L}\d ]*)\(/gmu)].map((start) =>
      start[1]!.replaceAll(" ", ""),
    ),
  );
  const metarules: Metarule[] = [];
  for (const syntax of files.flatMap((file) => file.metarules)) {
    const metarule = soundly(() => linkMetarule(syntax, linker, schema, report));
    if (metarule) metarules.push(metarule);
    else doubtedTables.add(syntax.table.text);
  }

  const rules = new Map<string, Rule>();
  for (const [key, { name, helper, span, body: syntax }] of definitions) {
    const body = soundly(() => linker.term(syntax));
    if (!body) continue;
    const base = variant({ name: name.text }, "base", "", body, name.span);
    rules.set(key, { name: name.text, helper, variants: [base], nameSpan: name.span, span });
  }
  const examples = files
    .flatMap((file) => file.examples)
    .map((example) => {
      linker.checkRule(example.rule, "warn");
      return linkExample(example, report);
    });
  const grammar: Grammar = { schema, vocabulary, rules, metarules, examples };

  const maker = new VariantMaker(
    grammar,
    tablesOf(metarules),
    (table) => doubtedTables.has(table),
    linker,
    report,
  );
  for (const [key, rule] of rules) maker.extend(rule, definitions.get(key)!);
  // These checks follow calls and run the machine, which only a complete grammar allows.
  if (report.errors === 0) checkRecursion(rules, report);
  if (report.errors === 0) checkViability(grammar, [...rules.values()], report);
  return grammar;
}

function collectRules(files: readonly FileSyntax[], report: Report): Map<string, RuleSyntax> {
  const definitions = new Map<string, RuleSyntax>();
  for (const rule of files.flatMap((file) => file.rules)) {
    const { text, span } = rule.name;
    const earlier = definitions.get(ruleKey(text))?.span.file;
    if (earlier !== undefined) {
      const where = earlier === span.file ? "above" : `in ${earlier}`;
      report.error(
        "duplicate",
        span,
        `<${text}> is already defined ${where}; join the two bodies with +`,
      );
    } else if (definitions.size === LIMITS.rules) {
      report.error(
        "limit",
        span,
        `the grammar has more rules than the limit of ${figure(LIMITS.rules)}`,
      );
      return new Map();
    } else definitions.set(ruleKey(text), rule);
  }
  return definitions;
}

export function tablesOf(metarules: readonly Metarule[]): Tables {
  const tables: Tables = new Map();
  for (const metarule of metarules) {
    const columns = tables.get(metarule.table) ?? new Map<number, Metarule[]>();
    columns.set(metarule.column, [...(columns.get(metarule.column) ?? []), metarule]);
    tables.set(metarule.table, columns);
  }
  return tables;
}
