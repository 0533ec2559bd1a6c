import { FolderOpen, FolderSync, Pencil, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { named, t } from "../../text/messages/messages.ts";
import { useSaveState } from "../storage/autosave.ts";
import { listProjects, type ProjectRecord } from "../storage/database.ts";
import { IconButton } from "../widgets/controls.tsx";
import { openDialog } from "../widgets/dialogs.ts";
import { Modal } from "../widgets/Modal.tsx";
import { attempt } from "../widgets/notices.ts";
import { count } from "../widgets/words.ts";
import { newProject, openProject, removeProject, renameProject, switchTo } from "./actions.ts";
import { GALLERY, loadExample, titleOfProject } from "./gallery.ts";
import { chooseFiles, chooseFolder } from "./open-files.ts";
import "./projects.css";
import { FOLDER_ACTIONS } from "./folder-actions.ts";
import { LOCALE } from "../state/locale.ts";

const WHEN = new Intl.DateTimeFormat(LOCALE === "en" ? "en-GB" : LOCALE, {
  dateStyle: "medium",
  timeStyle: "short",
});

export function ProjectsDialog(): ReactNode {
  const [records, setRecords] = useState<ProjectRecord[]>([]);
  const { id: current, saved } = useSaveState();
  const refresh = (): void => attempt(async () => setRecords(await listProjects()));
  useEffect(refresh, [saved]);

  return (
    <Modal title={t`Projects`} wide onClose={() => openDialog(undefined)}>
      <div className="inline wrap">
        <button onClick={newProject}>
          <Plus size={14} aria-hidden /> {t`New project`}
        </button>
        <button onClick={chooseFiles}>
          <FolderOpen size={14} aria-hidden /> {t`Import a zip or a compiled grammar`}
        </button>
        <button onClick={chooseFolder} title={t`A project, or texts to add to the corpus`}>
          <FolderOpen size={14} aria-hidden /> {t`Open a folder`}
        </button>
        {FOLDER_ACTIONS.slice(0, 2).map(({ title, run }) => (
          <button key={title} onClick={() => attempt(run)}>
            <FolderSync size={14} aria-hidden /> {title}
          </button>
        ))}
      </div>
      <h3>{t`In this browser`}</h3>
      <ul className="cards" aria-label={t`Saved projects`}>
        {records.map((record) => (
          <li key={record.id} aria-current={record.id === current}>
            <button className="plain" onClick={() => attempt(() => openProject(record.id))}>
              <b>{titleOfProject(record.name)}</b>
              <small>
                {count(record.files.length, t`file`, t`files`)},{" "}
                {count(record.documents.length, t`document`, t`documents`)} ·{" "}
                {WHEN.format(record.updated)}
              </small>
            </button>
            {record.id === current && (
              <IconButton
                icon={Pencil}
                title={t`Rename ${titleOfProject(record.name)}`}
                onClick={renameProject}
              />
            )}
            <IconButton
              icon={Trash2}
              title={t`Delete ${titleOfProject(record.name)}`}
              onClick={() => removeProject(record, refresh)}
            />
          </li>
        ))}
      </ul>
      <h3>{t`Start from an example`}</h3>
      <ul className="cards" aria-label={t`Example projects`}>
        {GALLERY.map(({ id, name, description }) => (
          <li key={id}>
            <button
              className="plain"
              onClick={() => attempt(async () => switchTo(await loadExample(id)))}
            >
              <b>{named(name)}</b>
              <small>{named(description)}</small>
            </button>
          </li>
        ))}
      </ul>
    </Modal>
  );
}
