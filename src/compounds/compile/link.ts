import { Families } from "../../lexicon/families.ts";
import type { Language } from "../../lexicon/language.ts";
import type { Lexeme } from "../../lexicon/reading.ts";
import { t } from "../../text/messages/messages.ts";
import { type Diagnostic, Report } from "../diagnostic.ts";
import { figure, LIMITS } from "../limits.ts";
import { type RuleSet, type Metarule, type Rule, ruleKey } from "../model.ts";
import type { FileSyntax, RuleSyntax } from "../notation/syntax.ts";
import { printTerm } from "../notation/print.ts";
import { Templates } from "../templates/templates.ts";
import { Inferrer } from "../terms/infer.ts";
import type { Structure } from "../terms/structure.ts";
import { linkDeclarations } from "./declarations.ts";
import { linkDepth, linkFamilyRules, linkMetarules } from "./metagrammar.ts";
import { checkRecursion } from "./recursion.ts";
import type { Sources } from "./sources.ts";
import { linkStructure } from "./structures.ts";
import { tablesOf } from "./tables.ts";
import { type RuleNames, TermLinker } from "./terms.ts";
import { variant, VariantMaker } from "./variants.ts";
import { checkViability } from "./viability.ts";

/** All that is written in the notation, linked. An edit of a term list leaves it as it is. */
export interface Written {
  files: readonly FileSyntax[];
  /** Without its examples. It can be run only if no diagnostic is an error. */
  grammar: RuleSet;
  names: RuleNames;
  templates: Templates;
  /** The same as before if the words and the structures are, so that the terms need not be read again. */
  inferrer: Inferrer;
  diagnostics: Diagnostic[];
}

export function link(
  files: readonly FileSyntax[],
  language: Language,
  { listsOnly, builtIn }: Pick<Sources, "listsOnly" | "builtIn">,
  previous?: Written,
  borrowed?: readonly Lexeme[],
  known = previous?.grammar.vocabulary,
): Written {
  const report = new Report();
  const declarations = files.flatMap((file) => file.declarations);
  const { schema, vocabulary } = linkDeclarations(declarations, language, report, known, borrowed);
  const definitions = collectRules(files, report);
  const broken = files.flatMap((file) => file.broken).join("\n");
  const names: RuleNames = {
    defined: new Map([...definitions].map(([key, { name }]) => [key, name.text])),
    doubted: new Set(
      [...broken.matchAll(/<([^<>\n]+?)>?\s*(?:->|→)/g)].map((head) => ruleKey(head[1]!)),
    ),
  };
  const linker = new TermLinker(schema, vocabulary, names, report);
  const doubtedTables = new Set(
    [...broken.matchAll(/^\s*(\p{L}[\p{L}\d ]*)\(/gmu)].map((start) =>
      start[1]!.replaceAll(" ", ""),
    ),
  );
  const metarules = linkMetarules(files, linker, schema, report, doubtedTables);
  const families = new Families(linkFamilyRules(files, schema, report), vocabulary).or(
    previous?.grammar.families,
  );
  const depth = linkDepth(files, report);

  const rules = new Map<string, Rule>();
  for (const [key, { name, helper, span, body: syntax }] of definitions) {
    const body = report.unlessFaulty(() => linker.term(syntax));
    if (!body) continue;
    const base = variant({ name: name.text }, "base", "", body, name.span);
    rules.set(key, { name: name.text, helper, variants: [base], nameSpan: name.span, span });
  }
  const grammar: RuleSet = { schema, vocabulary, rules, metarules, examples: [], families, depth };
  const maker = new VariantMaker(
    grammar,
    tablesOf(metarules.filter(({ span }) => span.file !== listsOnly)),
    (table) => doubtedTables.has(table),
    linker,
    report,
  );
  for (const [key, rule] of rules) maker.extend(rule, definitions.get(key)!);
  const structures = files
    .flatMap((file) => file.structures)
    .flatMap((syntax) => linkStructure(syntax, linker, report) ?? []);

  // These checks follow calls and run the machine, which only a complete grammar allows.
  const complete = (): boolean => report.errors === 0 && broken === "";
  if (complete()) checkRecursion(rules, report);
  const own = [...rules.values()].filter(({ span }) => !builtIn.has(span.file));
  if (complete()) checkViability(grammar, own, report);
  const written = (each: readonly Structure[]): string =>
    each.map(({ table, body }) => `${table} ${printTerm(body, schema)}`).join("\n");
  const earlier = previous?.inferrer;
  const inferrer =
    earlier?.vocabulary === vocabulary && written(earlier.structures) === written(structures)
      ? earlier
      : new Inferrer(vocabulary, structures);
  // What is kept about listed words goes by the numbers that the inferrer gave them.
  const hasSameWords = inferrer === earlier && families === previous!.grammar.families;
  const templates = new Templates(
    { ...grammar, metarules: forLists(metarules, listsOnly) },
    structures,
    hasSameWords ? previous!.templates.lookedUp : undefined,
  );
  return { files, grammar, names, templates, inferrer, diagnostics: report.diagnostics };
}

/**
 * A grammar may add columns to the tables of the metagrammar. But a table of its own that reuses a
 * column's number only shares its name by chance, and does not vary listed terms.
 */
function forLists(metarules: Metarule[], listsOnly: string | undefined): Metarule[] {
  const label = ({ table, column }: Metarule): string => `${table} ${column}`;
  const isOwn = ({ span }: Metarule): boolean => span.file !== listsOnly;
  const taken = new Set(metarules.filter((each) => !isOwn(each)).map(label));
  const apart = new Set(
    metarules.filter((each) => isOwn(each) && taken.has(label(each))).map(({ table }) => table),
  );
  return metarules.filter((each) => !isOwn(each) || !apart.has(each.table));
}

function collectRules(files: readonly FileSyntax[], report: Report): Map<string, RuleSyntax> {
  const definitions = new Map<string, RuleSyntax>();
  for (const rule of files.flatMap((file) => file.rules)) {
    const { text, span } = rule.name;
    const earlier = definitions.get(ruleKey(text))?.span.file;
    if (earlier !== undefined) {
      const where = earlier === span.file ? t`above` : t`in ${earlier}`;
      report.error(
        "duplicate",
        span,
        t`<${text}> is already defined ${where}; join the two bodies with +`,
      );
    } else if (definitions.size === LIMITS.rules) {
      report.error(
        "limit",
        span,
        t`the grammar has more rules than the limit of ${figure(LIMITS.rules)}`,
      );
      return new Map();
    } else definitions.set(ruleKey(text), rule);
  }
  return definitions;
}
