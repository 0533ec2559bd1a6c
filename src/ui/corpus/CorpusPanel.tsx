import { Ellipsis } from "lucide-react";
import type { ReactNode } from "react";
import { t } from "../../text/messages/messages.ts";
import { pasteText, removeDocument, renameDocument } from "../projects/contents.ts";
import { chooseFiles } from "../projects/open-files.ts";
import { useEngine } from "../state/engine.ts";
import { useWorkspace } from "../state/workspace.ts";
import { type Action, Menu, Select } from "../widgets/controls.tsx";
import { CorpusView } from "./CorpusView.tsx";
import "./corpus.css";

export const DOCUMENT_ACTIONS: Action[] = [
  { title: t`Add documents`, run: chooseFiles },
  { title: t`Type or paste a text`, run: pasteText },
  { title: t`Rename document`, run: renameDocument },
  { title: t`Remove document`, run: removeDocument },
];

export function CorpusPanel(): ReactNode {
  const documents = useWorkspace((state) => state.project?.documents);
  const name = useWorkspace((state) => state.document);
  const passages = useEngine(({ analysed, preview }) =>
    analysed
      ? analysed.summary.documents.find((each) => each.name === name)?.passages
      : preview?.document === name
        ? preview?.passages.length
        : undefined,
  );
  if (!documents) return null;
  if (name === undefined) {
    return (
      <div className="empty">
        <p>{t`This project has no corpus yet. Drop text files anywhere on the page, or:`}</p>
        {DOCUMENT_ACTIONS.slice(0, 2).map(({ title, run }) => (
          <button key={title} onClick={run}>
            {title}
          </button>
        ))}
      </div>
    );
  }
  return (
    <>
      <div className="bar">
        <Select
          label={t`Document`}
          value={name}
          options={documents.map((each) => [each.name, each.name])}
          onChange={(document) => useWorkspace.setState({ document })}
        />
        <Menu icon={Ellipsis} title={t`Document actions`} actions={DOCUMENT_ACTIONS} />
        <span className="legend">
          <mark className="base">{t`term`}</mark>
          <mark className="variant">{t`variant`}</mark>
          <mark className="doubtful">{t`doubtful`}</mark>
          <mark className="misused">{t`deprecated`}</mark>
        </span>
      </div>
      {passages === undefined ? (
        <p className="empty">{t`Reading ${name}…`}</p>
      ) : (
        <CorpusView key={name} document={name} count={passages} />
      )}
    </>
  );
}
