import type { ReactNode } from "react";
import { describe } from "../../compounds/diagnostic.ts";
import { useEngine } from "../state/engine.ts";
import { revealSource } from "../state/workspace.ts";

export function Problems(): ReactNode {
  const diagnostics = useEngine((state) => state.compiled?.diagnostics);
  if (!diagnostics?.length) return <p className="empty">No problems in the grammar.</p>;
  return (
    <ul className="rows" aria-label="Problems">
      {diagnostics.map((diagnostic, i) => (
        <li key={i}>
          <button className="plain" onClick={() => revealSource(diagnostic.span)}>
            <b className={diagnostic.severity}>{diagnostic.severity}</b> {describe(diagnostic)}
          </button>
        </li>
      ))}
    </ul>
  );
}
