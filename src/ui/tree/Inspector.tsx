import { Bug, Check, Ellipsis, X } from "lucide-react";
import { lazy, type ReactNode, Suspense } from "react";
import { t } from "../../text/messages/messages.ts";
import { ASIDE_DELAY, useView } from "../state/use-view.ts";
import { type InspectorTab, useWorkspace } from "../state/workspace.ts";
import { WhyNot } from "../why-not/WhyNot.tsx";
import { IconButton, Menu, TabbedPane } from "../widgets/controls.tsx";
import { attempt } from "../widgets/notices.ts";
import { MATCH_ACTIONS } from "./match-actions.ts";
import { ParseTree } from "./ParseTree.tsx";

const Dependencies = lazy(() => import("./Dependencies.tsx"));

const TABS: { id: InspectorTab; title: string }[] = [
  { id: "match", title: t`Match` },
  { id: "dependencies", title: t`Heads` },
  { id: "why-not", title: t`Why not?` },
];

export function Inspector(): ReactNode {
  const tab = useWorkspace((state) => state.inspectorTab);
  const id = useWorkspace((state) => state.match);
  const answer = useView("matchDetails", id && tab !== "why-not" ? [id] : undefined, ASIDE_DELAY);
  const { accept, reject, debug, ...others } = MATCH_ACTIONS;
  const tools = answer?.value && (
    <>
      <button title={t`Add it to the grammar as an example`} onClick={() => attempt(accept.run)}>
        <Check className="good" size={14} aria-hidden /> {accept.title}
      </button>
      <button
        title={t`Add it to the grammar as a counter-example`}
        onClick={() => attempt(reject.run)}
      >
        <X className="error" size={14} aria-hidden /> {reject.title}
      </button>
      <IconButton icon={Bug} title={debug.title} onClick={() => attempt(debug.run)} />
      <Menu icon={Ellipsis} title={t`More on this match`} actions={Object.values(others)} />
    </>
  );

  let content = (
    <p className="empty">{t`Click a highlighted term to see how it was analysed. Select any other words to ask why they do not match.`}</p>
  );
  if (tab === "why-not") content = <WhyNot />;
  else if (answer?.value && tab === "dependencies")
    content = (
      <Suspense>
        <Dependencies details={answer.value} />
      </Suspense>
    );
  else if (answer?.value)
    content = (
      <>
        {answer.value.match.advice && <p className="caption error">{answer.value.match.advice}</p>}
        <div className="tree-frame">
          {" "}
          <ParseTree tree={answer.value.tree} />{" "}
        </div>
      </>
    );
  else if (answer)
    content = (
      <p className="empty">{t`<${answer.args[0].term}> no longer matches the selected words.`}</p>
    );
  return (
    <TabbedPane
      title={t`Inspector`}
      tabs={TABS}
      value={tab}
      onChange={(inspectorTab) => useWorkspace.setState({ inspectorTab })}
      tools={tools}
    >
      {content}
    </TabbedPane>
  );
}
