import { ChevronsDownUp, ChevronsUpDown, Download, X } from "lucide-react";
import type { ReactNode } from "react";
import type { ConcordanceFormat } from "../../formats/concordance.ts";
import type { ConcordanceQuery } from "../../project/views/concordance.ts";
import {
  type Grouping,
  GROUPINGS,
  type SharedFacet,
  titleOfValue,
} from "../../project/views/facets.ts";
import { named, t } from "../../text/messages/messages.ts";
import { ask } from "../state/engine.ts";
import { useView } from "../state/use-view.ts";
import { useWorkspace } from "../state/workspace.ts";
import { type Action, IconButton, Menu, Select } from "../widgets/controls.tsx";
import { download } from "../widgets/download.ts";
import { figure } from "../widgets/words.ts";
import { Lines } from "./Lines.tsx";

const FILTERS: SharedFacet[] = [
  "kind",
  "relation",
  "metarule",
  "category",
  "gender",
  "number",
  "document",
];

function exporter(format: ConcordanceFormat, type: string): Action {
  const run = async (): Promise<void> => {
    const { query, project } = useWorkspace.getState();
    const parts = (await ask("exportConcordance", query, format))?.value;
    if (!parts) throw new Error(t`The results changed during the export. Try again.`);
    download(`${project!.name} concordance.${format}`, parts, type);
  };
  return { title: t`Export the concordance as ${format.toUpperCase()}`, run };
}

export const CONCORDANCE_EXPORTS = [
  exporter("csv", "text/csv"),
  exporter("jsonl", "application/jsonl"),
  exporter("html", "text/html"),
];

function amend(change: Partial<ConcordanceQuery>): void {
  useWorkspace.setState(({ query }) => ({ query: { ...query, ...change } }));
}

export function Concordance(): ReactNode {
  const query = useWorkspace((state) => state.query);
  const { source, search, filters, policy, sort, group, collapsed, toggled } = query;
  const toggle = (value: string): void =>
    amend({
      toggled: toggled.includes(value)
        ? toggled.filter((other) => other !== value)
        : [...toggled, value],
    });
  const narrowed = search !== "" || Object.keys(filters).length > 0;
  return (
    <>
      <div className="bar wrap">
        <Select
          label={t`List`}
          value={source}
          options={[
            ["matches", t`Matches`],
            ["misuses", t`Deprecated terms`],
            ["only variants", t`Found only as variants`],
            ["disagreements", t`Agreement errors`],
          ]}
          onChange={(value) => amend({ source: value })}
        />
        <input
          className="grow"
          type="search"
          aria-label={t`Search the concordance`}
          placeholder={t`Search terms and matches`}
          value={search}
          onChange={(event) => amend({ search: event.target.value })}
        />
        <FilterMenu />
        <Menu icon={Download} title={t`Export the concordance`} actions={CONCORDANCE_EXPORTS} />
      </div>
      <div className="bar wrap">
        <Select
          label={t`Sort`}
          value={sort}
          options={[
            ["position", t`In text order`],
            ["left", t`By left context`],
            ["text", t`By match`],
            ["right", t`By right context`],
            ["term", t`By term`],
          ]}
          onChange={(value) => amend({ sort: value })}
        />
        <Select<Grouping | "">
          label={t`Group`}
          value={group ?? ""}
          options={[
            ["", t`No groups`],
            ...GROUPINGS.map((facet): [Grouping, string] => [facet, t`Group by ${named(facet)}`]),
          ]}
          onChange={(value) => amend({ group: value || undefined, toggled: [] })}
        />
        {group && (
          <IconButton
            icon={collapsed ? ChevronsUpDown : ChevronsDownUp}
            title={collapsed ? t`Open all groups` : t`Close all groups`}
            onClick={() => amend({ collapsed: !collapsed, toggled: [] })}
          />
        )}
        <Select
          label={t`Nested matches`}
          value={policy}
          options={[
            ["all", t`All matches`],
            ["longest", t`Longest only`],
            ["shortest", t`Shortest only`],
          ]}
          onChange={(value) => amend({ policy: value })}
        />
        {Object.entries(filters).map(([facet, value]) => (
          <button
            key={facet}
            className="chip"
            aria-label={t`Remove the filter ${named(facet)}: ${titleOfValue(facet, value)}`}
            onClick={() =>
              amend({
                filters: Object.fromEntries(
                  Object.entries(filters).filter(([other]) => other !== facet),
                ),
              })
            }
          >
            {titleOfValue(facet, value)} <X size={12} aria-hidden />
          </button>
        ))}
      </div>
      <Lines
        key={source}
        label={t`Concordance`}
        query={query}
        onToggle={toggle}
        empty={
          narrowed
            ? t`Nothing passes these filters.`
            : source === "disagreements"
              ? t`No agreement errors in the terms.`
              : t`There is no match to list.`
        }
      />
    </>
  );
}

const FACET_DELAY = 800;

function FilterMenu(): ReactNode {
  const values = useView("facetValues", [FILTERS], FACET_DELAY)?.value ?? [];
  const add = (index: number): void =>
    amend({
      filters: {
        ...useWorkspace.getState().query.filters,
        [values[index]!.facet]: values[index]!.value,
      },
    });
  return (
    <select
      aria-label={t`Filter`}
      className="narrow"
      value=""
      onChange={(event) => add(Number(event.target.value))}
    >
      <option value="" disabled>{t`Filter…`}</option>
      {FILTERS.map((facet) => (
        <optgroup key={facet} label={named(facet)}>
          {values.map(
            (each, i) =>
              each.facet === facet && (
                <option key={i} value={i}>
                  {`${named(each.value)} ${each.note}`.trim()} ({figure(each.count)})
                </option>
              ),
          )}
        </optgroup>
      ))}
    </select>
  );
}
