import { Check, X } from "lucide-react";
import type { ReactNode } from "react";
import { kindOf } from "../../project/kinds/registry.ts";
import { t } from "../../text/messages/messages.ts";
import { useEngine } from "../state/engine.ts";
import { askWhyNot, debug, revealSource } from "../state/workspace.ts";

export function Examples(): ReactNode {
  const results = useEngine((state) => state.examples) ?? [];
  if (results.length === 0) {
    return (
      <p className="empty">{t`No examples yet. Select a match and mark it as right or wrong: it is then checked on every edit.`}</p>
    );
  }
  return (
    <ul className="rows" aria-label={t`Examples`}>
      {results
        .toSorted((a, b) => Number(a.passed) - Number(b.passed))
        .map(({ example: { accept, rule, text, range, span }, passed, reason }) => {
          const { start, end } = range ?? { start: 0, end: text.length };
          const words = text.slice(start, end);
          const debuggable = !passed && kindOf(span.file) === undefined;
          return (
            <li key={`${span.file} ${span.from}`}>
              {passed ? (
                <Check className="good" size={14} aria-label={t`Passes`} />
              ) : (
                <X className="error" size={14} aria-label={t`Fails`} />
              )}
              <button className="plain" onClick={() => revealSource(span)}>
                <span className="term">&lt;{rule}&gt;</span> {accept ? t`accepts` : t`rejects`}{" "}
                {text.slice(0, start)}
                <b>{words}</b>
                {text.slice(end)} {!passed && <span className="error">— {reason}</span>}
              </button>
              {debuggable && accept && (
                <button
                  onClick={() => askWhyNot({ text: words, term: rule })}
                >{t`Why not?`}</button>
              )}
              {debuggable && <button onClick={() => debug({ rule, text })}>{t`Debug`}</button>}
            </li>
          );
        })}
    </ul>
  );
}
