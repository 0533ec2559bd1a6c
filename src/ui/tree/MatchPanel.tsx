import { type ReactNode, useRef } from "react";
import { useView } from "../state/use-view.ts";
import { useWorkspace } from "../state/workspace.ts";
import { ParseTree } from "./ParseTree.tsx";

export function MatchPanel(): ReactNode {
  const id = useWorkspace((state) => state.match);
  const answer = useView("matchDetails", id && [id]);
  const svg = useRef<SVGSVGElement>(null);
  if (!id || !answer)
    return <p className="empty">Click a highlighted term to see how it was analysed.</p>;
  if (!answer.value)
    return <p className="empty">&lt;{id.term}&gt; no longer matches the selected words.</p>;
  return (
    <div className="tree-frame">
      <ParseTree tree={answer.value.tree} svg={svg} />
    </div>
  );
}
