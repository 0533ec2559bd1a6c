import type { SourceFile } from "../compounds/compile/sources.ts";
import { DEFAULT_LANGUAGE, statedLanguage } from "../compounds/notation/files.ts";
import { LIMITS } from "../compounds/limits.ts";
import { isCompiledGrammar, readCompiledGrammar } from "../formats/compiled-grammar.ts";
import type { Reading } from "../formats/documents/document.ts";
import { kindOf } from "../formats/documents/kinds.ts";
import { isHidden, sortedPaths } from "../formats/documents/paths.ts";
import { readDocument } from "../formats/documents/read.ts";
import { extensionOf, isTableFile, isTermbaseFile } from "../formats/termbases/kinds.ts";
import { messageOf } from "../formats/termbases/termbase.ts";
import { homeOf, nameOf, usefulFiles } from "../graphs/unitex/folder.ts";
import { UnreadableFile } from "../project/archive.ts";
import {
  type OptionsOf,
  type Folder,
  projectRoot,
  readCorpus,
  readCorpusFile,
  readProject,
  zipFolder,
} from "../project/archive-reader.ts";
import { kindOf as grammarKindOf } from "../project/kinds/registry.ts";
import { type CorpusDocument, isSourceFile, type Project } from "../project/project.ts";
import { decodeSource } from "../project/source-bytes.ts";
import type { Doubt, Encoding } from "../text/decode.ts";
import { decodeDeclared } from "../text/decode-declared.ts";
import { languageIn } from "../formats/termbases/languages.ts";
import { t } from "../text/messages/messages.ts";
import { pathsOfDocuments, pathsOfSources, pathsOfTermbases } from "./loose-folder.ts";
import { PACKS } from "./host.ts";

/** A file, or a folder with its files by path. */
export type Picked = File | { name: string; files: Map<string, File> };

/** The encodings that the user has chosen, by the names in `Intake.doubts`. */
export type Choices = ReadonlyMap<string, Encoding>;

export type Opened = { name: string } & (
  | { kind: "project"; project: Project }
  | { kind: "compiled"; sources: SourceFile[] }
  | { kind: "source"; text: string }
  | { kind: "sources"; files: SourceFile[]; documents?: CorpusDocument[] }
  | { kind: "corpus"; documents: CorpusDocument[] }
  /** `text` is there if the file may also be a document. */
  | { kind: "termbase"; file: File; text?: string }
  /** Either a document or a list of terms. */
  | { kind: "text"; file: File; text: string }
);

export interface Intake {
  opened: Opened[];
  /** Each names its file. */
  problems: string[];
  doubts: (Doubt & { name: string })[];
}

const TOO_LARGE = t`it exceeds the limit of ${LIMITS.corpusBytes / 1e6} MB; the command line has none for plain text`;

const LANGUAGE_FILE = "language.rules";

/** A file that cannot be read is reported, and the others still open. */
export async function readFiles(
  picked: readonly Picked[],
  choices: Choices,
  language: string,
): Promise<Intake> {
  const opener = new Opener((name) => ({ encoding: choices.get(name), language }));
  for (const each of picked) await opener.add(each);
  return opener.intake;
}

class Opener {
  readonly intake: Intake = { opened: [], problems: [], doubts: [] };
  private characters = 0;

  constructor(private readonly optionsOf: OptionsOf) {}

  async add(picked: Picked): Promise<void> {
    const { characters } = this;
    try {
      const opened = await ("files" in picked
        ? this.openFolder(diskFolder(picked.name, picked.files))
        : this.openFile(picked));
      this.intake.opened.push(...[opened].flat());
    } catch (error) {
      this.characters = characters;
      this.intake.problems.push(
        error instanceof UnreadableFile ? error.message : `${picked.name}: ${messageOf(error)}`,
      );
    }
  }

  private async openFile(file: File): Promise<Opened | Opened[]> {
    const { name } = file;
    const bytes = await bytesOf(file);
    const { encoding } = this.optionsOf(name);
    if (isCompiledGrammar(name, bytes))
      return {
        name,
        kind: "compiled",
        sources: readCompiledGrammar(bytes).sources.filter(
          ({ path }) => !path.endsWith(".generated.rules"),
        ),
      };
    if (isSourceFile(name)) {
      const decoded = decodeSource(name, bytes, encoding);
      this.note({ name, ...decoded });
      const { text } = decoded;
      return isGraphFile(name)
        ? { name, kind: "sources", files: [{ path: name, text }] }
        : { name, kind: "source", text };
    }
    if (isTermbaseFile(name) && !["translations", "wrapped"].includes(kindOf(name, bytes)))
      return this.openTermbase(name, file, bytes, extensionOf(name) === "xml");
    const folder = zipFolder(name, bytes);
    if (folder) return this.openFolder(folder);
    const reading = await readDocument(name, bytes, this.optionsOf(name));
    if ("error" in reading) throw new Error(reading.error);
    this.note(reading);
    const { text } = reading;
    return kindOf(name, bytes) === "text"
      ? { name, kind: "text", text, file: encoding ? asUnicode(name, text) : file }
      : { name, kind: "corpus", documents: [{ name, text }] };
  }

  private openTermbase(name: string, file: File, bytes: Uint8Array, mayBeText: boolean): Opened {
    if (["zip", "office"].includes(kindOf(name, bytes))) return { name, kind: "termbase", file };
    const { encoding } = this.optionsOf(name);
    const { text, doubt } = decodeDeclared(bytes, "xml", encoding);
    this.note({ name, text, doubt });
    return {
      name,
      kind: "termbase",
      file: encoding ? asUnicode(file.name, text) : file,
      text: mayBeText ? text : undefined,
    };
  }

  private async openFolder(folder: Folder): Promise<Opened[]> {
    const root = projectRoot(folder.paths);
    if (root !== undefined) {
      const project = await readProject(folder, root, this.optionsOf, (each) => this.note(each));
      return [{ name: folder.name, kind: "project", project }];
    }
    const termbases = await pathsOfTermbases(folder);
    const paths = folder.paths.filter((path) => !termbases.includes(path));
    const isAllTermbases = paths.length === 0 && termbases.length > 0;
    const opened = isAllTermbases ? [] : [await this.openContents({ ...folder, paths })];
    for (const path of termbases) {
      const name = `${folder.name}/${path}`;
      try {
        const bytes = await folder.bytes(path);
        const file = new File([bytes.slice()], nameOf(path));
        opened.push(this.openTermbase(name, file, bytes, isTableFile(path)));
      } catch (error) {
        this.note({ name, error: messageOf(error) });
      }
    }
    return opened;
  }

  /** The sources and the documents of a folder that has no manifest. */
  private async openContents(folder: Folder): Promise<Opened> {
    const { name } = folder;
    const sources = pathsOfSources(folder.paths);
    if (sources.length === 0)
      return { name, kind: "corpus", documents: await this.documentsOf(folder) };
    const files: SourceFile[] = [];
    for (const path of usefulFiles(sources)) {
      const decoded = decodeSource(
        path,
        await folder.bytes(path),
        this.optionsOf(`${name}/${path}`).encoding,
      );
      this.note({ name: `${name}/${path}`, ...decoded });
      files.push({ path, text: decoded.text });
    }
    const home = homeOf(folder.paths);
    // Unitex names a language folder by its language.
    const code =
      home === undefined ? undefined : languageIn(nameOf(`${name}/${home}`.slice(0, -1)));
    const isStated = statedLanguage(files) !== undefined || sources.includes(LANGUAGE_FILE);
    if (code && code !== DEFAULT_LANGUAGE && PACKS.includes(code) && !isStated)
      files.push({ path: LANGUAGE_FILE, text: `@language ${code};\n` });
    const paths = pathsOfDocuments(folder.paths, home);
    return {
      name,
      kind: "sources",
      files,
      documents: paths.length > 0 ? await this.documentsOf({ ...folder, paths }) : [],
    };
  }

  private async documentsOf(folder: Folder): Promise<CorpusDocument[]> {
    const documents: CorpusDocument[] = [];
    for await (const reading of readCorpus(folder, this.optionsOf)) {
      this.note(reading);
      if ("text" in reading) documents.push({ name: reading.name, text: reading.text });
    }
    return documents;
  }

  private note(reading: Reading): void {
    const { name } = reading;
    const problem = "error" in reading ? reading.error : reading.warning;
    if (problem) this.intake.problems.push(`${name}: ${problem}`);
    if ("error" in reading) return;
    if ((this.characters += reading.text.length) > LIMITS.corpusBytes) throw new Error(TOO_LARGE);
    if (reading.doubt) this.intake.doubts.push({ name, ...reading.doubt });
  }
}

function isGraphFile(path: string): boolean {
  return grammarKindOf(path) === "graphs";
}

function diskFolder(name: string, files: Map<string, File>): Folder {
  const bytes = (path: string): Promise<Uint8Array> => bytesOf(files.get(path)!);
  return {
    name,
    paths: sortedPaths([...files.keys()].filter((path) => !isHidden(path))),
    bytes,
    async *read(path, optionsOf) {
      const full = `${name}/${path}`;
      const read = await bytes(path).catch(messageOf);
      if (typeof read === "string") yield { name: full, error: read };
      else yield* readCorpusFile(full, read, optionsOf);
    },
  };
}

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > LIMITS.corpusBytes) throw new Error(TOO_LARGE);
  return new Uint8Array(await file.arrayBuffer());
}

/** The import dialog reads the file again, and must find the encoding settled. */
function asUnicode(name: string, text: string): File {
  return new File(["\ufeff", text], name);
}
