import type { ReactNode } from "react";
import { t } from "../../text/messages/messages.ts";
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
        aria-label={t`Analysis`}
        aria-busy={working}
        className={failure || broken ? "error" : undefined}
      >
        {describe(engine)}
      </span>
      {slow && (
        <>
          <progress aria-label={t`Progress of the analysis`} value={progress} />
          <button onClick={cancelAnalysis}>{t`Cancel`}</button>
        </>
      )}
      {(held || failure) && <button onClick={restart}>{t`Analyse again`}</button>}
      <SaveStatus />
    </footer>
  );
}

function describe({ failure, compiled, analysed, held }: EngineState): string {
  const results =
    analysed?.revision === undefined
      ? t`nothing has been searched for`
      : t`the results are out of date`;
  if (failure) return `${failure}; ${results}`;
  if (compiled?.ok === false) return t`The grammar did not compile; ${results}`;
  if (held) return t`Analysis cancelled; ${results}`;
  if (analysed?.revision === undefined) return t`Analysing…`;
  const { matches, variants, terms, graphs, documents, shortfalls } = analysed.summary;
  const tokens = documents.reduce((sum, document) => sum + document.tokens, 0);
  const partial = shortfalls[0] ? t` · partial: <${shortfalls[0].term}> hit a limit` : "";
  return t`${count(matches, t`match`, t`matches`)}, ${figure(variants)} of them variants · ${count(terms, t`term`, t`terms`)}${graphs > 0 ? t` and ${count(graphs, t`graph`, t`graphs`)}` : ""} · ${count(tokens, t`token`, t`tokens`)}${partial}`;
}
