import { CircleX, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { kindOf } from "../../project/kinds/registry.ts";
import { t } from "../../text/messages/messages.ts";
import { useEngine } from "../state/engine.ts";
import { applyEdits, revealSource, revealText, useWorkspace } from "../state/workspace.ts";
import { Start } from "../terms/Start.tsx";
import { figure } from "../widgets/words.ts";

const MOST_SHOWN = 200;

export function Problems(): ReactNode {
  const compiled = useEngine((state) => state.compiled);
  const current = useEngine((state) => state.compiled?.revision === state.revision);
  const shortfalls = useEngine((state) => state.analysed?.summary.shortfalls) ?? [];
  const termless = useEngine((state) => state.analysed?.summary.terms === 0);
  const hasOthers = useWorkspace((state) => state.project?.files.some(({ path }) => kindOf(path)));
  if (!compiled) return null;
  const diagnostics = compiled.diagnostics.toSorted((a, b) => a.severity.localeCompare(b.severity));
  if (termless && !hasOthers && diagnostics.length === 0) return <Start />;
  if (diagnostics.length + shortfalls.length === 0)
    return (
      <p className="empty">{t`No problems in the grammar. Edit a rule: Changes lists the matches that you gain and lose.`}</p>
    );
  return (
    <ul className="rows" aria-label={t`Problems`}>
      {diagnostics.slice(0, MOST_SHOWN).map(({ severity, message, span, line, suggestions }, i) => (
        <li key={i}>
          {severity === "error" ? (
            <CircleX className="error" size={14} aria-label={t`Error`} />
          ) : (
            <TriangleAlert className="warning" size={14} aria-label={t`Warning`} />
          )}
          <button className="plain" onClick={() => revealSource(span)}>
            {message}{" "}
            <small>
              {span.file}:{line}
            </small>
          </button>
          {suggestions.map((insert) => (
            <button
              key={insert}
              disabled={!current}
              onClick={() => applyEdits([{ ...span, insert }])}
            >
              {span.from === span.to ? t`Insert` : t`Change to`} {insert}
            </button>
          ))}
        </li>
      ))}
      {diagnostics.length > MOST_SHOWN && (
        <li>{t`… and ${figure(diagnostics.length - MOST_SHOWN)} more`}</li>
      )}
      {shortfalls.slice(0, MOST_SHOWN).map(({ document, start, message }, i) => (
        <li key={`partial ${i}`}>
          <TriangleAlert className="warning" size={14} aria-label={t`Partial result`} />
          <button className="plain" onClick={() => revealText({ document, start, end: start })}>
            {message} <small>{document}</small>
          </button>
        </li>
      ))}
    </ul>
  );
}
