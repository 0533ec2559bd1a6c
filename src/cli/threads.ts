import { setImmediate as pause } from "node:timers/promises";
import { parentPort, Worker, workerData } from "node:worker_threads";

import { BatchAnalyser, type BatchOptions, type BatchResult } from "./batch-analyser.ts";
import type { Batch } from "./documents.ts";
import { type GrammarFiles, openGrammar } from "./load-grammar.ts";
import { say } from "./messages.ts";

/** What a thread needs to build an analyser of its own. */
export interface Assignment {
  /** The main thread has opened them, so they hold all that they import. */
  grammar: GrammarFiles;
  kinds: readonly string[];
  options: BatchOptions;
}

/** Batches given to a thread at once, so that it has the next at hand. */
const QUEUE = 2;
/** Results that may wait for an earlier one, for each thread. A thread that is warming up is slow. */
const WAITING = 16;

class Thread {
  ready = false;
  failure?: Error;
  readonly waiting: { resolve(result: BatchResult): void; reject(error: Error): void }[] = [];
  readonly worker: Worker;

  constructor(assignment: Assignment) {
    this.worker = new Worker(new URL(/* @vite-ignore */ "grappe.js", import.meta.url), {
      workerData: assignment,
    });
    this.worker.on("message", (result: BatchResult | "ready") => {
      if (result === "ready") this.ready = true;
      else this.waiting.shift()!.resolve(result);
    });
    this.worker.on("error", (error: Error) => {
      this.failure = error;
      for (const each of this.waiting.splice(0)) each.reject(error);
    });
  }

  analyse(batch: Batch): Promise<BatchResult> {
    this.worker.postMessage(batch);
    const result = new Promise<BatchResult>((resolve, reject) =>
      this.waiting.push({ resolve, reject }),
    );
    // A failure is reported once, by the first result to be awaited.
    result.catch(() => undefined);
    return result;
  }
}

/** The threads that work beside this one. Each compiles the grammar for itself, so they should start early. */
export function startThreads(count: number, { grammar, ...rest }: Assignment): Thread[] {
  // A function cannot be sent, and `origin` only places diagnostics.
  const files = grammar.files.map(({ path, text }) => ({ path, text }));
  return Array.from(
    { length: count },
    () => new Thread({ ...rest, grammar: { ...grammar, files } }),
  );
}

/** The results of the batches in their order, from this thread and those, which it then ends. */
export async function* analyseBatches(
  batches: AsyncIterable<Batch>,
  own: BatchAnalyser,
  threads: readonly Thread[],
): AsyncGenerator<BatchResult> {
  const results: (BatchResult | Promise<BatchResult>)[] = [];
  let warned: string | undefined;
  const next = async (): Promise<BatchResult> => {
    const result = await results.shift()!;
    for (const { document, message } of result.warnings) {
      if (document !== warned) say(message);
      warned = document;
    }
    return result;
  };
  try {
    for await (const batch of batches) {
      if (threads.length > 0) await pause();
      for (const { failure } of threads) if (failure) throw failure;
      const free = threads.find(({ ready, waiting }) => ready && waiting.length < QUEUE);
      results.push(free ? free.analyse(batch) : own.analyse(batch));
      while (results.length > WAITING * threads.length) yield next();
    }
    while (results.length > 0) yield next();
  } finally {
    await Promise.all(threads.map(({ worker }) => worker.terminate()));
  }
}

/** What the program does when it is started as one of those threads. */
export async function serveAsThread(): Promise<void> {
  const { grammar: files, kinds: wanted, options } = workerData as Assignment;
  const { grammar, kinds } = await openGrammar(files, wanted);
  const analyser = new BatchAnalyser({ grammar: grammar!, kinds }, options);
  parentPort!.on("message", (batch: Batch) => parentPort!.postMessage(analyser.analyse(batch)));
  parentPort!.postMessage("ready");
}
