import { KINDS } from "../../project/kinds/registry.ts";
import type { ResultsTab } from "../state/workspace.ts";

/** The names under which panels.ts exports them. */
type Panel =
  | "Overview"
  | "Review"
  | "Concordance"
  | "Changes"
  | "FamilyChart"
  | "Terms"
  | "Debugger"
  | "Lexicalisation";

const TERM_TABS: [id: ResultsTab, title: string, panel?: Panel][] = [
  ["overview", "Overview", "Overview"],
  ["corpus", "Corpus"],
  ["concordance", "Concordance", "Concordance"],
  ["review", "Review", "Review"],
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
