import { KINDS } from "../../project/kinds/registry.ts";
import { t } from "../../text/messages/messages.ts";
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
  ["overview", t`Overview`, "Overview"],
  ["corpus", t`Corpus`],
  ["concordance", t`Concordance`, "Concordance"],
  ["review", t`Review`, "Review"],
  ["changes", t`Changes`, "Changes"],
  ["families", t`Families`, "FamilyChart"],
  ["terms", t`Terms`, "Terms"],
  ["debugger", t`Debugger`, "Debugger"],
  ["lexicalisation", t`Lexicalisation`, "Lexicalisation"],
];

/** The tabs of a project that has files of some other kinds of grammar. */
export function resultsTabs(kinds: readonly (string | undefined)[]): typeof TERM_TABS {
  const others = [...KINDS].filter(([id, { always }]) => always || kinds.includes(id));
  return [
    ...TERM_TABS,
    ...others.map(([id, { tab }]): (typeof TERM_TABS)[number] => [`kind:${id}`, tab]),
  ];
}
