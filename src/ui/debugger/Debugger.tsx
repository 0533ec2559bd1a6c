import { type ReactNode, useEffect, useState } from "react";
import type { Moment, Run, TraceOutline } from "../../project/views/debugger.ts";
import { t } from "../../text/messages/messages.ts";
import { isFresh, useEngine } from "../state/engine.ts";
import { useView } from "../state/use-view.ts";
import { useWorkspace } from "../state/workspace.ts";
import { RulePicker } from "../widgets/RulePicker.tsx";
import { Controls, stepByKey } from "./Controls.tsx";
import { GrowingTree } from "./GrowingTree.tsx";
import { StackView } from "./StackView.tsx";
import { useStepper } from "./use-stepper.ts";
import "./debugger.css";

export function Debugger(): ReactNode {
  const run = useWorkspace((state) => state.run);
  const ready = run.rule.trim() !== "" && run.text.trim() !== "";
  const answer = useView("traceOutline", ready ? [run] : undefined);
  const amend = (change: Partial<Run>): void =>
    useWorkspace.setState({ run: { ...run, ...change } });

  let content = (
    <p className="empty">{t`Choose a rule and type some words, or select a match and click the bug, to step through the analysis.`}</p>
  );
  if (answer?.value?.length)
    content = (
      <Stepping key={JSON.stringify(answer.args)} run={answer.args[0]} outline={answer.value} />
    );
  else if (answer)
    content = (
      <p className="empty">
        {answer.value ? t`The text has no word.` : t`There is no rule <${answer.args[0].rule}>.`}
      </p>
    );
  return (
    <>
      <div className="bar">
        <RulePicker
          label={t`Rule`}
          placeholder={t`Rule`}
          value={run.rule}
          onChange={(rule) => amend({ rule })}
        />
        <input
          className="grow"
          aria-label={t`Text`}
          placeholder={t`Text to analyse`}
          spellCheck={false}
          value={run.text}
          onChange={(event) => amend({ text: event.target.value })}
        />
      </div>
      {content}
    </>
  );
}

function Stepping({ run, outline }: { run: Run; outline: TraceOutline }): ReactNode {
  const [slowly, setSlowly] = useState(false);
  const [breakpoints, setBreakpoints] = useState<string[]>([]);
  const stepper = useStepper(run, outline.length, slowly, breakpoints);
  const { moment, unified } = stepper;
  const node = slowly ? moment?.unification[unified - 1] : undefined;
  const block = moment?.stack.find(({ step }) => step === (node?.step ?? moment.index));
  const fresh = useEngine(isFresh);
  const span = fresh ? block?.span : undefined;

  // The editor follows the steps, but is not pulled away from what is being typed in it.
  useEffect(() => {
    const typing = document.activeElement?.closest(".cm-editor");
    if (
      span &&
      !typing &&
      useWorkspace.getState().project?.files.some(({ path }) => path === span.file)
    )
      useWorkspace.setState({ highlight: span, file: span.file });
    return () => useWorkspace.setState({ highlight: undefined });
  }, [span]);

  const toggle = (rule: string): void =>
    setBreakpoints(
      breakpoints.includes(rule)
        ? breakpoints.filter((other) => other !== rule)
        : [...breakpoints, rule],
    );
  return (
    <div className="stepping" onKeyDown={(event) => stepByKey(event, stepper, breakpoints)}>
      <Controls stepper={stepper} outline={outline} breakpoints={breakpoints} />
      {moment && <Situation text={run.text} moment={moment} unified={unified} />}
      <div className="machine">
        {moment && <StackView moment={moment} />}
        {moment && <GrowingTree moment={moment} unified={unified} />}
      </div>
      <div className="bar wrap foot">
        <label className="inline">
          <input
            type="checkbox"
            checked={slowly}
            onChange={(event) => setSlowly(event.target.checked)}
          />{" "}
          {t`Step through unification`}
        </label>
        <span className="breakpoints" role="group" aria-label={t`Breakpoints`}>
          <small>{t`Break on`}</small>
          {outline.rules.map((rule) => (
            <button
              key={rule}
              aria-pressed={breakpoints.includes(rule)}
              onClick={() => toggle(rule)}
            >
              {rule}
            </button>
          ))}
        </span>
      </div>
    </div>
  );
}

/** Characters shown on either side of what has been read. */
const REACH = 80;

function Situation({
  text,
  moment,
  unified,
}: {
  text: string;
  moment: Moment;
  unified: number;
}): ReactNode {
  const { start, end, label, outcome, message } = moment.stack.at(-1)!;
  const nodes = moment.unification;
  let said = message ?? t`push ${label}`;
  if (unified === 0 && nodes.length > 0) said = t`every term has its word: unification starts`;
  else if (unified < nodes.length) {
    const { step, values } = nodes[unified - 1]!;
    said = t`unification, node ${unified}: ${moment.stack.find((block) => block.step === step)!.label} has ${values}`;
  }
  const tone = unified < nodes.length || !outcome ? "" : outcome === "match" ? "good" : "error";
  return (
    <div className="situation">
      <p className="ribbon" role="group" aria-label={t`Text position`}>
        {text.slice(Math.max(0, start - REACH), start)}
        <mark className="base">{text.slice(start, end)}</mark>
        {text.slice(end, end + REACH)}
      </p>
      <p className={tone} role="log" aria-label={t`Step`}>
        {said}
      </p>
    </div>
  );
}
