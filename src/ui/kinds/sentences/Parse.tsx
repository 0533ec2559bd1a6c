import { type ReactNode, useState } from "react";
import { type ParseOptions, PARSERS, STRATEGIES } from "../../../sentences/options.ts";
import { Select } from "../../widgets/controls.tsx";
import { count } from "../../widgets/words.ts";
import { Switch, TextField, Turner } from "../controls.tsx";
import { Forest } from "../Forest.tsx";
import { Work } from "../Work.tsx";
import { useView } from "./client.ts";

const LAST = Number.MAX_SAFE_INTEGER;
const VERDICTS = { rejected: "Rejected", limit: "Limit reached" };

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
        <TextField label="Sentence" value={text} suggestions={sentences} onChange={type} />
      </div>
      <div className="bar wrap">
        <Select
          label="Parser"
          value={options.parser ?? ""}
          options={[
            ["", "the grammar’s parser"],
            ...PARSERS.map((each) => [each, each] as [typeof each, string]),
          ]}
          onChange={(parser) => change({ parser: parser || undefined })}
        />
        <Select
          label="Values counted"
          value={options.strategy!}
          options={STRATEGIES.map((each) => [each, `count ${each}`])}
          onChange={(strategy) => change({ strategy })}
        />
        <input
          className="short"
          type="number"
          min={1}
          aria-label="Bound"
          placeholder="bound"
          disabled={options.parser === "earley"}
          onChange={({ target: { valueAsNumber } }) =>
            change({ bound: valueAsNumber >= 0 ? valueAsNumber : undefined })
          }
        />
        <Switch label="all features" on={whole} onChange={setWhole} />
        <span className="grow" />
        {view && view.trees > 1 && (
          <Turner
            noun="tree"
            index={tree}
            length={view.trees}
            onChange={(next) => setPlace({ tree: next, step: LAST })}
          />
        )}
      </div>
      <Work label="Parsing" answer={answer} />
      {view && (
        <p className="caption">
          <span role="status" aria-label="Verdict">
            <b className={view.status === "parsed" ? undefined : "error"}>
              {view.status === "parsed"
                ? count(view.trees, "tree", "trees")
                : VERDICTS[view.status]}
            </b>
            {view.causes.length > 0 && `: ${view.causes.join("; ")}`}.
          </span>{" "}
          Selections after{" "}
          {view.counts.map(([filter, selections]) => `${filter} ${selections}`).join(", ")}.
        </p>
      )}
      {view && shown && (
        <>
          <div className="scroll" tabIndex={0}>
            <Forest
              label={view.trees > 0 ? "Parse" : "Nearest attempt"}
              sketches={shown.sketches}
            />
          </div>
          {shown.meaning.length > 0 && (
            <p className="caption" role="note" aria-label="Meaning">
              <code>{shown.meaning.join("  ")}</code>
            </p>
          )}
          <p className="caption" role="status" aria-label="Step">
            {shown.caption}. {count(shown.active, "feature waits", "features wait")}.
          </p>
          <div className="bar foot">
            <Turner
              noun="step"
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
