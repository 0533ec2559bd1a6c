// A thread beside the main one, from both sides of its port.
import { parentPort, Worker } from "node:worker_threads";
import type { Piece } from "../lexicon/pieces.ts";
import type { Lexeme } from "../lexicon/reading.ts";
import { LatticeSender, type SentLattices } from "../lexicon/sent-lattices.ts";
import { Vocabulary } from "../lexicon/vocabulary.ts";
import { BatchAnalyser, type BatchOptions, type BatchResult } from "./batch-analyser.ts";
import type { Batch } from "./documents.ts";
import { language } from "./languages.ts";
import { type GrammarFiles, openGrammar } from "./load-grammar.ts";

/** What a thread needs to build an analyser of its own. */
export interface Assignment {
  /** The main thread has opened them, so they hold all that they import. */
  grammar: GrammarFiles;
  kinds: readonly string[];
  options: BatchOptions;
}

/** What a thread can be asked to do. */
class Tasks {
  private sender?: LatticeSender;
  private analyser?: BatchAnalyser;

  load(code: string): void {
    language(code);
  }

  learnWords(code: string, declared: readonly Lexeme[]): void {
    this.sender = new LatticeSender(new Vocabulary(language(code)!, declared));
  }

  tag(pieces: readonly Piece[], room: Int32Array): { sent: SentLattices; milliseconds: number } {
    const start = performance.now();
    const sent = this.sender!.send(pieces, room);
    return { sent, milliseconds: performance.now() - start };
  }

  async open({ grammar: files, kinds: wanted, options }: Assignment): Promise<void> {
    this.sender = undefined;
    const { grammar, kinds } = await openGrammar(files, wanted);
    this.analyser = new BatchAnalyser({ grammar: grammar!, kinds }, options);
  }

  analyse(batch: Batch): BatchResult {
    return this.analyser!.analyse(batch);
  }
}

/** What the program does when it is started as a thread. */
export function serveAsThread(): void {
  const tasks = new Tasks();
  parentPort!.on("message", ([name, given]: [keyof Tasks, never[]]) => {
    const result = (tasks[name] as (...all: never[]) => unknown)(...given);
    void Promise.resolve(result).then((value) => parentPort!.postMessage(value));
  });
}

export class Thread {
  failure?: Error;
  /** The tasks that it has not finished. */
  readonly waiting: { resolve(result: never): void; reject(error: Error): void }[] = [];
  private readonly worker = new Worker(new URL(/* @vite-ignore */ "grappe.js", import.meta.url));

  constructor() {
    this.worker.on("message", (result) => this.waiting.shift()!.resolve(result as never));
    this.worker.on("error", (error: Error) => {
      this.failure = error;
      for (const each of this.waiting.splice(0)) each.reject(error);
    });
  }

  /** Tasks end in the order in which they were asked for, so none may be asked for while it is opening a grammar. */
  ask<Name extends keyof Tasks>(
    name: Name,
    ...given: Parameters<Tasks[Name]>
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    this.worker.postMessage([name, given]);
    const result = new Promise<never>((resolve, reject) => this.waiting.push({ resolve, reject }));
    // A failure is reported once, by the first result to be awaited.
    result.catch(() => undefined);
    return result;
  }

  async end(): Promise<void> {
    await this.worker.terminate();
  }
}
