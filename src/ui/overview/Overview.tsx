import type { ReactNode } from "react";
import type { Relation } from "../../compounds/model.ts";
import type { Split } from "../../project/views/overview.ts";
import { chooseFiles } from "../projects/open-files.ts";
import { useView } from "../state/use-view.ts";
import { showConcordance, useWorkspace } from "../state/workspace.ts";
import { Start } from "../terms/Start.tsx";
import { count, figure } from "../widgets/words.ts";
import "./overview.css";

/** It counts every match, so it waits for a pause in typing. */
const DELAY = 300;

const MEANINGS: Record<Relation, string> = {
  same: "The same thing in other words",
  narrower: "A kind of the term",
  coordinated: "Shared with another term",
  phrasal: "The term as a clause",
  related: "Tied to the term in another way",
};

/** What the corpus says of the termbase. Each mark leads to its concordance. */
export function Overview(): ReactNode {
  const data = useView("overview", [], DELAY)?.value;
  const hasCorpus = useWorkspace(({ project }) => (project?.documents.length ?? 0) > 0);
  // An answer from before the texts came would say that no term is in them.
  if (!data || (hasCorpus && data.documents.length === 0))
    return <p className="empty">Counting…</p>;
  const { concepts, attested, onlyVariants, base, variants, waiting } = data;
  if (concepts === 0) return <Start />;
  if (!hasCorpus)
    return (
      <div className="empty">
        <p>
          The project has {count(concepts, "concept", "concepts")}. Drop some texts anywhere on the
          page to see which of them are used, and in what words.
        </p>
        <button onClick={chooseFiles}>Add documents</button>
      </div>
    );

  const share = (part: number, whole: number): string =>
    `${((100 * part) / whole).toFixed(part * 10 < whole ? 1 : 0)}%`;
  return (
    <div className="scroll overview">
      <section className="headline" aria-label="Concepts attested">
        <h2>
          {figure(attested)} of {count(concepts, "concept", "concepts")} attested{" "}
          <small>{share(attested, concepts)}</small>
        </h2>
        <div className="share">
          <Mark
            kind="base"
            size={attested - onlyVariants}
            of={concepts}
            label={`${count(attested - onlyVariants, "concept", "concepts")} found as listed`}
            onClick={() =>
              showConcordance({ kind: "base form" }, { group: "concept", collapsed: true })
            }
          />
          <Mark
            kind="variant"
            size={onlyVariants}
            of={concepts}
            label={`${count(onlyVariants, "concept", "concepts")} found only as a variant`}
            onClick={() => showConcordance({}, { source: "only variants", group: "concept" })}
          />
        </div>
        <p className="legend">
          <span>
            <i className="base" /> {figure(attested - onlyVariants)} found as listed
          </span>
          <span>
            <i className="variant" /> {figure(onlyVariants)} only as a variant
          </span>
          <span>
            <i /> {figure(concepts - attested)} not found
          </span>
        </p>
      </section>

      <Chart title="Commonest concepts" empty="No term is in the texts.">
        {data.commonest.map((each) => splitBar(each.name, each, { concept: each.title }))}
      </Chart>

      <Chart
        title="What the variants added"
        note={
          variants > 0
            ? `${count(variants, "match", "matches")}${base > 0 ? `, ${share(variants, base)} more than the terms as listed` : ""}`
            : undefined
        }
        empty="No variant was found."
        footer={
          waiting > 0 && (
            <button
              className="primary"
              onClick={() => useWorkspace.setState({ resultsTab: "review" })}
            >
              Review {count(waiting, "variant", "variants")}
            </button>
          )
        }
      >
        {data.relations.map(({ relation, count: size }) => ({
          name: relation,
          hint: MEANINGS[relation],
          show: () => showConcordance({ kind: "variant", relation }),
          parts: [{ kind: "variant", size }],
        }))}
      </Chart>

      <Chart title="Terms by document" note={more(data.moreDocuments)} empty="">
        {data.documents.map((each) => ({
          ...splitBar(each.name, each, { document: each.name }),
          hint: count(each.concepts, "concept", "concepts"),
        }))}
      </Chart>

      <Chart title="Deprecated terms in use" note={more(data.moreDeprecated)} empty="None.">
        {data.deprecated.map(({ term, preferred, count: size }) => ({
          name: preferred === undefined ? term : `${term} → ${preferred}`,
          show: () => showConcordance({ term }, { source: "misuses" }),
          parts: [{ kind: "misused", size }],
        }))}
      </Chart>
    </div>
  );
}

function more(number: number): string | undefined {
  return number > 0 ? `The first ten, and ${figure(number)} more` : undefined;
}

interface Bar {
  name: string;
  hint?: string;
  show(): void;
  /** A part with no way of its own to be shown is shown as the whole is. */
  parts: { kind: string; size: number; label?: string; show?(): void }[];
}

function splitBar(
  name: string,
  { base, variants }: Split,
  filters: Parameters<typeof showConcordance>[0],
): Bar {
  return {
    name,
    show: () => showConcordance(filters),
    parts: [
      {
        kind: "base",
        size: base,
        label: "as listed",
        show: () => showConcordance({ ...filters, kind: "base form" }),
      },
      {
        kind: "variant",
        size: variants,
        label: "as a variant",
        show: () => showConcordance({ ...filters, kind: "variant" }),
      },
    ],
  };
}

interface ChartProps {
  title: string;
  note?: string;
  empty: string;
  footer?: ReactNode;
  children: Bar[];
}

function Chart({ title, note, empty, footer, children: bars }: ChartProps): ReactNode {
  const totalOf = ({ parts }: Bar): number => parts.reduce((sum, { size }) => sum + size, 0);
  const longest = Math.max(1, ...bars.map(totalOf));
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      {(bars.length === 0 || note) && <p className="note">{bars.length === 0 ? empty : note}</p>}
      <ul>
        {bars.map((bar, i) => (
          <li key={i}>
            <button
              className="plain"
              title={[bar.name, bar.hint].filter(Boolean).join(": ")}
              onClick={bar.show}
            >
              {bar.name}
            </button>
            <span className="track">
              {bar.parts.map(({ kind, size, label = "", show = bar.show }) => (
                <Mark
                  key={kind}
                  kind={kind}
                  size={size}
                  of={longest}
                  label={`${bar.name}: ${count(size, "match", "matches")} ${label}`.trim()}
                  onClick={show}
                />
              ))}
            </span>
            <span className="figure">{figure(totalOf(bar))}</span>
          </li>
        ))}
      </ul>
      {footer}
    </section>
  );
}

function Mark({
  kind,
  size,
  of,
  label,
  onClick,
}: {
  kind: string;
  size: number;
  of: number;
  label: string;
  onClick(): void;
}): ReactNode {
  return (
    size > 0 && (
      <button
        className={`mark ${kind}`}
        style={{ flexBasis: `${(100 * size) / of}%` }}
        title={label}
        aria-label={label}
        onClick={onClick}
      />
    )
  );
}
