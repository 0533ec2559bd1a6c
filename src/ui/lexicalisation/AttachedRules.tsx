import { type ReactNode, useState } from "react";
import type { LoadQuery } from "../../project/views/lexicalisation.ts";
import { t } from "../../text/messages/messages.ts";
import { goToRule } from "../rules/go-to-rule.ts";
import { useView } from "../state/use-view.ts";
import { attempt } from "../widgets/notices.ts";
import { count } from "../widgets/words.ts";
import { Pager } from "./Pager.tsx";

/** The rules attached to a word or, for null, to none. */
export function AttachedRules(props: { query: LoadQuery; word: string | null }): ReactNode {
  const { query, word } = props;
  const [number, setNumber] = useState(0);
  const page = useView("attachedRules", [query, word, number])?.value;
  if (!page) return null;
  const title = word === null ? t`Unattached rules` : t`Rules attached to ${word}`;
  return (
    <>
      <p className="caption">{page.total > 0 ? title : t`${title}: none`}</p>
      <Pager page={page} noun={t`rules`} onTurn={setNumber} />
      <ul key={page.number} className="rows" aria-label={title}>
        {page.rows.map(({ name, size }) => (
          <li key={name}>
            <button className="plain term" onClick={() => attempt(() => goToRule(name))}>
              {name}
            </button>
            <small>{count(size, t`word`, t`words`)}</small>
          </li>
        ))}
      </ul>
    </>
  );
}
