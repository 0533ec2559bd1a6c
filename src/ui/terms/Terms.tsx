import { FilePen } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { TermQuery, TermRow } from "../../project/views/terms.ts";
import { named, t } from "../../text/messages/messages.ts";
import { isFresh, useEngine } from "../state/engine.ts";
import { useView } from "../state/use-view.ts";
import { useRowWindow } from "../state/use-window.ts";
import { revealSource, showConcordance } from "../state/workspace.ts";
import { IconButton, Menu, Select } from "../widgets/controls.tsx";
import { attempt } from "../widgets/notices.ts";
import { count, figure } from "../widgets/words.ts";
import { openAsRule, TERM_EXPORTS } from "./actions.ts";
import { Start } from "./Start.tsx";
import "./terms.css";

const ROW_HEIGHT = 40;

export function Terms(): ReactNode {
  const [query, setQuery] = useState<TermQuery>({ search: "", literal: false, sort: "list" });
  const [length, setLength] = useState(0);
  const { scroller, shown, above, below, first, last } = useRowWindow(length, ROW_HEIGHT);
  const answer = useView("termRows", [query, first, last]);
  if ((answer?.value.length ?? 0) !== length) setLength(answer?.value.length ?? 0);
  if (!answer) return null;
  const { total, literal, rows } = answer.value;
  if (total === 0) return <Start />;

  return (
    <>
      <div className="bar wrap">
        <input
          className="grow"
          type="search"
          aria-label={t`Search terms`}
          placeholder={t`Search ${count(total, t`term`, t`terms`)}`}
          value={query.search}
          onChange={(event) => setQuery({ ...query, search: event.target.value })}
        />
        <label className="inline" title={t`They fit no structure, so they have no variants`}>
          <input
            type="checkbox"
            checked={query.literal}
            onChange={(event) => setQuery({ ...query, literal: event.target.checked })}
          />
          {t`Matched literally (${figure(literal)})`}
        </label>
        <Select<TermQuery["sort"]>
          label={t`Order of terms`}
          value={query.sort}
          options={[
            ["list", t`As listed`],
            ["matches", t`Most matches`],
          ]}
          onChange={(sort) => setQuery({ ...query, sort })}
        />
        <Menu title={t`Export terms`} actions={TERM_EXPORTS} />
      </div>
      <div className="scroll" ref={scroller}>
        <table className="terms" aria-label={t`Terms`} aria-rowcount={length + 1}>
          <thead>
            <tr>
              {[
                t`Term and structure`,
                t`Head`,
                t`Table`,
                t`Nesting`,
                t`Matches`,
                t`Concept`,
                t`Rule`,
              ].map((name) => (
                <th key={name}>{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            <tr aria-hidden style={{ height: above }} />
            {shown.map((index) => {
              const row = rows[index - answer.args[1]];
              return (
                <tr key={index} aria-rowindex={index + 2} style={{ height: ROW_HEIGHT }}>
                  {row && <Cells {...row} />}
                </tr>
              );
            })}
            <tr aria-hidden style={{ height: below }} />
          </tbody>
        </table>
        {length === 0 && <p className="empty">{t`No term fits this search.`}</p>}
      </div>
    </>
  );
}

function Cells({ name, span, matches, concept, table, listed }: TermRow): ReactNode {
  const fresh = useEngine(isFresh);
  const unknown = listed?.unknown.length
    ? t` (not in the lexicon: ${listed.unknown.join(", ")})`
    : "";
  const structure = [listed?.status, listed ? listed.structure + unknown : t`written as a rule`]
    .filter(Boolean)
    .join(" · ");
  return (
    <>
      <th scope="row">
        <button className="plain" title={name} onClick={() => revealSource(span)}>
          {name}
        </button>
        <small title={structure}>{structure}</small>
      </th>
      <td>{listed?.head}</td>
      <td>{table ?? (listed && t`literal`)}</td>
      <td title={named(listed?.nesting ?? "")}>{named(listed?.nesting ?? "")}</td>
      <td>
        <button
          className="plain"
          aria-label={t`${count(matches, t`match`, t`matches`)} of ${name}`}
          onClick={() => showConcordance({ term: name })}
        >
          {figure(matches)}
        </button>
      </td>
      <td>
        {concept && (
          <button
            className="plain"
            title={concept.title}
            aria-label={t`${count(concept.matches, t`match`, t`matches`)} of the concept ${concept.name}`}
            onClick={() => showConcordance({ concept: concept.title })}
          >
            {figure(concept.matches)}
          </button>
        )}
      </td>
      <td>
        {" "}
        {listed && (
          <IconButton
            icon={FilePen}
            title={t`Open as rule: ${name}`}
            disabled={!fresh}
            onClick={() => attempt(() => openAsRule(name))}
          />
        )}
      </td>
    </>
  );
}
