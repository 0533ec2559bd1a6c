import { decode } from "../../../text/decode.ts";
import { t } from "../../../text/messages/messages.ts";
import { chooseFile } from "../../projects/open-files.ts";
import { ask as askEngine } from "../../state/engine.ts";
import { changeProject, revealSource } from "../../state/workspace.ts";
import type { Action } from "../../widgets/controls.tsx";
import { attempt, notify } from "../../widgets/notices.ts";
import type { KindUi } from "../kind-ui.ts";
import { panelOf } from "../panel.tsx";
import { statements } from "../statements.ts";
import { Candidates } from "./Candidates.tsx";
import { ask } from "./client.ts";
import { Governors, Index } from "./Index.tsx";
import { Phrase } from "./Phrase.tsx";
import "./discover.css";

const MODEL = "tagger.phrases";

function trainTagger(): void {
  chooseFile(async (name, bytes) => {
    const reply = await ask("trainedModel", decode(bytes).text);
    if (!reply) throw new Error(t`the project changed meanwhile; try again`);
    changeProject(({ files }) => ({
      files: [...files.filter(({ path }) => path !== MODEL), { path: MODEL, text: reply.value }],
    }));
    notify(t`The tagger now uses ${MODEL}, counted from ${name}.`);
  });
}

async function revealInPack(name: string): Promise<void> {
  const code = await askEngine("languageCode");
  if (code) revealSource({ file: `${code.value}/${name}`, from: 0, to: 0 });
}

const ACTIONS: Action[] = [
  {
    title: t`Read or copy the noun-phrase grammar`,
    run: () => attempt(() => revealInPack("nouns.phrases")),
  },
  {
    title: t`Read or copy the tags and frames`,
    run: () => attempt(() => revealInPack("words.phrases")),
  },
  { title: t`Train the tagger on a CoNLL-U file…`, run: trainTagger },
];

export default {
  Panel: panelOf({ Candidates, Index, Governors, Phrase }, ACTIONS),
  language: () => statements,
} satisfies KindUi;
