import type { ReactNode } from "react";
import type { Family } from "../../project/views/variation.ts";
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
            ? "The kinds of variant to look for."
            : "The grammar has no metarule. A term list brings the built-in ones."}
        </span>
        <button onClick={() => attempt(readMetagrammar)}>Read the metagrammar</button>
      </p>
      <ul className="variation" aria-label="Families of variants">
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
        {title || "without a title"}{" "}
        <small>
          {relations.join(", ")} · {on ? count(matches, "match", "matches") : "off"}
        </small>
      </label>
      <details>
        <summary>{count(metarules.length, "metarule", "metarules")}</summary>
        {metarules.map(({ label, left, right, origin, span }, i) => (
          <button key={i} className="plain" onClick={() => revealSource(span)}>
            <span>
              <b>{label}</b> {origin && <small>derived by {origin} </small>}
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
