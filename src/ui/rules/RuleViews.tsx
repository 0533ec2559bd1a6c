import type { ReactNode } from "react";
import type { Application } from "../../project/views/rule.ts";
import { named, t } from "../../text/messages/messages.ts";
import { append } from "../../text/multimap.ts";
import { useView } from "../state/use-view.ts";
import { revealSource, showConcordance, useWorkspace } from "../state/workspace.ts";
import { OutlineTree } from "../tree/OutlineTree.tsx";
import { count } from "../widgets/words.ts";

const NO_RULE = <p className="empty">{t`Put the cursor in a rule.`}</p>;
const MARKS = { "+": t`accepted`, "?": t`doubtful`, "-": t`refused` };

/** The rule under the editor's cursor. */
function useRule(): string | undefined {
  const file = useWorkspace((state) => state.file);
  const cursor = useWorkspace((state) => state.cursor);
  return useView("ruleAt", file === undefined ? undefined : [file, cursor])?.value;
}

export function Forms(): ReactNode {
  const name = useRule();
  const answer = useView("generatedForms", name === undefined ? undefined : [name]);
  if (!answer?.value) return NO_RULE;
  const { forms, shortfall } = answer.value;
  const families = new Map<string, string[]>();
  for (const { text, via, doubtful } of forms.toSorted(
    (a, b) =>
      Number(a.via.length > 0) - Number(b.via.length > 0) ||
      a.via.join().localeCompare(b.via.join(), "en", { numeric: true }) ||
      a.text.length - b.text.length,
  )) {
    const label = (via.join(", ") || t`base form`) + (doubtful ? ` (${t`doubtful`})` : "");
    append(families, label, text);
  }
  return (
    <div className="scroll" role="region" aria-label={t`Generated forms`} tabIndex={0}>
      <p className="caption">
        <span className="term">&lt;{answer.args[0]}&gt;</span> {t`has`} {shortfall && t`over `}
        {t`${count(forms.length, t`form`, t`forms`)}. A capital such as A stands for any word of that category.`}
      </p>
      <dl className="forms">
        {[...families].map(([label, texts]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              {texts.map((text) => (
                <span key={text}>{text}</span>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

export function Metarules(): ReactNode {
  const name = useRule();
  const answer = useView("applications", name === undefined ? undefined : [name]);
  if (!answer) return NO_RULE;
  const [term] = answer.args;
  if (answer.value.length === 0)
    return <p className="empty">{t`<${term}> has no row, so no metarule applies to it.`}</p>;
  return (
    <div className="scroll">
      <p className="caption">
        {t`What each metarule of its table makes of`} <span className="term">&lt;{term}&gt;</span>
      </p>
      {answer.value.map((application) => (
        <Applied
          key={`${application.span.file} ${application.span.from}`}
          term={term}
          {...application}
        />
      ))}
    </div>
  );
}

function Applied({
  term,
  label,
  title,
  mark,
  off,
  origin,
  span,
  matches,
  left,
  misfit,
  bindings,
  derived,
}: Application & { term: string }): ReactNode {
  return (
    <article className="application" aria-label={label}>
      <header className="inline">
        <button className="plain" onClick={() => revealSource(span)}>
          <b>{label}</b> {title && named(title)}
        </button>
        <span className={mark === "+" && !off ? "pill good" : "pill"}>
          {off ? t`switched off` : mark ? MARKS[mark] : t`not in the row`}
        </span>
        {origin && (
          <small>
            {t`derived by ${origin.by}:`} <code>-&gt; {origin.right}</code>
          </small>
        )}
        {matches > 0 && (
          <button onClick={() => showConcordance({ term, metarule: label })}>
            {count(matches, t`match`, t`matches`)}
          </button>
        )}
      </header>
      <OutlineTree outline={left} label={t`Left tree of ${label}`} />
      {misfit ? (
        <p>{t`It does not fit: ${misfit}.`}</p>
      ) : (
        <div>
          <ul aria-label={t`Bindings`}>
            {bindings?.map(([variable, value]) => (
              <li key={variable}>
                <code>
                  {variable} = {value}
                </code>
              </li>
            ))}
          </ul>
          <code className="derived">-&gt; {derived}</code>
        </div>
      )}
    </article>
  );
}
