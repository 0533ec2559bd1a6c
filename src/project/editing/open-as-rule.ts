import type { Sources } from "../../compounds/compile/sources.ts";
import { type Grammar, isListed, targetNamed } from "../../compounds/grammar.ts";
import { isRuleName, writeRule } from "../../compounds/templates/write-rule.ts";
import type { TextEdit } from "./edits.ts";
import { appended, missingImport } from "./home.ts";

/**
 * Writes a listed term as a rule, which takes over from its line. Undefined if no such term is in
 * force, and no edit if it cannot name a rule.
 */
export function openAsRule(
  sources: Sources,
  grammar: Grammar | undefined,
  name: string,
  cell?: string,
): TextEdit[] | undefined {
  const term = grammar && targetNamed(grammar, name);
  if (!term || !isListed(term)) return undefined;
  if (!isRuleName(term.name)) return [];
  const rule = writeRule(term, grammar.templates, cell && ` ${cell}`);
  return [appended(sources, missingImport(sources) + rule)];
}
