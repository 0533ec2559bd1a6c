import type { ReactNode } from "react";
import { t } from "../../text/messages/messages.ts";
import { useEngine } from "../state/engine.ts";
import { type GrammarTab, revealSource, useWorkspace } from "../state/workspace.ts";
import { Variation } from "../terms/Variation.tsx";
import { TabbedPane } from "../widgets/controls.tsx";
import { count, figure } from "../widgets/words.ts";
import { AcceptabilityTable } from "./AcceptabilityTable.tsx";
import { Examples } from "./Examples.tsx";
import { Problems } from "./Problems.tsx";
import { Forms, Metarules } from "./RuleViews.tsx";
import "./rules.css";
import { useRuleTools } from "../app/rule-tools.ts";

export const GRAMMAR_TABS: Record<GrammarTab, [title: string, content: () => ReactNode]> = {
  problems: [t`Problems`, Problems],
  examples: [t`Examples`, Examples],
  forms: [t`Forms`, Forms],
  metarules: [t`Metarules`, Metarules],
  table: [t`Table`, AcceptabilityTable],
  variation: [t`Variation`, Variation],
  usages: [t`Usages`, UsageList],
};

export function GrammarPane(): ReactNode {
  const tab = useWorkspace((state) => state.grammarTab);
  const hasUsages = useWorkspace((state) => state.usages !== undefined);
  const hasTools = useRuleTools();
  // Numbers alone, so that an edit which changes none of them draws nothing.
  const ok = useEngine((state) => state.compiled?.ok);
  const problems = useEngine(
    ({ compiled, analysed }) =>
      (compiled?.diagnostics.length ?? 0) + (analysed?.summary.shortfalls.length ?? 0),
  );
  const examples = useEngine((state) => state.examples?.length ?? 0);
  const passed = useEngine((state) => state.examples?.filter((each) => each.passed).length);
  const badges: Partial<Record<GrammarTab, ReactNode>> = {
    problems: problems > 0 && (
      <span className={ok ? "pill warning" : "pill bad"}>{figure(problems)}</span>
    ),
    examples: examples > 0 && (
      <span className={passed === examples ? "pill good" : "pill bad"}>
        {passed}/{examples}
      </span>
    ),
  };
  const ids = (Object.keys(GRAMMAR_TABS) as GrammarTab[]).filter((id) =>
    id === "usages" ? hasUsages : hasTools || id === "problems",
  );
  const Content = GRAMMAR_TABS[tab][1];
  return (
    <TabbedPane
      title={t`About the grammar`}
      tabs={ids.map((id) => ({ id, title: GRAMMAR_TABS[id][0], badge: badges[id] }))}
      value={tab}
      onChange={(grammarTab) => useWorkspace.setState({ grammarTab })}
    >
      <Content />
    </TabbedPane>
  );
}

const MOST_USAGES = 500;

function UsageList(): ReactNode {
  const usages = useWorkspace((state) => state.usages);
  if (!usages) return null;
  return (
    <>
      <p className="caption">
        <b>{usages.name}</b> {t`is in ${count(usages.places.length, t`place`, t`places`)}`}
      </p>
      <ul className="rows" aria-label={t`Usages`}>
        {usages.places.slice(0, MOST_USAGES).map(({ span, line, excerpt, defines }, i) => (
          <li key={i}>
            <button className="plain" onClick={() => revealSource(span)}>
              <code>{excerpt}</code>{" "}
              <small>
                {span.file}:{line}
                {defines && t`, definition`}
              </small>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
