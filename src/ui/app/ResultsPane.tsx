import type { ReactNode } from "react";
import { CorpusPanel } from "../corpus/CorpusPanel.tsx";
import { useEngine } from "../state/engine.ts";
import { type ResultsTab, useWorkspace } from "../state/workspace.ts";
import { TabbedPane } from "../widgets/controls.tsx";
import { figure } from "../widgets/words.ts";
import { type Panels, usePanels } from "./use-panels.ts";

export const RESULTS_TABS: Record<ResultsTab, [title: string, panel?: keyof Panels]> = {
  corpus: ["Corpus"],
  concordance: ["Concordance", "Concordance"],
  changes: ["Changes", "Changes"],
  families: ["Families", "FamilyChart"],
  terms: ["Terms", "Terms"],
  debugger: ["Debugger", "Debugger"],
  lexicalisation: ["Lexicalisation", "Lexicalisation"],
};

export function ResultsPane(): ReactNode {
  const tab = useWorkspace((state) => state.resultsTab);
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
  const tabs = (Object.keys(RESULTS_TABS) as ResultsTab[]).map((id) => ({
    id,
    title: RESULTS_TABS[id][0],
    badge: id === "changes" && changes,
  }));
  const tools = stale ? (
    <span className="pill warning">Out of date</span>
  ) : (
    summary?.shortfalls[0] && <span className="pill warning">Partial</span>
  );
  const panel = RESULTS_TABS[tab][1];
  const Content = usePanels(({ panels }) => panel && panels?.[panel]);
  return (
    <TabbedPane
      title="Results"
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
