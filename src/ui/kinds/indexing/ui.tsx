import { Ellipsis } from "lucide-react";
import type { ReactNode } from "react";
import { create } from "zustand";
import { decode } from "../../../text/decode.ts";
import { useEngine } from "../../state/engine.ts";
import { changeProject, revealSource } from "../../state/workspace.ts";
import { type Action, Menu } from "../../widgets/controls.tsx";
import { attempt, notify } from "../../widgets/notices.ts";
import { Choice } from "../controls.tsx";
import type { KindUi } from "../kind-ui.ts";
import { statements } from "../statements.ts";
import { Candidates } from "./Candidates.tsx";
import { ask } from "./client.ts";
import { Governors, Index } from "./Index.tsx";
import { Phrase } from "./Phrase.tsx";
import "./discover.css";

const PARTS = { Candidates, Index, Governors, Phrase };
const usePart = create<{ part: keyof typeof PARTS }>(() => ({ part: "Candidates" }));
const MODEL = "tagger.phrases";

function trainTagger(): void {
  const input = Object.assign(document.createElement("input"), {
    type: "file",
    accept: ".conllu,.conll,.txt",
  });
  input.addEventListener("change", () =>
    attempt(async () => {
      const file = input.files![0]!;
      try {
        const reply = await ask(
          "trainedModel",
          decode(new Uint8Array(await file.arrayBuffer())).text,
        );
        if (!reply) throw new Error("the project changed meanwhile; try again");
        changeProject(({ files }) => ({
          files: [
            ...files.filter(({ path }) => path !== MODEL),
            { path: MODEL, text: reply.value },
          ],
        }));
        notify(`The tagger now uses ${MODEL}, counted from ${file.name}.`);
      } catch (error) {
        notify(`${file.name}: ${(error as Error).message}`, "error");
      }
    }),
  );
  input.click();
}

const ACTIONS: Action[] = [
  {
    title: "Read or copy the noun-phrase grammar",
    run: () => revealSource({ file: "fr/nouns.phrases", from: 0, to: 0 }),
  },
  {
    title: "Read or copy the tags and frames",
    run: () => revealSource({ file: "fr/words.phrases", from: 0, to: 0 }),
  },
  { title: "Train the tagger on a CoNLL-U file…", run: trainTagger },
];

function Panel(): ReactNode {
  const { part } = usePart();
  const ready = useEngine((state) => state.analysed !== undefined);
  const Part = PARTS[part];
  return (
    <>
      <div className="bar">
        <Choice
          label="Part"
          value={part}
          options={Object.keys(PARTS) as (typeof part)[]}
          onChange={(next) => usePart.setState({ part: next })}
        />
        <Menu icon={Ellipsis} title="Discovery actions" actions={ACTIONS} />
      </div>
      {ready && <Part />}
    </>
  );
}

export default { Panel, language: () => statements } satisfies KindUi;
