import { type Compilation, compile } from "../compounds/compile/compile.ts";
import type { SourceFile } from "../compounds/compile/sources.ts";
import type { Diagnostic } from "../compounds/diagnostic.ts";
import { type ExampleResult, runExamples } from "../compounds/examples.ts";
import type { Language } from "../lexicon/language.ts";
import type { CorpusDocument } from "./project.ts";
import { analyseCorpus, type Results } from "./results.ts";
import { summarise, type Summary } from "./summary.ts";

/** What a session needs from the place where it runs. */
export interface Host {
  /** Resolves to undefined if there is no such pack, and rejects if it cannot be had. */
  loadLanguage(code: string): Promise<Language | undefined>;
  /** Lets waiting messages in. */
  pause(): Promise<void>;
}

export interface Edit {
  /** Grows with each edit. */
  revision: number;
  files: SourceFile[];
  /** Left out when they have not changed. */
  documents?: CorpusDocument[];
}

export type SessionEvent = { revision: number } & (
  | { type: "compiled"; ok: boolean; diagnostics: Diagnostic[] }
  | { type: "progress"; done: number }
  | { type: "analysed"; summary: Summary; examples: ExampleResult[] }
);

/** Milliseconds of work between two pauses. */
const SLICE = 12;

/** Keeps a project's results up to date. A newer edit stops the work on an older one. */
export class Session {
  /** Of the newest edit, whether or not it compiled. */
  compilation?: Compilation;
  /** Of the newest edit whose analysis was finished. */
  results?: Results & { revision: number };
  private documents: CorpusDocument[] = [];
  private wanted: number | undefined;
  private readonly languages = new Map<string, Language | undefined>();

  constructor(private readonly host: Host) {}

  async update(edit: Edit, emit: (event: SessionEvent) => void): Promise<void> {
    const { revision } = edit;
    this.wanted = revision;
    this.documents = edit.documents ?? this.documents;
    const superseded = async (): Promise<boolean> => {
      await this.host.pause();
      return this.wanted !== revision;
    };
    if (await superseded()) return;

    const compilation = await this.compile(edit.files);
    if (this.wanted !== revision) return;
    this.compilation = compilation;
    const { grammar, diagnostics } = compilation;
    emit({ type: "compiled", revision, ok: grammar !== undefined, diagnostics });
    if (!grammar) return;

    const work = analyseCorpus(grammar, this.documents, this.results);
    let deadline = Date.now() + SLICE;
    let step = work.next();
    for (; !step.done; step = work.next()) {
      if (Date.now() < deadline) continue;
      emit({ type: "progress", revision, done: step.value });
      if (await superseded()) return;
      deadline = Date.now() + SLICE;
    }
    this.results = { ...step.value, revision };
    emit({
      type: "analysed",
      revision,
      summary: summarise(this.results),
      examples: runExamples(grammar),
    });
  }

  /** Stops the work in hand. The last finished results stay. */
  cancel(): void {
    this.wanted = undefined;
  }

  private async compile(files: SourceFile[]): Promise<Compilation> {
    const language = (code: string): Language | undefined => this.languages.get(code);
    const first = compile(files, { language, previous: this.compilation });
    const code = first.sources.language;
    if (this.languages.has(code)) return first;
    const loaded = await this.host.loadLanguage(code);
    if (!this.languages.has(code)) this.languages.set(code, loaded);
    return compile(files, { language, previous: first });
  }
}
