import type { ReactNode } from "react";
import type { Relation } from "../../compounds/model.ts";
import type { Split } from "../../project/views/overview.ts";
import { locale, named, t } from "../../text/messages/messages.ts";
import { chooseFiles } from "../projects/open-files.ts";
import { useView } from "../state/use-view.ts";
import { showConcordance, useWorkspace } from "../state/workspace.ts";
import { Start } from "../terms/Start.tsx";
import { count, figure } from "../widgets/words.ts";
import "./overview.css";

/** It counts every match, so it waits for a pause in typing. */
const DELAY = 300;

const MEANINGS: Record<Relation, string> = {
  same: t`The same thing in other words`,
  narrower: t`A kind of the term`,
  coordinated: t`Shared with another term`,
  phrasal: t`The term as a clause`,
  related: t`Tied to the term in another way`,
};

/** What the corpus says of the termbase. Each mark leads to its concordance. */
export function Overview(): ReactNode {
  const data = useView("overview", [], DELAY)?.value;
  const hasCorpus = useWorkspace(({ project }) => (project?.documents.length ?? 0) > 0);
  // An answer from before the texts came would say that no term is in them.
  if (!data || (hasCorpus && data.documents.length === 0))
    return <p className="empty">{t`Counting…`}</p>;
  const { concepts, attested, onlyVariants, base, variants, waiting } = data;
  if (concepts === 0) return <Start />;
  if (!hasCorpus)
    return (
      <div className="empty">
        <p>{t`The project has ${count(concepts, t`concept`, t`concepts`)}. Drop some texts anywhere on the page to see which of them are used, and in what words.`}</p>
        <button onClick={chooseFiles}>{t`Add documents`}</button>
      </div>
    );

  const share = (part: number, whole: number): string =>
    (part / whole).toLocaleString(locale(), {
      style: "percent",
      minimumFractionDigits: part * 10 < whole ? 1 : 0,
    });
  return (
    <div className="scroll overview">
      <section className="headline" aria-label={t`Concepts attested`}>
        <h2>
          {t`${figure(attested)} of ${count(concepts, t`concept`, t`concepts`)} attested`}{" "}
          <small>{share(attested, concepts)}</small>
        </h2>
        <div className="share">
          <Mark
            kind="base"
            size={attested - onlyVariants}
            of={concepts}
            label={t`${count(attested - onlyVariants, t`concept`, t`concepts`)} found as listed`}
            onClick={() =>
              showConcordance({ kind: "base form" }, { group: "concept", collapsed: true })
            }
          />
          <Mark
            kind="variant"
            size={onlyVariants}
            of={concepts}
            label={t`${count(onlyVariants, t`concept`, t`concepts`)} found only as a variant`}
            onClick={() => showConcordance({}, { source: "only variants", group: "concept" })}
          />
        </div>
        <p className="legend">
          <span>
            <i className="base" /> {t`${figure(attested - onlyVariants)} found as listed`}
          </span>
          <span>
            <i className="variant" /> {t`${figure(onlyVariants)} only as a variant`}
          </span>
          <span>
            <i /> {t`${figure(concepts - attested)} not found`}
          </span>
        </p>
      </section>

      <Chart title={t`Commonest concepts`} empty={t`No term is in the texts.`}>
        {data.commonest.map((each) => splitBar(each.name, each, { concept: each.title }))}
      </Chart>

      <Chart
        title={t`What the variants added`}
        note={
          variants > 0
            ? `${count(variants, t`match`, t`matches`)}${base > 0 ? t`, ${share(variants, base)} more than the terms as listed` : ""}`
            : undefined
        }
        empty={t`No variant was found.`}
        footer={
          waiting > 0 && (
            <button
              className="primary"
              onClick={() => useWorkspace.setState({ resultsTab: "review" })}
            >{t`Review ${count(waiting, t`variant`, t`variants`)}`}</button>
          )
        }
      >
        {data.relations.map(({ relation, count: size }) => ({
          name: named(relation),
          hint: MEANINGS[relation],
          show: () => showConcordance({ kind: "variant", relation }),
          parts: [{ kind: "variant", size }],
        }))}
      </Chart>

      <Chart title={t`Terms by document`} note={more(data.moreDocuments)} empty="">
        {data.documents.map((each) => ({
          ...splitBar(each.name, each, { document: each.name }),
          hint: count(each.concepts, t`concept`, t`concepts`),
        }))}
      </Chart>

      <Chart title={t`Deprecated terms in use`} note={more(data.moreDeprecated)} empty={t`None.`}>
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
  return number > 0 ? t`The first ten, and ${figure(number)} more` : undefined;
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
        label: t`as listed`,
        show: () => showConcordance({ ...filters, kind: "base form" }),
      },
      {
        kind: "variant",
        size: variants,
        label: t`as a variant`,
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
                  label={`${bar.name}: ${count(size, t`match`, t`matches`)} ${label}`.trim()}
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
