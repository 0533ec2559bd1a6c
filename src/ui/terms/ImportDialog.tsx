import { type FormEvent, type ReactNode, useEffect, useState } from "react";
import { fileNameFor } from "../../project/archive.ts";
import type { ImportChoice, ImportPreview } from "../../worker/import-terms.ts";
import { switchTo } from "../projects/actions.ts";
import { freeName } from "../projects/contents.ts";
import { readTerms, useEngine } from "../state/engine.ts";
import { useView } from "../state/use-view.ts";
import { changeProject, useWorkspace } from "../state/workspace.ts";
import { Select } from "../widgets/controls.tsx";
import { Modal } from "../widgets/Modal.tsx";
import { attempt, notify } from "../widgets/notices.ts";
import { count } from "../widgets/words.ts";
import { closeImport, type PendingImport } from "./imports.ts";
import "./terms.css";

const LANGUAGES = new Intl.DisplayNames("en", { type: "language" });
const HEADERS = { guess: undefined, yes: true, no: false };

export function ImportDialog({ file, asDocument }: PendingImport): ReactNode {
  const [choice, setChoice] = useState<ImportChoice>({});
  const [read, setRead] = useState<{ of: ImportChoice; preview?: ImportPreview; error?: string }>();
  const own = useView("languageCode", [])?.value;
  const hasTerms = useEngine((state) => (state.analysed?.summary.terms ?? 0) > 0);
  useEffect(() => {
    let wanted = true;
    readTerms(file, choice).then(
      (preview) => wanted && setRead({ of: choice, preview }),
      (error: Error) => wanted && setRead({ of: choice, error: error.message }),
    );
    return () => {
      wanted = false;
    };
  }, [file, choice]);

  const preview = read?.preview;
  const clash = hasTerms && own && preview && preview.language !== own;
  const ready = read?.of === choice && preview !== undefined && preview.count > 0;
  const stem = fileNameFor(file.name.replace(/\.[^.]*$/, ""));
  const asProject = (): Promise<void> => {
    const { documents } = useWorkspace.getState().project!;
    closeImport();
    return switchTo({
      name: stem,
      description: "",
      files: [{ path: `${stem}.terms`, text: preview!.text }],
      documents,
    });
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (!ready || clash) return;
    const path = freeName(
      `${stem}.terms`,
      useWorkspace.getState().project!.files.map((each) => each.path),
    );
    changeProject(({ files }) => ({ files: [...files, { path, text: preview.text }] }));
    useWorkspace.setState({ file: path });
    notify(`${path} has ${count(preview.count, "term")}.`);
    closeImport();
  };
  return (
    <Modal title={`Import terms from ${file.name}`} wide onClose={closeImport}>
      <form onSubmit={submit}>
        {asDocument && <p>Is this a list of terms, or a text to search?</p>}
        {!read && <p>Reading {file.name}…</p>}
        {read?.error && (
          <p className="error" role="alert">
            {file.name}: {read.error}
          </p>
        )}
        {preview && (
          <>
            <Choices preview={preview} choice={choice} onChange={setChoice} />
            <Sample {...preview} />
            {preview.warnings.slice(0, 5).map((warning) => (
              <p key={warning} className="warning">
                {file.name}: {warning}.
              </p>
            ))}
          </>
        )}
        {clash && (
          <p className="error" role="alert">
            This project is in {LANGUAGES.of(own)}. For terms in {LANGUAGES.of(preview.language)},
            import as a new project.
          </p>
        )}
        <div className="buttons">
          <button type="button" onClick={closeImport}>
            Cancel
          </button>
          {asDocument && (
            <button
              type="button"
              onClick={() => {
                closeImport();
                attempt(asDocument);
              }}
            >
              Add to the corpus
            </button>
          )}
          {hasTerms && (
            <button
              type="button"
              disabled={!ready}
              title="With these terms alone, on the same corpus"
              onClick={() => attempt(asProject)}
            >
              Import as a new project
            </button>
          )}
          <button className="primary" disabled={!ready || Boolean(clash)}>
            Import {preview && count(preview.count, "term")}
          </button>
        </div>
      </form>
    </Modal>
  );
}

interface ChoicesProps {
  preview: ImportPreview;
  choice: ImportChoice;
  onChange(choice: ImportChoice): void;
}

function Choices({ preview, choice, onChange }: ChoicesProps): ReactNode {
  const { columns, chosen, languages, language, tabular } = preview;
  const options = columns.map(({ name }, i): [string, string] => [String(i), name]);
  if (chosen.length !== 1)
    options.unshift(["", chosen.length > 1 ? "One of each sheet" : "Choose a column"]);
  return (
    <div className="import-choices">
      <label>
        Column
        <Select
          label="Column"
          value={String(choice.column ?? (chosen.length === 1 ? chosen[0] : ""))}
          options={options}
          onChange={(value) => onChange({ ...choice, column: value ? Number(value) : undefined })}
        />
      </label>
      {tabular && (
        <label>
          First row
          <Select<keyof typeof HEADERS>
            label="First row"
            value={choice.header === undefined ? "guess" : choice.header ? "yes" : "no"}
            options={[
              ["guess", "Guess"],
              ["yes", "Is a header"],
              ["no", "Holds a term"],
            ]}
            onChange={(value) => onChange({ ...choice, header: HEADERS[value] })}
          />
        </label>
      )}
      <label>
        Language
        <Select
          label="Language"
          value={choice.language ?? language}
          options={languages.map((code) => [code, LANGUAGES.of(code) ?? code])}
          onChange={(code) => onChange({ ...choice, language: code })}
        />
      </label>
    </div>
  );
}

function Sample({ columns, chosen }: ImportPreview): ReactNode {
  return (
    <div className="import-sample" role="region" aria-label="Preview" tabIndex={0}>
      {columns.map(({ name, sample }, i) => (
        <div key={i} className={chosen.includes(i) ? "chosen" : undefined}>
          <b>{name}</b>
          <ul aria-label={name}>
            {sample.map((term, row) => (
              <li key={row}>{term}</li>
            ))}
          </ul>
        </div>
      ))}
    </div>
  );
}
