import type { ReactNode } from "react";
import { create } from "zustand";
import type { Method } from "../../compounds/lexicalise/lexicalise.ts";
import type { LoadQuery, Loads } from "../../project/views/lexicalisation.ts";
import { t } from "../../text/messages/messages.ts";
import { useView } from "../state/use-view.ts";
import { Select } from "../widgets/controls.tsx";
import { count, figure } from "../widgets/words.ts";
import { AttachedRules } from "./AttachedRules.tsx";
import { LoadChart } from "./LoadChart.tsx";
import { Pager } from "./Pager.tsx";
import "./lexicalisation.css";

interface Choices extends LoadQuery {
  search: string;
  page: number;
  /** The word whose rules are listed; null lists the unattached rules. */
  selected?: string | null;
}

/** Kept outside the panel, so that they outlast a visit to another tab. */
const useChoices = create<Choices>(() => ({ method: 1, weighted: false, search: "", page: 0 }));

const choose = (change: Partial<Choices>): void => useChoices.setState({ page: 0, ...change });
const selectWord = (selected: string | null): void => useChoices.setState({ selected });

export function Lexicalisation(): ReactNode {
  const { method, weighted, search, page } = useChoices();
  const answer = useView("wordLoads", [{ method, weighted }, search, page]);
  return (
    <>
      <div className="bar wrap">
        <Select<`${Method}`>
          label={t`Method`}
          value={`${method}`}
          options={[
            ["1", t`Variant 1: lightest first`],
            ["2", t`Variant 2: with quicksort`],
            ["3", t`Variant 3: heaviest first`],
            ["exact", t`Exact search`],
          ]}
          onChange={(value) =>
            choose({ method: value === "exact" ? value : (Number(value) as Method) })
          }
        />
        <label className="inline">
          <input
            type="checkbox"
            checked={weighted}
            onChange={(event) => choose({ weighted: event.target.checked })}
          />
          {t`Weight by frequency`}
        </label>
        <input
          className="grow"
          type="search"
          size={10}
          aria-label={t`Find a word`}
          placeholder={t`Find a word`}
          value={search}
          onChange={(event) => choose({ search: event.target.value })}
        />
      </div>
      {!answer ? (
        <p className="empty">{t`The chart appears once the rules are attached.`}</p>
      ) : "refusal" in answer.value ? (
        <p
          className="empty"
          role="alert"
        >{t`Choose a variant instead: ${answer.value.refusal}.`}</p>
      ) : (
        <Attachment loads={answer.value} query={answer.args[0]} />
      )}
    </>
  );
}

function Attachment({ loads, query }: { loads: Loads; query: LoadQuery }): ReactNode {
  const selected = useChoices((state) => state.selected);
  const { threshold, lowerBound, attached, unattached, words, bars } = loads;
  return (
    <>
      <div className="bar wrap">
        <span
          className="grow"
          role="status"
          aria-label={t`Attachment`}
        >{t`Threshold ${figure(threshold)}, lower bound ${figure(lowerBound)}: ${count(attached, t`rule`, t`rules`)} on ${count(words, t`word`, t`words`)}`}</span>
        {unattached > 0 && (
          <button
            aria-pressed={selected === null}
            onClick={() => selectWord(null)}
          >{t`${figure(unattached)} unattached`}</button>
        )}
        <Pager page={bars} noun={t`words`} onTurn={(page) => choose({ page })} />
      </div>
      <div className="loads">
        <div key={bars.number} className="scroll">
          {bars.total > 0 ? (
            <LoadChart loads={loads} selected={selected} onSelect={selectWord} />
          ) : (
            <p className="empty">
              {t`No`} {words > 0 && t`such `}
              {t`word has a rule attached.`}
            </p>
          )}
        </div>
        <div className="attached">
          {selected === undefined ? (
            <p className="empty">{t`Each rule is attached to one of its words. Select a bar to list them.`}</p>
          ) : (
            <AttachedRules key={selected} query={query} word={selected} />
          )}
        </div>
      </div>
    </>
  );
}
