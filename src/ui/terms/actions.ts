import type { ExportFormat } from "../../project/termbase-out.ts";
import { t } from "../../text/messages/messages.ts";
import { ask, consult, untilFresh } from "../state/engine.ts";
import { applyEdits, revealSource, useWorkspace } from "../state/workspace.ts";
import type { Action } from "../widgets/controls.tsx";
import { download } from "../widgets/download.ts";
import { notify } from "../widgets/notices.ts";
import { chooseTermbase } from "./imports.ts";

export async function openAsRule(name: string): Promise<void> {
  const edits = await consult("openAsRule", name);
  if (!edits) return;
  const [edit] = edits;
  if (!edit) return notify(t`“${name}” cannot be the name of a rule.`, "error");
  applyEdits(edits);
  const from = edit.from + edit.insert.indexOf(`<${name}>`);
  revealSource({ file: edit.file, from, to: from + name.length + 2 });
}

export async function switchFamily(title: string, on: boolean): Promise<void> {
  applyEdits((await consult("switchFamily", title, on)) ?? []);
}

export async function readMetagrammar(): Promise<void> {
  const file = await consult("metagrammarPath");
  if (file) revealSource({ file, from: 0, to: 0 });
}

async function openTermAtCursor(): Promise<void> {
  const { file = "", cursor } = useWorkspace.getState();
  const name = /\.terms$/i.test(file) && (await ask("ruleAt", file, cursor))?.value;
  return name ? openAsRule(name) : notify(t`Put the cursor on a line of a term list.`);
}

function exporter(title: string, format: ExportFormat, extension: string, type: string): Action {
  const run = async (): Promise<void> => {
    // Results that are out of date would lack the latest edits and decisions.
    await untilFresh();
    const reply = await ask("exportTerms", format, useWorkspace.getState().project!.name);
    if (!reply) throw new Error(t`The results changed meanwhile. Export again.`);
    download(
      t`${useWorkspace.getState().project!.name} terms.${extension}`,
      [reply.value.content],
      type,
    );
    for (const warning of reply.value.warnings) notify(t`In this export, ${warning}.`, "error");
  };
  return { title, run };
}

export const TERM_EXPORTS: Action[] = [
  exporter(t`Export the termbase as TBX`, "tbx", "tbx", "application/xml"),
  exporter(t`Export the termbase as SKOS`, "skos", "ttl", "text/turtle"),
  exporter(
    t`Export the termbase as xlsx`,
    "xlsx",
    "xlsx",
    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  ),
  exporter(t`Export terms and variants as CSV`, "csv", "csv", "text/csv"),
  exporter(t`Export a report as HTML`, "html", "html", "text/html"),
];

export const TERM_ACTIONS: Action[] = [
  { title: t`Import terms…`, run: chooseTermbase },
  { title: t`Open the term at the cursor as a rule`, run: openTermAtCursor },
  { title: t`Read or copy the metagrammar`, run: readMetagrammar },
];
