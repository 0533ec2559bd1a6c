import { type FormEvent, type ReactNode, useEffect, useState } from "react";
import type { SourceFile } from "../../compounds/compile/sources.ts";
import type { Role } from "../../formats/termbases/read.ts";
import { t } from "../../text/messages/messages.ts";
import type { ImportChoice, ImportPreview } from "../../worker/import-terms.ts";
import { isUntouchedStarter, startProject } from "../projects/actions.ts";
import { addDocuments } from "../projects/contents.ts";
import { readTerms, useEngine } from "../state/engine.ts";
import { useView } from "../state/use-view.ts";
import { changeProject, useWorkspace } from "../state/workspace.ts";
import { Select } from "../widgets/controls.tsx";
import { Modal } from "../widgets/Modal.tsx";
import { attempt, notify } from "../widgets/notices.ts";
import { count, languageName } from "../widgets/words.ts";
import { closeImport, type PendingImport } from "./imports.ts";
import "./terms.css";

const HEADERS = { guess: undefined, yes: true, no: false };
const ROLES: [Role, string][] = [
  ["term", t`Term`],
  ["synonym", t`Synonyms`],
  ["deprecated", t`Deprecated terms`],
  ["status", t`Status`],
  ["id", t`Id`],
  ["language", t`Language`],
  ["other", t`Keep only`],
];

export function ImportDialog({ file, text, documents }: PendingImport): ReactNode {
  const [choice, setChoice] = useState<ImportChoice>({});
  const [read, setRead] = useState<{ of: ImportChoice; preview?: ImportPreview; error?: string }>();
  const [isStarter, setStarter] = useState<boolean>();
  const own = useView("languageCode", [])?.value;
  const hasTerms =
    useEngine((state) => (state.analysed?.summary.terms ?? 0) > 0) && isStarter === false;
  useEffect(() => attempt(async () => setStarter(await isUntouchedStarter())), []);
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
  const ready =
    read?.of === choice && preview !== undefined && preview.terms > 0 && isStarter !== undefined;
  const updated = clash ? undefined : preview?.files.updated;
  /** The texts that came with the termbase go wherever it goes. */
  const finish = (action?: () => unknown): void => {
    closeImport();
    attempt(async () => {
      await action?.();
      await addDocuments(documents);
    });
  };
  const asProject = async (): Promise<void> => {
    const files = preview!.files.alone;
    await startProject(file.name, files, () => announce(files, preview!));
  };
  const into = (files: SourceFile[]) => (): void => {
    changeProject((project) => ({
      files: [
        ...project.files.map((old) => files.find(({ path }) => path === old.path) ?? old),
        ...files.filter(({ path }) => !project.files.some((old) => old.path === path)),
      ],
    }));
    announce(files, preview!);
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (ready && !clash) finish(isStarter ? asProject : into(updated ?? preview.files.added));
  };
  return (
    <Modal title={t`Import terms from ${file.name}`} wide onClose={() => finish()}>
      <form onSubmit={submit}>
        {text !== undefined && <p>{t`Is this a list of terms, or a text to search?`}</p>}
        {!read && <p>{t`Reading ${file.name}…`}</p>}
        {read?.error && (
          <p className="error" role="alert">
            {file.name}: {read.error}
          </p>
        )}
        {preview && (
          <>
            <Choices preview={preview} choice={choice} onChange={setChoice} />
            <Sample preview={preview} onChange={(roles) => setChoice({ ...choice, roles })} />
            {preview.warnings.slice(0, 5).map((warning) => (
              <p key={warning} className="warning">
                {file.name}: {warning}.
              </p>
            ))}
          </>
        )}
        {clash && (
          <p className="error" role="alert">
            {t`This project is in`} {languageName(own)}
            {t`. For terms in`} {languageName(preview.language)}
            {t`, import as a new project.`}
          </p>
        )}
        {updated && (
          <p>{t`This looks like a newer export of ${updated[0]!.path}. An update keeps your decisions, and what you changed in the list.`}</p>
        )}
        <div className="buttons">
          <button type="button" onClick={() => finish()}>{t`Cancel`}</button>
          {text !== undefined && (
            <button
              type="button"
              onClick={() => finish(() => addDocuments([{ name: file.name, text }]))}
            >{t`Add to the corpus`}</button>
          )}
          {hasTerms && (
            <button
              type="button"
              disabled={!ready}
              title={t`With nothing of this project`}
              onClick={() => finish(asProject)}
            >{t`Import as a new project`}</button>
          )}
          {updated && (
            <button
              type="button"
              disabled={!ready}
              onClick={() => finish(into(preview!.files.added))}
            >{t`Add beside it`}</button>
          )}
          <button className="primary" disabled={!ready || Boolean(clash)}>
            {updated
              ? t`Update ${updated[0]!.path}`
              : t`Import ${preview ? count(preview.terms, t`term`, t`terms`) : ""}`}
          </button>
        </div>
      </form>
    </Modal>
  );
}

function announce([list]: SourceFile[], { terms, concepts }: ImportPreview): void {
  useWorkspace.setState({ file: list!.path, resultsTab: "overview" });
  notify(
    t`${list!.path} has ${count(terms, t`term`, t`terms`)}${terms > concepts ? t` in ${count(concepts, t`concept`, t`concepts`)}` : ""}.`,
  );
}

interface ChoicesProps {
  preview: ImportPreview;
  choice: ImportChoice;
  onChange(choice: ImportChoice): void;
}

/** Another header or language calls for other roles, so those are guessed again. */
function Choices({
  preview: { languages, language, tabular },
  choice,
  onChange,
}: ChoicesProps): ReactNode {
  return (
    <div className="import-choices">
      {tabular && (
        <label>
          {t`First row`}
          <Select<keyof typeof HEADERS>
            label={t`First row`}
            value={choice.header === undefined ? "guess" : choice.header ? "yes" : "no"}
            options={[
              ["guess", t`Guess`],
              ["yes", t`Is a header`],
              ["no", t`Holds a term`],
            ]}
            onChange={(value) => onChange({ language: choice.language, header: HEADERS[value] })}
          />
        </label>
      )}
      <label>
        {t`Language`}
        <Select
          label={t`Language`}
          value={choice.language ?? language}
          options={languages.map((code) => [code, languageName(code)])}
          onChange={(code) => onChange({ header: choice.header, language: code })}
        />
      </label>
    </div>
  );
}

function Sample({
  preview,
  onChange,
}: {
  preview: ImportPreview;
  onChange(roles: Role[]): void;
}): ReactNode {
  const { columns, roles, rows, tabular } = preview;
  const look = (i: number): string | undefined => (roles[i] === "other" ? undefined : "chosen");
  return (
    <div className="import-sample" role="region" aria-label={t`Preview`} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((name, i) => (
              <th key={i} scope="col" className={look(i)}>
                <div>{name}</div>
                {tabular && (
                  <Select<Role>
                    label={t`Role of ${name}`}
                    value={roles[i]!}
                    options={ROLES}
                    onChange={(role) => onChange(roles.with(i, role))}
                  />
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, i) => (
                <td key={i} className={look(i)} title={cell}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
