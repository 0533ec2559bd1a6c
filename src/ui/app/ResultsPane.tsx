import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { kindOf } from "../../project/kinds/registry.ts";
import { t } from "../../text/messages/messages.ts";
import { CorpusPanel } from "../corpus/CorpusPanel.tsx";
import { useKindUi } from "../kinds/kind-ui.ts";
import { useEngine } from "../state/engine.ts";
import { useWorkspace } from "../state/workspace.ts";
import { TabbedPane } from "../widgets/controls.tsx";
import { figure } from "../widgets/words.ts";
import { resultsTabs } from "./results-tabs.ts";
import { usePanels } from "./use-panels.ts";
import { isPlainTab, useRuleTools } from "./rule-tools.ts";

export function ResultsPane(): ReactNode {
  const kinds = useWorkspace(
    useShallow((state) => [...new Set(state.project?.files.map(({ path }) => kindOf(path)))]),
  );
  const hasTools = useRuleTools();
  const offered = resultsTabs(kinds).filter(([id]) => hasTools || isPlainTab(id));
  const chosen = useWorkspace((state) => state.resultsTab);
  const [tab, , panel] =
    offered.find(([id]) => id === chosen) ?? offered.find(([id]) => id === "corpus")!;
  const summary = useEngine((state) => state.analysed?.summary);
  const stale = useEngine(
    (state) => state.compiled?.ok === false || state.held || state.failure !== undefined,
  );
  const changes = summary && (
    <>
      {summary.gained > 0 && <span className="pill good">+{figure(summary.gained)}</span>}{" "}
      {summary.lost > 0 && <span className="pill bad">−{figure(summary.lost)}</span>}
    </>
  );
  const tabs = offered.map(([id, title]) => ({
    id,
    title,
    badge: id === "changes" && changes,
  }));
  const tools = stale ? (
    <span className="pill warning">{t`Out of date`}</span>
  ) : (
    summary?.shortfalls[0] && <span className="pill warning">{t`Partial`}</span>
  );
  const ui = useKindUi(/^kind:(.*)/.exec(tab)?.[1]);
  const Content = usePanels(({ panels }) => panel && panels?.[panel]) ?? ui?.Panel;
  return (
    <TabbedPane
      dense
      title={t`Results`}
      tabs={tabs}
      value={tab}
      onChange={(resultsTab) => useWorkspace.setState({ resultsTab })}
      tools={tools}
    >
      {/* The corpus stays drawn behind the other tabs, and so keeps its place. */}
      <div className="layers">
        <div className="layer" inert={tab !== "corpus"}>
          <CorpusPanel />
        </div>
        {Content && (
          <div className="layer">
            <Content />
          </div>
        )}
      </div>
    </TabbedPane>
  );
}
