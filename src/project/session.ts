import { type Compilation, compile } from "../compounds/compile/compile.ts";
import { DEFAULT_LANGUAGE, type SourceFile } from "../compounds/compile/sources.ts";
import type { Diagnostic } from "../compounds/diagnostic.ts";
import { type ExampleResult, runExamples } from "../compounds/examples.ts";
import type { Language } from "../lexicon/language.ts";
import { lineLocator } from "../text/lines.ts";
import {
  allCompiled,
  type CompiledKinds,
  compileKinds,
  diagnosticsOf,
  examplesOf,
  termSources,
} from "./kinds/compile.ts";
import { preview, type Preview } from "./preview.ts";
import type { CorpusDocument } from "./project.ts";
import { analyseCorpus, type Compiled, type Results } from "./results.ts";
import { summarise, type Summary } from "./summary.ts";
import type { Scene } from "./views/scene.ts";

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
  /** Shared by the keystrokes that the user would call one edit. Gains and losses span a burst. */
  burst: number;
  files: SourceFile[];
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
      diagnostics: (Diagnostic & { line: number })[];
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
  compilation?: Compilation;
  /** The last finished results. */
  scene?: Scene & Pick<Analysed, "id" | "revision">;
  /** Settles when the newest edit has been compiled. */
  compiled: Promise<unknown> = Promise.resolve();
  /** The other kinds of grammar, as they were when the terms last compiled. */
  kinds: CompiledKinds = new Map();
  private termFiles: SourceFile[] = [];
  private documents: CorpusDocument[] = [];
  /** The documents that the scene shows. */
  private shown?: CorpusDocument[];
  private wanted?: number;
  private burst?: number;
  private beforeBurst?: Results;
  private pinned?: Results;
  private readonly languages = new Map<string, Language | undefined>();

  constructor(
    private readonly host: Host,
    private readonly emit: (event: SessionEvent) => void,
  ) {}

  async update(edit: Edit): Promise<void> {
    const { revision } = edit;
    this.wanted = revision;
    this.documents = edit.documents ?? this.documents;
    const compiling = this.compileUnlessOvertaken(edit);
    this.compiled = compiling.catch(() => undefined);
    const compilation = await compiling;
    if (!compilation) return;

    const { grammar, sources } = compilation;
    const { kinds } = this;
    const runs = grammar !== undefined && allCompiled(kinds) && !edit.held;
    // Without a grammar to run, new documents are still shown, as the last good one sees them.
    if (!runs && this.shown === this.documents) return;
    const compiled = runs
      ? { grammar, sources, kinds }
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

  private async compileUnlessOvertaken({
    revision,
    files,
  }: Edit): Promise<Compilation | undefined> {
    if (await this.isOvertaken(revision)) return undefined;
    const own = await termSources(files);
    const compilation = this.unchanged(own) ?? (await this.compile(own, this.compilation));
    const { grammar, sources } = compilation;
    const kinds =
      grammar &&
      (await compileKinds(files, grammar, this.kinds, { language: (code) => this.language(code) }));
    if (this.wanted !== revision) return undefined;
    this.compilation = compilation;
    this.termFiles = own;
    this.kinds = kinds ?? this.kinds;
    const locators = new Map<string, ReturnType<typeof lineLocator>>();
    const diagnostics = [...compilation.diagnostics, ...(kinds ? diagnosticsOf(kinds) : [])].map(
      (diagnostic) => {
        const { file, from } = diagnostic.span;
        if (!locators.has(file))
          locators.set(
            file,
            lineLocator(
              sources.texts.get(file) ?? files.find(({ path }) => path === file)?.text ?? "",
            ),
          );
        return { ...diagnostic, line: locators.get(file)!(from).line };
      },
    );
    this.emit({
      type: "compiled",
      revision,
      ok: kinds !== undefined && allCompiled(kinds),
      diagnostics,
    });
    return compilation;
  }

  /** The last compilation of the terms, if it was of these files. The other kinds then keep their work. */
  private unchanged(files: SourceFile[]): Compilation | undefined {
    const same = ({ path, text }: SourceFile, i: number): boolean =>
      path === files[i]!.path && text === files[i]!.text;
    return this.termFiles.length === files.length && this.termFiles.every(same)
      ? this.compilation
      : undefined;
  }

  private async compile(files: SourceFile[], previous?: Compilation): Promise<Compilation> {
    const language = (code: string): Language | undefined => this.languages.get(code);
    const first = compile(files, { language, previous });
    const code = first.sources.language;
    if (this.languages.has(code)) return first;
    await this.language(code);
    return compile(files, { language, previous: first });
  }

  private async language(code: string): Promise<Language | undefined> {
    if (!this.languages.has(code)) this.languages.set(code, await this.host.loadLanguage(code));
    return this.languages.get(code);
  }

  private async emptyGrammar(): Promise<Compiled> {
    const code = this.compilation?.draft?.vocabulary.language.description.code ?? DEFAULT_LANGUAGE;
    const { grammar, sources } = await this.compile([
      { path: "empty.rules", text: `@language ${code};` },
    ]);
    return { grammar: grammar!, sources };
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
    this.scene = { id, revision, results, baseline: this.pinned ?? this.beforeBurst, pause };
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
