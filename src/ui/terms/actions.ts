import type { TermbaseFormat } from "../../formats/termbases/write.ts";
import { ask, consult } from "../state/engine.ts";
import { applyEdits, revealSource, useWorkspace } from "../state/workspace.ts";
import type { Action } from "../widgets/controls.tsx";
import { download } from "../widgets/download.ts";
import { notify } from "../widgets/notices.ts";
import { chooseTermbase } from "./imports.ts";

export async function openAsRule(name: string): Promise<void> {
  const edits = await consult("openAsRule", name);
  if (!edits) return;
  const [edit] = edits;
  if (!edit) return notify(`“${name}” cannot be the name of a rule.`, "error");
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
  return name ? openAsRule(name) : notify("Put the cursor on a line of a term list.");
}

function exporter(format: TermbaseFormat, extension: string, type: string): Action {
  const run = async (): Promise<void> => {
    const reply = await ask("exportTerms", format);
    if (!reply) throw new Error("The results changed meanwhile. Export again.");
    download(`${useWorkspace.getState().project!.name} terms.${extension}`, [reply.value], type);
  };
  return { title: `Export terms and variants as ${format.toUpperCase()}`, run };
}

export const TERM_EXPORTS: Action[] = [
  exporter("csv", "csv", "text/csv"),
  exporter("tbx", "tbx", "application/xml"),
  exporter("skos", "ttl", "text/turtle"),
];

export const TERM_ACTIONS: Action[] = [
  { title: "Import terms…", run: chooseTermbase },
  { title: "Open the term at the cursor as a rule", run: openTermAtCursor },
  { title: "Read or copy the metagrammar", run: readMetagrammar },
];
