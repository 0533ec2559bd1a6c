import { type ReactNode, useState } from "react";
import { revealSource } from "../../state/workspace.ts";
import { Switch, Turner } from "../controls.tsx";
import { Forest } from "../Forest.tsx";
import { Work } from "../Work.tsx";
import { useView } from "./client.ts";
import { useTermField } from "./TermField.tsx";

export function Steps(): ReactNode {
  const [text, field] = useTermField();
  const [toKey, setToKey] = useState(false);
  const [asked, setAsked] = useState(0);
  const answer = useView("stepsView", text.trim() ? [text, toKey] : undefined);
  const { targets = [], causes = [], changes = [], key, fault } = answer.value ?? {};
  const index = Math.min(asked, changes.length - 1);
  const change = changes[index];
  return (
    <>
      <div className="bar">
        {field}
        <Switch label="to the key" on={toKey} onChange={setToKey} />
      </div>
      <Work label="The transfer" answer={answer} />
      <p className="caption" role="status" aria-label="Targets">
        <b>{targets[0]}</b>
        {targets.slice(1).map((target) => ` · ${target}`)}
        {causes.length > 0 && (
          <span className={targets.length === 0 ? "error" : undefined}> ({causes.join("; ")})</span>
        )}
        {fault && (
          <button className="plain error" onClick={() => revealSource(fault.span)}>
            {fault.message}
          </button>
        )}
      </p>
      {key && <p className="caption">Key: {key}</p>}
      {change && (
        <>
          <div className="scroll sides" tabIndex={0}>
            {(["before", "after"] as const).map((side) => (
              <div key={side}>
                <p className="caption">{side === "before" ? "Before" : "After"}</p>
                <Forest label={`Tree ${side}`} sketches={change[side]} />
              </div>
            ))}
          </div>
          <p className="caption" role="status" aria-label="Step">
            {change.rule ? (
              <>
                Stage {change.stage}, rule{" "}
                <button
                  className="plain term"
                  onClick={() => revealSource(change.rule!.span, false)}
                >
                  {change.rule.name}
                </button>
                . Node 0 is the pivot.
              </>
            ) : (
              "The glossary translates each word."
            )}
          </p>
          <div className="bar foot">
            <Turner noun="step" index={index} length={changes.length} slider onChange={setAsked} />
          </div>
        </>
      )}
    </>
  );
}
