import { Check, ChevronDown, ChevronRight, X } from "lucide-react";
import {
  type KeyboardEvent,
  memo,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useState,
} from "react";
import type { ConcordanceQuery, GroupLine, HitLine } from "../../project/views/concordance.ts";
import { named, t } from "../../text/messages/messages.ts";
import { kindOf } from "../corpus/segments.ts";
import { ask } from "../state/engine.ts";
import { useView } from "../state/use-view.ts";
import { MOVES, useRowWindow } from "../state/use-window.ts";
import { askWhyNot, revealText, selectMatch } from "../state/workspace.ts";
import { addExample } from "../tree/match-actions.ts";
import { IconButton } from "../widgets/controls.tsx";
import { attempt } from "../widgets/notices.ts";
import { RowGrid } from "../widgets/RowGrid.tsx";
import { count, figure } from "../widgets/words.ts";
import "./concordance.css";

const ROW_HEIGHT = 26;

interface Props {
  label: string;
  query: ConcordanceQuery;
  onToggle?(value: string): void;
  /** What to say when there is no line. */
  empty: string;
}

/** The lines of a concordance. Only those in view exist in the page. */
export function Lines({ label, query, onToggle, empty }: Props): ReactNode {
  const [length, setLength] = useState(0);
  const [active, setActive] = useState(-1);
  const inView = useRowWindow(length, ROW_HEIGHT);
  const { reveal, first, last } = inView;
  const answer = useView("concordance", [query, first, last]);
  const page = answer?.value;
  if (page && page.length !== length) setLength(page.length);
  const lineAt = (index: number): HitLine | GroupLine | undefined =>
    answer?.value.lines[index - answer.args[1]];

  const order = JSON.stringify({ ...query, toggled: undefined });
  const restart = useEffectEvent(() => {
    reveal(0);
    setActive(-1);
  });
  useEffect(() => restart(), [order]);

  const inspect = (line: HitLine): void => {
    if (line.change === "lost" || query.source === "disagreements")
      askWhyNot({ text: line.text, place: line, term: line.term });
    else selectMatch(line);
  };
  const open = (line: HitLine | GroupLine): void =>
    line.kind === "group" ? onToggle?.(line.value) : revealText(line);
  const moveTo = async (index: number): Promise<void> => {
    setActive(index);
    reveal(index);
    const line =
      lineAt(index) ?? (await ask("concordance", query, index, index + 1))?.value.lines[0];
    if (line?.kind === "hit") inspect(line);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const [move, line] = [MOVES.get(event.key), lineAt(active)];
    if (move !== undefined && length > 0)
      attempt(() => moveTo(Math.max(0, Math.min(length - 1, active + move))));
    else if (line && event.key === "Enter") open(line);
    else if (line?.kind === "hit" && /^[+-]$/.test(event.key) && !event.ctrlKey && !event.metaKey)
      attempt(() => addExample(line, event.key === "+"));
    else return;
    event.preventDefault();
  };

  return (
    <>
      {page?.hits === 0 && <p className="empty">{empty}</p>}
      {!page && <p className="empty">{t`Searching…`}</p>}
      <RowGrid
        hidden={length === 0}
        {...{ label, length, active, onKeyDown }}
        rows={inView}
        draw={(index) => {
          const line = lineAt(index);
          return (
            line && {
              className: line.kind,
              children: line.kind === "group" ? <Heading {...line} /> : <KeptHit line={line} />,
              onClick: () => (line.kind === "group" ? open(line) : attempt(() => moveTo(index))),
              onDoubleClick: () => line.kind === "hit" && open(line),
            }
          );
        }}
      />
      {page && page.hits + page.hidden > 0 && (
        <p className="tally">
          <span>
            {count(page.hits, t`line`, t`lines`)}
            {page.hidden > 0 && t`; “${named(query.policy!)} only” hides ${figure(page.hidden)}`}
          </span>
          <span>{t`↑ ↓ select · Enter shows the text · + − add an example`}</span>
        </p>
      )}
    </>
  );
}

function Heading({ title, note, count: size, open }: GroupLine): ReactNode {
  return (
    <div role="gridcell" aria-expanded={open} className="inline">
      {open ? <ChevronDown size={14} aria-hidden /> : <ChevronRight size={14} aria-hidden />}
      <b>{title}</b> {note} <span className="pill">{figure(size)}</span>
    </div>
  );
}

/** A scroll or an edit leaves most lines as they were. */
const KeptHit = memo(Hit, (a, b) => JSON.stringify(a) === JSON.stringify(b));

function Hit({ line }: { line: HitLine }): ReactNode {
  const { left, text, right, term, via, note, change, document, page } = line;
  const mark = (accept: boolean) => (event: MouseEvent) => {
    event.stopPropagation();
    attempt(() => addExample(line, accept));
  };
  return (
    <>
      <div role="gridcell" className="left">
        {change && (
          <span className={change === "gained" ? "pill good" : "pill bad"}>{named(change)}</span>
        )}
        <span>
          <bdi>{left.replace(/ $/, "\u00a0")}</bdi>
        </span>
      </div>
      <div role="gridcell" className="words">
        <mark className={line.misused ? "misused" : kindOf(line)}>{text}</mark>
        {right}
      </div>
      <div
        role="gridcell"
        className="about"
        title={[`<${term}> ${via.join(", ")}`, note, document].filter(Boolean).join("\n")}
      >
        <span>
          {!line.misused && <span className="term">{term}</span>} <small>{note}</small>
        </span>
        {page !== undefined && <small className="page-number">p. {page}</small>}
        <IconButton
          icon={Check}
          title={t`Should match`}
          keys="+"
          tabIndex={-1}
          onClick={mark(true)}
        />
        <IconButton
          icon={X}
          title={t`Should not match`}
          keys="−"
          tabIndex={-1}
          onClick={mark(false)}
        />
      </div>
    </>
  );
}
