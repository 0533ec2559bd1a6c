import type { ReactNode } from "react";
import { cancelAnalysis, type EngineState, isFresh, restart, useEngine } from "../state/engine.ts";
import { count, figure } from "../widgets/words.ts";
import { SaveStatus } from "./SaveStatus.tsx";
import { useLasting } from "./use-lasting.ts";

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
  return `${count(matches, "match", "matches")}, ${figure(variants)} of them variants · ${count(terms, "term", "terms")}${graphs > 0 ? ` and ${count(graphs, "graph", "graphs")}` : ""} · ${count(tokens, "token", "tokens")}${partial}`;
}
