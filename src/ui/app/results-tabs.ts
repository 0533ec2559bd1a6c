import { KINDS } from "../../project/kinds/registry.ts";
import type { ResultsTab } from "../state/workspace.ts";

/** The names under which panels.ts exports them. */
type Panel = "Concordance" | "Changes" | "FamilyChart" | "Terms" | "Debugger" | "Lexicalisation";

const TERM_TABS: [id: ResultsTab, title: string, panel?: Panel][] = [
  ["corpus", "Corpus"],
  ["concordance", "Concordance", "Concordance"],
  ["changes", "Changes", "Changes"],
  ["families", "Families", "FamilyChart"],
  ["terms", "Terms", "Terms"],
  ["debugger", "Debugger", "Debugger"],
  ["lexicalisation", "Lexicalisation", "Lexicalisation"],
];

/** The tabs of a project that has files of some other kinds of grammar. */
export function resultsTabs(kinds: readonly (string | undefined)[]): typeof TERM_TABS {
  const others = [...KINDS].filter(([id, { always }]) => always || kinds.includes(id));
  return [
    ...TERM_TABS,
    ...others.map(([id, { tab }]): (typeof TERM_TABS)[number] => [`kind:${id}`, tab]),
  ];
}
