import { Check, TriangleAlert } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { exportProject } from "../projects/actions.ts";
import { cancelAnalysis, type EngineState, isFresh, restart, useEngine } from "../state/engine.ts";
import { useWorkspace } from "../state/workspace.ts";
import { save, useSaveState } from "../storage/autosave.ts";
import { attempt } from "../widgets/notices.ts";
import { count, figure } from "../widgets/words.ts";

/** Work that is done within this many milliseconds is not worth announcing. */
const NOTICEABLE = 300;

export function StatusBar(): ReactNode {
  const engine = useEngine();
  const { held, failure, progress, compiled, revision } = engine;
  const broken = compiled?.ok === false && compiled.revision === revision;
  const working = !isFresh(engine) && !held && !failure && !broken;
  const slow = useLasting(working);
  return (
    <footer className="status-bar">
      <span
        role="status"
        aria-label="Analysis"
        aria-busy={working}
        className={failure || broken ? "error" : undefined}
      >
        {describe(engine)}
      </span>
      {slow && (
        <>
          <progress aria-label="Progress of the analysis" value={progress} />
          <button onClick={cancelAnalysis}>Cancel</button>
        </>
      )}
      {(held || failure) && <button onClick={restart}>Analyse again</button>}
      <SaveStatus />
    </footer>
  );
}

function describe({ failure, compiled, analysed, held }: EngineState): string {
  const results =
    analysed?.revision === undefined
      ? "nothing has been searched for"
      : "the results are out of date";
  if (failure) return `${failure}; ${results}`;
  if (compiled?.ok === false) return `The grammar did not compile; ${results}`;
  if (held) return `Analysis cancelled; ${results}`;
  if (analysed?.revision === undefined) return "Analysing…";
  const { matches, variants, terms, graphs, documents, shortfalls } = analysed.summary;
  const tokens = documents.reduce((sum, document) => sum + document.tokens, 0);
  const partial = shortfalls[0] ? ` · partial: <${shortfalls[0].term}> hit a limit` : "";
  return `${count(matches, "match", "matches")}, ${figure(variants)} of them variants · ${count(terms, "term")}${graphs > 0 ? ` and ${count(graphs, "graph")}` : ""} · ${count(tokens, "token")}${partial}`;
}

/** Whether a condition has held for a noticeable time. */
function useLasting(condition: boolean): boolean {
  const [lasted, setLasted] = useState(false);
  useEffect(() => {
    if (!condition) return;
    const timer = setTimeout(() => setLasted(true), NOTICEABLE);
    return () => {
      clearTimeout(timer);
      setLasted(false);
    };
  }, [condition]);
  return condition && lasted;
}

function SaveStatus(): ReactNode {
  const { saved, failure } = useSaveState();
  const upToDate = useWorkspace((state) => state.project === saved?.project);
  const slow = useLasting(!upToDate);
  if (failure && !upToDate) {
    return (
      <span className="saving error" role="alert">
        <TriangleAlert size={13} aria-hidden /> Not saved: {failure}
        <button onClick={() => attempt(save)}>Try again</button>
        <button onClick={() => attempt(exportProject)}>Export the project</button>
      </span>
    );
  }
  return (
    <span className="saving" role="status" aria-label="Saving" aria-busy={!upToDate}>
      {slow || !saved ? (
        "Saving…"
      ) : (
        <>
          <Check size={13} aria-hidden /> Saved in this browser
        </>
      )}
    </span>
  );
}
