import { ChevronsDownUp, ChevronsUpDown, Download, X } from "lucide-react";
import type { ReactNode } from "react";
import type { ConcordanceFormat } from "../../formats/concordance.ts";
import type { ConcordanceQuery } from "../../project/views/concordance.ts";
import { type Grouping, GROUPINGS, type SharedFacet } from "../../project/views/facets.ts";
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
    if (!parts) throw new Error("The results changed during the export. Try again.");
    download(`${project!.name} concordance.${format}`, parts, type);
  };
  return { title: `Export the concordance as ${format.toUpperCase()}`, run };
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
          label="List"
          value={source}
          options={[
            ["matches", "Matches"],
            ["misuses", "Deprecated terms"],
            ["only variants", "Found only as variants"],
            ["disagreements", "Agreement errors"],
          ]}
          onChange={(value) => amend({ source: value })}
        />
        <input
          className="grow"
          type="search"
          aria-label="Search the concordance"
          placeholder="Search terms and matches"
          value={search}
          onChange={(event) => amend({ search: event.target.value })}
        />
        <FilterMenu />
        <Menu icon={Download} title="Export the concordance" actions={CONCORDANCE_EXPORTS} />
      </div>
      <div className="bar wrap">
        <Select
          label="Sort"
          value={sort}
          options={[
            ["position", "In text order"],
            ["left", "By left context"],
            ["text", "By match"],
            ["right", "By right context"],
            ["term", "By term"],
          ]}
          onChange={(value) => amend({ sort: value })}
        />
        <Select<Grouping | "">
          label="Group"
          value={group ?? ""}
          options={[
            ["", "No groups"],
            ...GROUPINGS.map((facet): [Grouping, string] => [facet, `Group by ${facet}`]),
          ]}
          onChange={(value) => amend({ group: value || undefined, toggled: [] })}
        />
        {group && (
          <IconButton
            icon={collapsed ? ChevronsUpDown : ChevronsDownUp}
            title={collapsed ? "Open all groups" : "Close all groups"}
            onClick={() => amend({ collapsed: !collapsed, toggled: [] })}
          />
        )}
        <Select
          label="Nested matches"
          value={policy}
          options={[
            ["all", "All matches"],
            ["longest", "Longest only"],
            ["shortest", "Shortest only"],
          ]}
          onChange={(value) => amend({ policy: value })}
        />
        {Object.entries(filters).map(([facet, value]) => (
          <button
            key={facet}
            className="chip"
            aria-label={`Remove the filter ${facet}: ${value}`}
            onClick={() =>
              amend({
                filters: Object.fromEntries(
                  Object.entries(filters).filter(([other]) => other !== facet),
                ),
              })
            }
          >
            {value} <X size={12} aria-hidden />
          </button>
        ))}
      </div>
      <Lines
        key={source}
        label="Concordance"
        query={query}
        onToggle={toggle}
        empty={
          narrowed
            ? "Nothing passes these filters."
            : source === "disagreements"
              ? "No agreement errors in the terms."
              : "There is no match to list."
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
      aria-label="Filter"
      className="narrow"
      value=""
      onChange={(event) => add(Number(event.target.value))}
    >
      <option value="" disabled>
        Filter…
      </option>
      {FILTERS.map((facet) => (
        <optgroup key={facet} label={facet}>
          {values.map(
            (each, i) =>
              each.facet === facet && (
                <option key={i} value={i}>
                  {`${each.value} ${each.note}`.trim()} ({figure(each.count)})
                </option>
              ),
          )}
        </optgroup>
      ))}
    </select>
  );
}
