import { Bug, Wrench } from "lucide-react";
import type { ReactNode } from "react";
import type { Explanation, Question } from "../../project/views/why-not.ts";
import { t } from "../../text/messages/messages.ts";
import { Readings } from "../corpus/Readings.tsx";
import { isFresh, useEngine } from "../state/engine.ts";
import { useView } from "../state/use-view.ts";
import { applyEdits, debug, revealSource, useWorkspace } from "../state/workspace.ts";
import { IconButton } from "../widgets/controls.tsx";
import { RulePicker } from "../widgets/RulePicker.tsx";
import "./why-not.css";

export function WhyNot(): ReactNode {
  const question = useWorkspace((state) => state.question);
  const answer = useView("explanation", question.text.trim() === "" ? undefined : [question]);
  const amend = (change: Partial<Question>): void =>
    useWorkspace.setState({ question: { ...question, ...change } });
  const explanation = answer?.value;
  return (
    <>
      <div className="bar">
        <input
          className="grow"
          aria-label={t`Words`}
          placeholder={t`Words that should match`}
          spellCheck={false}
          value={question.text}
          onChange={(event) => amend({ text: event.target.value, place: undefined })}
        />
        <RulePicker
          label={t`Term`}
          placeholder={t`Any term`}
          value={question.term}
          onChange={(term) => amend({ term })}
        />
      </div>
      {!explanation && (
        <p className="empty">{t`Select words in the corpus, or type them above, to see what stops the closest terms.`}</p>
      )}
      {explanation?.problem && <p className="empty">{explanation.problem}</p>}
      {explanation && !explanation.problem && (
        <div className="scroll">
          {explanation.attempts.length === 0 && (
            <p className="caption">{t`No term of the grammar has any of these words.`}</p>
          )}
          <ol className="attempts" aria-label={t`Closest attempts`}>
            {explanation.attempts.map((attempt, i) => (
              <Attempt key={i} text={question.text} {...attempt} />
            ))}
          </ol>
          <details className="caption">
            <summary>{t`How these words are read`}</summary>
            <Readings words={explanation.words} />
          </details>
        </div>
      )}
    </>
  );
}

function Attempt({
  text,
  term,
  via,
  read,
  reasons,
}: Explanation["attempts"][number] & { text: string }): ReactNode {
  const fresh = useEngine(isFresh);
  return (
    <li>
      <div className="inline">
        <span className="grow">
          <b className="term">&lt;{term}&gt;</b> {via.length > 0 && t`by ${via.join(", ")} `}
          {reasons.length === 0 ? (
            <span className="pill good">{t`matches these words`}</span>
          ) : (
            read && <small>{t`reads “${read}”`}</small>
          )}
        </span>
        <IconButton
          icon={Bug}
          title={t`Debug ${term}`}
          onClick={() => debug({ rule: term, text })}
        />
      </div>
      {reasons.map(({ message, span, fixes }, i) => (
        <div key={i} className="reason">
          {span ? (
            <button className="plain" onClick={() => revealSource(span)}>
              {message}
            </button>
          ) : (
            <span>{message}</span>
          )}
          {fixes.map(({ title, edits }) => (
            <button key={title} disabled={!fresh} onClick={() => applyEdits(edits)}>
              <Wrench size={12} aria-hidden /> {title}
            </button>
          ))}
        </div>
      ))}
    </li>
  );
}
