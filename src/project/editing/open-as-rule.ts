import type { Sources } from "../../compounds/compile/sources.ts";
import type { Listing } from "../../compounds/terms/listed-rule.ts";
import { isRuleName, writeRule } from "../../compounds/terms/write-rule.ts";
import type { TextEdit } from "./edits.ts";
import { appended, missingImport } from "./home.ts";

/** Writes a listed term as a rule, which takes over from its line. None if it cannot name a rule. */
export function openAsRule(sources: Sources, listing: Listing, cell?: string): TextEdit[] {
  if (!isRuleName(listing.name)) return [];
  return [appended(sources, missingImport(sources) + writeRule(listing, cell && ` ${cell}`))];
}
