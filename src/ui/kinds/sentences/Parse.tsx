import { type ReactNode, useState } from "react";
import { type ParseOptions, PARSERS, STRATEGIES } from "../../../sentences/options.ts";
import { named, t } from "../../../text/messages/messages.ts";
import { Select } from "../../widgets/controls.tsx";
import { count } from "../../widgets/words.ts";
import { Switch, TextField, Turner } from "../controls.tsx";
import { Forest } from "../Forest.tsx";
import { Work } from "../Work.tsx";
import { useView } from "./client.ts";

const LAST = Number.MAX_SAFE_INTEGER;
const VERDICTS = { rejected: t`Rejected`, limit: t`Limit reached` };

export function Parse(): ReactNode {
  const sentences = useView("corpusSentences", []).value ?? [];
  const [typed, setTyped] = useState<string>();
  const [options, setOptions] = useState<ParseOptions>({
    strategy: STRATEGIES[0],
  });
  const [{ tree, step }, setPlace] = useState({ tree: 0, step: LAST });
  const [whole, setWhole] = useState(false);
  const text = typed ?? sentences[0] ?? "";
  const answer = useView("parseView", text.trim() ? [text, options] : undefined);
  const view = answer.value;
  // The steps are those of the parse in view, which the worker keeps.
  const shown = useView("stepView", answer.args && [...answer.args, tree, step, whole]).value;
  const type = (next: string): void => {
    setTyped(next);
    setPlace({ tree: 0, step: LAST });
  };
  const change = (more: object): void => setOptions({ ...options, ...more });
  return (
    <>
      <div className="bar">
        <TextField label={t`Sentence`} value={text} suggestions={sentences} onChange={type} />
      </div>
      <div className="bar wrap">
        <Select
          label={t`Parser`}
          value={options.parser ?? ""}
          options={[
            ["", t`the grammar’s parser`],
            ...PARSERS.map((each) => [each, named(each)] as [typeof each, string]),
          ]}
          onChange={(parser) => change({ parser: parser || undefined })}
        />
        <Select
          label={t`Values counted`}
          value={options.strategy!}
          options={STRATEGIES.map((each) => [each, t`count ${named(each)}`])}
          onChange={(strategy) => change({ strategy })}
        />
        <input
          className="short"
          type="number"
          min={1}
          aria-label={t`Bound`}
          placeholder={t`bound`}
          disabled={options.parser === "earley"}
          onChange={({ target: { valueAsNumber } }) =>
            change({ bound: valueAsNumber >= 0 ? valueAsNumber : undefined })
          }
        />
        <Switch label={t`all features`} on={whole} onChange={setWhole} />
        <span className="grow" />
        {view && view.trees > 1 && (
          <Turner
            noun={t`tree`}
            index={tree}
            length={view.trees}
            onChange={(next) => setPlace({ tree: next, step: LAST })}
          />
        )}
      </div>
      <Work label={t`Parsing`} answer={answer} />
      {view && (
        <p className="caption">
          <span role="status" aria-label={t`Verdict`}>
            <b className={view.status === "parsed" ? undefined : "error"}>
              {view.status === "parsed"
                ? count(view.trees, t`tree`, t`trees`)
                : VERDICTS[view.status]}
            </b>
            {view.causes.length > 0 && `: ${view.causes.join("; ")}`}.
          </span>{" "}
          {t`Selections after ${view.counts.map(([filter, selections]) => `${named(filter)} ${selections}`).join(", ")}.`}
        </p>
      )}
      {view && shown && (
        <>
          <div className="scroll" tabIndex={0}>
            <Forest
              label={view.trees > 0 ? t`Parse` : t`Nearest attempt`}
              sketches={shown.sketches}
            />
          </div>
          {shown.meaning.length > 0 && (
            <p className="caption" role="note" aria-label={t`Meaning`}>
              <code>{shown.meaning.join("  ")}</code>
            </p>
          )}
          <p className="caption" role="status" aria-label={t`Step`}>
            {shown.caption}. {count(shown.active, t`feature waits`, t`features wait`)}.
          </p>
          <div className="bar foot">
            <Turner
              noun={t`step`}
              index={shown.index}
              length={shown.length}
              slider
              onChange={(next) => setPlace({ tree, step: next })}
            />
          </div>
        </>
      )}
    </>
  );
}
