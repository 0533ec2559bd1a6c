import type { SourceFile } from "../compounds/compile/sources.ts";
import { DEFAULT_LANGUAGE, statedLanguage } from "../compounds/notation/files.ts";
import { LIMITS } from "../compounds/limits.ts";
import { isCompiledGrammar, readCompiledGrammar } from "../formats/compiled-grammar.ts";
import type { Reading } from "../formats/documents/document.ts";
import { kindOf } from "../formats/documents/kinds.ts";
import { isHidden, sortedPaths } from "../formats/documents/paths.ts";
import { readDocument } from "../formats/documents/read.ts";
import { extensionOf, isTermbaseFile } from "../formats/termbases/kinds.ts";
import { messageOf } from "../formats/termbases/termbase.ts";
import { folderOf, homeOf, nameOf, usefulFiles } from "../graphs/unitex/folder.ts";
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
import {
  CORPUS_FOLDER,
  type CorpusDocument,
  isSourceFile,
  type Project,
} from "../project/project.ts";
import { decodeSource } from "../project/source-bytes.ts";
import type { Doubt, Encoding } from "../text/decode.ts";
import { decodeDeclared } from "../text/decode-declared.ts";
import { languageIn } from "../formats/termbases/languages.ts";
import { t } from "../text/messages/messages.ts";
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
/** Other programs use these too, so such a file alone does not make a grammar of a folder of texts. */
const COMMON_EXTENSION = /\.(?:bin|inf|dic|table|template)$/i;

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
      this.intake.opened.push(opened);
    } catch (error) {
      this.characters = characters;
      this.intake.problems.push(
        error instanceof UnreadableFile ? error.message : `${picked.name}: ${messageOf(error)}`,
      );
    }
  }

  private async openFile(file: File): Promise<Opened> {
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
    if (isTermbaseFile(name) && kindOf(name, bytes) !== "translations")
      return this.openTermbase(file, bytes);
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

  private openTermbase(file: File, bytes: Uint8Array): Opened {
    const { name } = file;
    if (["zip", "office"].includes(kindOf(name, bytes))) return { name, kind: "termbase", file };
    const { encoding } = this.optionsOf(name);
    const { text, doubt } = decodeDeclared(bytes, "xml", encoding);
    this.note({ name, text, doubt });
    return {
      name,
      kind: "termbase",
      file: encoding ? asUnicode(name, text) : file,
      text: extensionOf(name) === "xml" ? text : undefined,
    };
  }

  private async openFolder(folder: Folder): Promise<Opened> {
    const { name } = folder;
    const root = projectRoot(folder.paths);
    if (root !== undefined) {
      const project = await readProject(folder, root, this.optionsOf, (each) => this.note(each));
      return { name, kind: "project", project };
    }
    const sources = folder.paths.filter(
      (path) => isSourceFile(path) && !path.startsWith(CORPUS_FOLDER),
    );
    if (sources.every((path) => COMMON_EXTENSION.test(path)))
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

/** Of a folder that has sources and no manifest. `home` is Unitex's language folder in it, if any. */
function pathsOfDocuments(paths: readonly string[], home: string | undefined): string[] {
  const own = paths.filter((path) => path.startsWith(CORPUS_FOLDER));
  if (own.length > 0) return own;
  if (home === undefined) return paths.filter((path) => !isSourceFile(path));
  return paths.filter((path) => folderOf(path) === `${home}Corpus/` && path.endsWith(".txt"));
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
