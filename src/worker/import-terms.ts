import type { SourceFile } from "../compounds/compile/sources.ts";
import { previewRows, readTermbase, type Role, selectConcepts } from "../formats/termbases/read.ts";
import { messageOf } from "../formats/termbases/termbase.ts";
import { fileNameFor } from "../project/archive.ts";
import type { Access } from "../project/kinds/compile.ts";
import { earlierExport, filesOfTermbase, updatedFiles, wordTest } from "../project/termbase-in.ts";
import { decodeDeclared } from "../text/decode-declared.ts";
import { t } from "../text/messages/messages.ts";
import { PACKS } from "./host.ts";

/** What the user has chosen. The rest is guessed. */
export interface ImportChoice {
  language?: string;
  header?: boolean;
  roles?: Role[];
}

export interface ImportPreview {
  /** Whether it is a table, which may have a header row and whose columns take roles. */
  tabular: boolean;
  languages: string[];
  language: string;
  columns: string[];
  roles: Role[];
  /** The first ones, as they are. */
  rows: string[][];
  concepts: number;
  terms: number;
  warnings: string[];
  /** The files to write: in a new project, in the open one, and over the list that it is a newer export of. */
  files: { alone: SourceFile[]; added: SourceFile[]; updated?: SourceFile[] };
}

const SAMPLE = 8;

/** Reads a termbase. `usual` is the language taken unless the user or the chosen column says another. */
export async function importTerms(
  file: File,
  { language: wished, header, roles: given }: ImportChoice,
  usual: string,
  project: readonly SourceFile[],
  packs: Access["language"],
): Promise<ImportPreview> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const termbase = await readTermbase(file.name, bytes, { header });
  const { columns, format } = termbase;
  const warnings = [...termbase.warnings];
  if (format !== "xlsx" && decodeDeclared(bytes, "xml").doubt)
    warnings.splice(1, 0, t`to choose the encoding, drop the file on the page or use Open`);
  const picked = columns.filter((_, i) => (given ? given[i] === "term" : true));
  const tagged = picked.flatMap((each) => each.language ?? []);
  const language =
    wished ??
    (tagged.includes(usual) ? usual : (tagged.find((code) => PACKS.includes(code)) ?? usual));

  const isWord = await wordTest(language, packs);
  let selection: ReturnType<typeof selectConcepts> | undefined;
  try {
    if (columns.length > 0)
      selection = selectConcepts(termbase, { language, roles: given, isWord });
    warnings.push(...(selection?.warnings ?? []));
    if (selection && !selection.sure) warnings.push(t`the column of terms is a guess, so check it`);
  } catch (error) {
    warnings.push(messageOf(error));
  }
  const {
    concepts = [],
    kept,
    roles = given ?? columns.map((): Role => "other"),
  } = selection ?? {};
  const imported = { concepts, kept, language };
  const stem = fileNameFor(file.name.replace(/\.[^.]*$/, ""));
  const earlier = kept === undefined ? undefined : await earlierExport(concepts, project);
  return {
    tabular: ["text", "csv", "tsv", "xlsx"].includes(format),
    languages: PACKS,
    language,
    ...previewRows(termbase, SAMPLE),
    roles,
    concepts: concepts.length,
    terms: concepts.reduce((sum, { terms }) => sum + terms.length, 0),
    warnings,
    files: {
      alone: filesOfTermbase(stem, imported, []),
      added: filesOfTermbase(stem, imported, project),
      updated: earlier && updatedFiles(earlier, imported),
    },
  };
}
