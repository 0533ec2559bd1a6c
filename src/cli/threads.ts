// Shares the batches of a corpus among threads.
import { availableParallelism } from "node:os";
import { setImmediate as pause } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { DEFAULT_LANGUAGE, statedLanguage } from "../compounds/notation/files.ts";
import type { BatchAnalyser, BatchResult } from "./batch-analyser.ts";
import type { Batch } from "./documents.ts";
import type { GrammarFiles } from "./load-grammar.ts";
import { say } from "./messages.ts";
import type { Relay } from "./relay.ts";
import { type Assignment, Thread } from "./thread.ts";

/** Batches given to a thread at once, so that it has the next at hand. */
const QUEUE = 2;
/** Results that may wait for an earlier one, for each thread. A thread that is warming up is slow. */
const WAITING = 16;

export function startThreads(count: number): Thread[] {
  // With every core taken, the collector would wait for its helpers. V8 may abort if a flag changes under a running thread.
  if (count > 0 && count + 1 >= availableParallelism())
    setFlagsFromString("--no-parallel-scavenge");
  return Array.from({ length: count }, () => new Thread());
}

/** Has the threads load the grammar's language while this one compiles. */
export function prepareThreads(threads: readonly Thread[], { files }: GrammarFiles): void {
  for (const thread of threads) void thread.ask("load", statedLanguage(files) ?? DEFAULT_LANGUAGE);
}

/** Threads that take whole batches, once each has compiled the grammar for itself. */
export class Analysers {
  private readonly ready: Thread[] = [];

  constructor(private readonly assignment: Assignment) {}

  add(thread: Thread): void {
    const { grammar, ...rest } = this.assignment;
    // A function cannot be sent, and `origin` only places diagnostics.
    const files = grammar.files.map(({ path, text }) => ({ path, text }));
    thread.ask("open", { ...rest, grammar: { ...grammar, files } }).then(
      () => this.ready.push(thread),
      // Its `failure` is reported.
      () => undefined,
    );
  }

  /** Undefined if none is free. */
  analyse(batch: Batch): Promise<BatchResult> | undefined {
    return this.ready.find(({ waiting }) => waiting.length < QUEUE)?.ask("analyse", batch);
  }
}

export interface Team {
  own: BatchAnalyser;
  threads: readonly Thread[];
  analysers: Analysers;
  /** Its thread joins the analysers when it no longer pays. */
  relay?: Relay;
}

/** The results of the batches in their order. */
export async function* analyseBatches(
  batches: AsyncIterable<Batch>,
  { own, threads, analysers, relay }: Team,
): AsyncGenerator<BatchResult> {
  const results: (BatchResult | Promise<BatchResult> | (() => Promise<BatchResult>))[] = [];
  let warned: string | undefined;
  const next = async (): Promise<BatchResult> => {
    const first = results.shift()!;
    const result = await (typeof first === "function" ? first() : first);
    for (const { document, message } of result.warnings) {
      if (document !== warned) say(message);
      warned = document;
    }
    return result;
  };
  for await (const batch of batches) {
    if (threads.length > 0) await pause();
    for (const { failure } of threads) if (failure) throw failure;
    if (relay?.pays === false) {
      analysers.add(relay.thread);
      relay = undefined;
    }
    results.push(analysers.analyse(batch) ?? relay?.start(batch, own) ?? own.analyse(batch));
    while (results.length > WAITING * threads.length) yield next();
  }
  while (results.length > 0) yield next();
}
