import { type ReactNode, useEffect, useRef, useSyncExternalStore } from "react";
import { Group, Panel, Separator, useDefaultLayout, useGroupRef } from "react-resizable-panels";
import { t } from "../../text/messages/messages.ts";
import { ask, useEngine } from "../state/engine.ts";
import { preferences } from "../state/preferences.ts";
import { takesWholePane, useWorkspace } from "../state/workspace.ts";
import { NoticeList } from "../widgets/NoticeList.tsx";
import { DropZone } from "./DropZone.tsx";
import { ResultsPane } from "./ResultsPane.tsx";
import { StatusBar } from "./StatusBar.tsx";
import { usePanels } from "./use-panels.ts";
import { useRuleTools } from "./rule-tools.ts";
import { Welcome } from "./Welcome.tsx";
import "./app.css";

/** As on a laptop at 200%. The panes then follow one another down the page. */
const NARROW = matchMedia("(max-width: 800px)");

function onResize(listener: () => void): () => void {
  NARROW.addEventListener("change", listener);
  return () => NARROW.removeEventListener("change", listener);
}

export function App(): ReactNode {
  const opening = useWorkspace((state) => state.opening);
  const hasTools = useRuleTools();
  const isInspected = useWorkspace(
    ({ resultsTab, match, inspectorTab }) =>
      !takesWholePane(resultsTab) &&
      (hasTools || match !== undefined || inspectorTab === "why-not"),
  );
  // With no term, that pane says how to start.
  const hasProblems = useEngine(({ compiled, analysed }) =>
    Boolean(
      compiled?.diagnostics[0] ?? analysed?.summary.shortfalls[0] ?? analysed?.summary.terms === 0,
    ),
  );
  const isNarrow = useSyncExternalStore(onResize, () => NARROW.matches);
  const { panels } = usePanels();
  const blank = <div className="pane" />;
  const editor = panels ? <panels.EditorPane /> : blank;
  const about = (hasTools || hasProblems) && (panels ? <panels.GrammarPane /> : blank);
  const inspector = isInspected && (panels ? <panels.Inspector /> : blank);
  useFirstMatch();

  return (
    <div className="app">
      {panels ? <panels.TopBar /> : <header className="top-bar" />}
      <Welcome />
      {isNarrow ? (
        <main key={opening} className="stacked">
          <ResultsPane />
          {inspector}
          {editor}
          {about}
        </main>
      ) : (
        <main key={opening}>
          <Split
            id="columns"
            mode={hasTools ? "" : " plain"}
            orientation="horizontal"
            share={hasTools ? 46 : 28}
            label={t`Resize the grammar and the results`}
          >
            <Split id="grammar" orientation="vertical" share={66} label={t`Resize the editor`}>
              {editor}
              {about}
            </Split>
            <Split id="results" orientation="vertical" share={66} label={t`Resize the results`}>
              <ResultsPane />
              {inspector}
            </Split>
          </Split>
        </main>
      )}
      <StatusBar />
      {panels && <panels.Overlays />}
      <NoticeList />
      <DropZone />
    </div>
  );
}

interface SplitProps {
  id: string;
  /** Each has its own sizes. */
  mode?: string;
  orientation: "horizontal" | "vertical";
  /** The first pane's share, in per cent, until the user sets another. */
  share: number;
  label: string;
  children: [ReactNode, ReactNode];
}

function Split({
  id,
  mode = "",
  orientation,
  share,
  label,
  children: [first, second],
}: SplitProps): ReactNode {
  const panelIds = [`${id}-first`, ...(second ? [`${id}-second`] : [])];
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({
    id: id + mode,
    panelIds,
    storage: preferences,
  });
  // A damaged preference could leave a pane with no size, and no way to give it one.
  const usable = panelIds.every((panel) => (defaultLayout?.[panel] ?? 0) > 0);
  const group = useGroupRef();
  const shown = useRef(mode);
  // The panes are resized and not made again, since one may be being typed in.
  useEffect(() => {
    if (shown.current === mode) return;
    shown.current = mode;
    group.current?.setLayout(
      usable ? defaultLayout! : { [panelIds[0]!]: share, [panelIds[1]!]: 100 - share },
    );
  });
  return (
    <Group
      groupRef={group}
      orientation={orientation}
      defaultLayout={usable ? defaultLayout : undefined}
      onLayoutChanged={onLayoutChanged}
    >
      <Panel id={panelIds[0]} defaultSize={`${share}%`} minSize="15%">
        {first}
      </Panel>
      {second && <Separator className="separator" aria-label={label} />}
      {second && (
        <Panel id={panelIds[1]} defaultSize={`${100 - share}%`} minSize={31}>
          {second}
        </Panel>
      )}
    </Group>
  );
}

/** Selects a match when a project's first results come, so that a newcomer sees a tree at once. */
function useFirstMatch(): void {
  const hasResults = useEngine((state) => state.analysed?.revision !== undefined);
  useEffect(() => {
    const { document, match } = useWorkspace.getState();
    if (!hasResults || document === undefined || match) return;
    void ask("firstMatch", document).then((reply) =>
      useWorkspace.setState((state) => ({ match: state.match ?? reply?.value })),
    );
  }, [hasResults]);
}
