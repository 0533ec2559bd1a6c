import type { ReactNode } from "react";
import type { Family } from "../../project/views/variation.ts";
import { named, t } from "../../text/messages/messages.ts";
import { useView } from "../state/use-view.ts";
import { revealSource } from "../state/workspace.ts";
import { attempt } from "../widgets/notices.ts";
import { count } from "../widgets/words.ts";
import { readMetagrammar, switchFamily } from "./actions.ts";
import "./terms.css";

/** A switch for each family of metarules. */
export function Variation(): ReactNode {
  const families = useView("variation", [])?.value;
  if (!families) return null;
  return (
    <div className="scroll">
      <p className="caption inline">
        <span className="grow">
          {families.length > 0
            ? t`The kinds of variant to look for.`
            : t`The grammar has no metarule. A term list brings the built-in ones.`}
        </span>
        <button onClick={() => attempt(readMetagrammar)}>{t`Read the metagrammar`}</button>
      </p>
      <ul className="variation" aria-label={t`Families of variants`}>
        {families.map((family) => (
          <Switch key={family.title} {...family} />
        ))}
      </ul>
    </div>
  );
}

function Switch({ title, on, matches, metarules, relations }: Family): ReactNode {
  return (
    <li>
      <label className="inline">
        <input
          type="checkbox"
          checked={on}
          disabled={title === ""}
          onChange={() => attempt(() => switchFamily(title, !on))}
        />
        {named(title) || t`without a title`}{" "}
        <small>
          {relations.map(named).join(", ")} · {on ? count(matches, t`match`, t`matches`) : t`off`}
        </small>
      </label>
      <details>
        <summary>{count(metarules.length, t`metarule`, t`metarules`)}</summary>
        {metarules.map(({ label, left, right, origin, span }, i) => (
          <button key={i} className="plain" onClick={() => revealSource(span)}>
            <span>
              <b>{label}</b> {origin && <small>{t`derived by ${origin}`} </small>}
              <code>
                {left} -&gt; {right}
              </code>
            </span>
          </button>
        ))}
      </details>
    </li>
  );
}
