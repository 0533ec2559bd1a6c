import { type ReactNode, useState } from "react";
import type { Switches } from "../../../project/kinds/indexing/phrase.ts";
import { decimal, named, t } from "../../../text/messages/messages.ts";
import { ChartInspector } from "../../chart/ChartInspector.tsx";
import { SketchTree } from "../../tree/SketchTree.tsx";
import { Switch, TextField, Turner } from "../controls.tsx";
import { Work } from "../Work.tsx";
import { useView } from "./client.ts";

const ALL_ON: Switches = { agreement: true, prediction: true, compounds: true, ranking: true };

export function Phrase(): ReactNode {
  const [{ text, switches, place }, setAsked] = useState({
    text: "l'étude du fonctionnement d'un écosystème prairial",
    switches: ALL_ON,
    place: 0,
  });
  const [inspecting, setInspecting] = useState(false);
  const answer = useView("phrase", text.trim() ? [text, switches, place] : undefined);
  const view = answer.value;
  const type = (typed: string): void => setAsked({ text: typed, switches, place: 0 });
  return (
    <>
      <div className="bar">
        <TextField label={t`Noun phrase or sentence`} value={text} onChange={type} />
        <button
          aria-pressed={inspecting}
          onClick={() => setInspecting(!inspecting)}
        >{t`Chart`}</button>
      </div>
      <div className="bar wrap">
        {(Object.keys(ALL_ON) as (keyof Switches)[]).map((name) => (
          <Switch
            key={name}
            label={named(name)}
            on={switches[name]}
            onChange={(on) => setAsked({ text, switches: { ...switches, [name]: on }, place: 0 })}
          />
        ))}
        <span className="grow" />
        {view && (
          <b role="status" aria-label={t`Trees`}>
            {view.trees === "1" ? t`1 tree` : t`${view.trees} trees`}
          </b>
        )}
        {view && Number(view.trees) > 1 && (
          <Turner
            noun={t`tree`}
            index={place}
            length={Number(view.trees)}
            onChange={(next) => setAsked({ text, switches, place: next })}
          />
        )}
      </div>
      <Work label={t`Parsing`} answer={answer} />
      {view && (
        <div className="scroll" tabIndex={0}>
          <p className="chips" aria-label={t`Minimal phrases`} role="group">
            {view.chunks.map((chunk, i) => (
              <span key={i} className="chunk">
                {chunk.map(({ form, category, values, guessed }, j) => (
                  <span key={j} title={values.join(" ")}>
                    {form}
                    <sub>
                      {category}
                      {guessed && "?"}
                    </sub>{" "}
                  </span>
                ))}
              </span>
            ))}
          </p>
          {view.notes.length > 0 && <p className="caption">{view.notes.join(" ")}</p>}
          {!view.tree && (
            <p className="chips">
              {t`This is not one noun phrase.`} {view.phrases.length > 0 && t`It holds:`}
              {view.phrases.map((each, i) => (
                <button key={i} onClick={() => type(each)}>
                  {each}
                </button>
              ))}
            </p>
          )}
          {inspecting && <ChartInspector chart={view.chart} />}
          {view.tree && !inspecting && (
            <>
              <div className="tree-frame">
                <SketchTree sketch={view.tree} label={t`Tree of the phrase`} alignLeaves />
              </div>
              <p className="caption">
                {view.cost !== undefined && t`Cost ${decimal(view.cost, 2)}. `}
                {t`Descriptors: ${view.descriptors.join(" · ")}`}
              </p>
            </>
          )}
        </div>
      )}
    </>
  );
}
