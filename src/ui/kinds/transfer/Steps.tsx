import { type ReactNode, useState } from "react";
import { named, t } from "../../../text/messages/messages.ts";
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
        <Switch label={t`to the key`} on={toKey} onChange={setToKey} />
      </div>
      <Work label={t`The transfer`} answer={answer} />
      <p className="caption" role="status" aria-label={t`Targets`}>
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
      {key && <p className="caption">{t`Key: ${key}`}</p>}
      {change && (
        <>
          <div className="scroll sides" tabIndex={0}>
            {(["before", "after"] as const).map((side) => (
              <div key={side}>
                <p className="caption">{side === "before" ? t`Before` : t`After`}</p>
                <Forest label={t`Tree ${named(side)}`} sketches={change[side]} />
              </div>
            ))}
          </div>
          <p className="caption" role="status" aria-label={t`Step`}>
            {change.rule ? (
              <>
                {t`Stage ${change.stage}, rule`}{" "}
                <button
                  className="plain term"
                  onClick={() => revealSource(change.rule!.span, false)}
                >
                  {change.rule.name}
                </button>
                {t`. Node 0 is the pivot.`}
              </>
            ) : (
              t`The glossary translates each word.`
            )}
          </p>
          <div className="bar foot">
            <Turner
              noun={t`step`}
              index={index}
              length={changes.length}
              slider
              onChange={setAsked}
            />
          </div>
        </>
      )}
    </>
  );
}
