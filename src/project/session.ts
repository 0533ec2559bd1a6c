import type { SourceFile } from "../compounds/compile/sources.ts";
import { DEFAULT_LANGUAGE } from "../compounds/notation/files.ts";
import { type ExampleResult, runExamples } from "../compounds/examples.ts";
import type { Language } from "../lexicon/language.ts";
import { applyFileEdits, type FileEdit } from "./file-edits.ts";
import { examplesOf } from "./kinds/compile.ts";
import { type OpenedProject, openProject } from "./open.ts";
import { preview, type Preview } from "./preview.ts";
import type { CorpusDocument } from "./project.ts";
import { analyseCorpus, type Compiled, type Results } from "./results.ts";
import { summarise, type Summary } from "./summary.ts";
import type { Scene } from "./views/scene.ts";

/** What a session needs from the place where it runs. */
export interface Host {
  /** Gives the same pack each time. Resolves to undefined if there is none, and rejects if it cannot be had. */
  loadLanguage(code: string): Promise<Language | undefined>;
  /** Lets waiting messages in. */
  pause(): Promise<void>;
}

export interface Edit {
  /** Grows with each edit. */
  revision: number;
  /** Shared by the keystrokes that the user would call one edit. Gains and losses span a burst. */
  burst: number;
  /** Every file of the project, against those of the edit before. */
  files: FileEdit[];
  /** Left out when they have not changed. */
  documents?: CorpusDocument[];
  /** Compile, but look for nothing new: the user has cancelled the analysis. */
  held?: boolean;
}

export interface Analysed {
  /** Names these results, to ask for views of them. */
  id: number;
  /** The revision whose grammar they come from; absent if no grammar has been run yet. */
  revision?: number;
  pinned: boolean;
  summary: Summary;
  /** Those of the terms. The other kinds send theirs later. */
  examples: ExampleResult[];
}

export type SessionEvent =
  | {
      type: "compiled";
      revision: number;
      ok: boolean;
      diagnostics: OpenedProject["diagnostics"];
    }
  | { type: "progress"; revision: number; done: number }
  | ({ type: "preview"; revision: number } & Preview)
  | ({ type: "analysed" } & Analysed)
  | { type: "examples"; id: number; examples: ExampleResult[] };

/** Milliseconds of work between two pauses. */
const SLICE = 12;
/** And between two reports of progress, each of which the page must draw. */
const REPORT_INTERVAL = 100;

/** Keeps a project's results up to date. A newer edit stops the work on an older one. */
export class Session {
  /** Of the newest edit, whether or not it compiled. */
  project?: OpenedProject;
  /** The last finished results. */
  scene?: Scene & Pick<Analysed, "id" | "revision">;
  /** Settles when the newest edit has been compiled. */
  compiled: Promise<unknown> = Promise.resolve();
  /** As the newest edit left them. */
  files: readonly SourceFile[] = [];
  private documents: CorpusDocument[] = [];
  /** The documents that the scene shows. */
  private shown?: CorpusDocument[];
  private wanted?: number;
  private burst?: number;
  private beforeBurst?: Results;
  private pinned?: Results;

  constructor(
    private readonly host: Host,
    private readonly emit: (event: SessionEvent) => void,
  ) {}

  async update(edit: Edit): Promise<void> {
    const { revision } = edit;
    this.wanted = revision;
    this.documents = edit.documents ?? this.documents;
    this.files = applyFileEdits(this.files, edit.files);
    const opening = this.openUnlessOvertaken(revision, this.files);
    this.compiled = opening.catch(() => undefined);
    const project = await opening;
    if (!project) return;

    const runs = project.grammar !== undefined && !edit.held;
    // Without a grammar to run, new documents are still shown, as the last good one sees them.
    if (!runs && this.shown === this.documents) return;
    const compiled = runs
      ? compiledOf(project)
      : (this.scene?.results ?? (await this.emptyGrammar()));
    const { documents } = this;
    const first = runs && !this.scene && (await this.run(preview(compiled, documents), revision));
    if (this.wanted !== revision) return;
    if (first) this.emit({ type: "preview", revision, ...first });
    const results = await this.run(
      analyseCorpus(compiled, documents, this.scene?.results),
      revision,
    );
    if (!results) return;
    if (edit.burst !== this.burst && runs) {
      this.beforeBurst = this.scene?.revision === undefined ? undefined : this.scene.results;
      this.burst = edit.burst;
    }
    this.shown = documents;
    await this.show(results, runs ? revision : this.scene?.revision);
  }

  /** Counts gains and losses from the present results on, or again from the last edit. */
  pin(pinned: boolean): void {
    if (!this.scene) return;
    this.pinned = pinned ? this.scene.results : undefined;
    void this.show(this.scene.results, this.scene.revision);
  }

  /** Stops the work in hand. */
  close(): void {
    this.wanted = undefined;
    this.scene = undefined;
  }

  private async isOvertaken(revision: number): Promise<boolean> {
    await this.host.pause();
    return this.wanted !== revision;
  }

  private async openUnlessOvertaken(
    revision: number,
    files: readonly SourceFile[],
  ): Promise<OpenedProject | undefined> {
    if (await this.isOvertaken(revision)) return undefined;
    const project = await this.open(files, this.project);
    if (this.wanted !== revision) return undefined;
    this.project = project;
    const { grammar, diagnostics } = project;
    this.emit({ type: "compiled", revision, ok: grammar !== undefined, diagnostics });
    return project;
  }

  private open(files: readonly SourceFile[], previous?: OpenedProject): Promise<OpenedProject> {
    return openProject(files, { language: (code) => this.host.loadLanguage(code), previous });
  }

  private async emptyGrammar(): Promise<Compiled> {
    const known = this.project?.compilation.draft?.vocabulary.language;
    const text = `@language ${known?.description.code ?? DEFAULT_LANGUAGE};`;
    return compiledOf(await this.open([{ path: "empty.rules", text }]));
  }

  /** Does some work in slices. Gives undefined if a newer edit overtakes it. */
  private async run<T>(work: Generator<number, T>, revision: number): Promise<T | undefined> {
    let nextReport = Date.now() + REPORT_INTERVAL;
    for (let deadline = Date.now() + SLICE; ;) {
      const step = work.next();
      if (step.done) return step.value;
      if (Date.now() < deadline) continue;
      if (Date.now() >= nextReport) {
        this.emit({ type: "progress", revision, done: step.value });
        nextReport = Date.now() + REPORT_INTERVAL;
      }
      if (await this.isOvertaken(revision)) return undefined;
      deadline = Date.now() + SLICE;
    }
  }

  private show(results: Results, revision: number | undefined): Promise<void> {
    const id = (this.scene?.id ?? 0) + 1;
    const pause = async (): Promise<boolean> => {
      await this.host.pause();
      return this.scene?.id === id;
    };
    this.scene = {
      id,
      revision,
      results,
      baseline: this.pinned ?? this.beforeBurst,
      pause,
      language: (code) => this.host.loadLanguage(code),
    };
    const summary = summarise(this.scene);
    this.emit({
      type: "analysed",
      id,
      revision,
      pinned: this.pinned !== undefined,
      summary,
      examples: runExamples(results.grammar),
    });
    return this.showOtherExamples(this.scene);
  }

  /** They come after the results, since a parser's can take seconds. */
  private async showOtherExamples({ id, results, pause }: Scene & { id: number }): Promise<void> {
    const examples: ExampleResult[] = [];
    const { wanted } = this;
    for (const result of examplesOf(results.kinds ?? new Map())) {
      examples.push(result);
      if (!(await pause()) || this.wanted !== wanted) return;
    }
    if (examples.length > 0) this.emit({ type: "examples", id, examples });
  }
}

function compiledOf({ grammar, compilation, texts, kinds }: OpenedProject): Compiled {
  return { grammar: grammar!, sources: compilation.sources, texts, kinds };
}
