// Two threads that each do half the work on every batch meet each word once between them, and V8 optimises each
// function once. Two that each take whole batches do all that twice.
import { targetCount } from "../compounds/grammar.ts";
import { LatticeReceiver } from "../lexicon/sent-lattices.ts";
import type { Vocabulary } from "../lexicon/vocabulary.ts";
import { searcherOf } from "../project/kinds/compile.ts";
import type { BatchAnalyser, BatchOptions, BatchResult } from "./batch-analyser.ts";
import type { Batch } from "./documents.ts";
import type { LoadedGrammar } from "./load-grammar.ts";
import type { Thread } from "./thread.ts";

/** Holds the lattices of a usual batch. */
const ROOM_BYTES = 1 << 19;
/** With fewer, matching is far the shorter half. */
const FEWEST_TERMS = 1000;
/** What it costs the two threads to learn each other's half, in start-ups. */
const WARM_UP = 7;

/** Graphs and the reference engine read the forms of a text, which a relay does not hand on. */
export function suitsRelay({ grammar, kinds }: LoadedGrammar, { engine }: BatchOptions): boolean {
  return engine === "fast" && !searcherOf(kinds) && targetCount(grammar) >= FEWEST_TERMS;
}

/** Has a thread tag batches, and matches them in this one. */
export class Relay {
  private readonly receiver: LatticeReceiver;
  private readonly rooms: Int32Array[] = [];
  /** How much longer tagging has taken than matching, in milliseconds. */
  private lag = 0;
  private bytes = 0;
  private readonly startUp = performance.now();

  /** `total` is the size of the corpus, if it is known. */
  constructor(
    readonly thread: Thread,
    vocabulary: Vocabulary,
    private readonly total = Infinity,
  ) {
    this.receiver = new LatticeReceiver(vocabulary);
    void thread.ask("learnWords", vocabulary.language.description.code, vocabulary.declared);
  }

  get pays(): boolean {
    return relayPays(Math.abs(this.lag) / this.startUp, this.bytes / this.total);
  }

  /** Gives what finishes the batch. Batches must be finished in the order in which they were started. */
  start(batch: Batch, own: BatchAnalyser): () => Promise<BatchResult> {
    const room = this.rooms.pop() ?? new Int32Array(new SharedArrayBuffer(ROOM_BYTES));
    const tagged = this.thread.ask("tag", batch.pieces, room);
    return async () => {
      const { sent, milliseconds } = await tagged;
      const start = performance.now();
      const result = own.analyse(batch, this.receiver.receive(batch.pieces, sent));
      this.lag += milliseconds - (performance.now() - start);
      this.bytes += batch.bytes;
      this.rooms.push(room);
      return result;
    };
  }
}

/**
 * Whether to go on, when one thread has waited for the other over a share of the corpus. The wait is counted in start-ups of
 * the command, since those grow as warming up does: with the grammar, and on a slow machine. Less than one may be chance.
 */
export function relayPays(waited: number, share: number): boolean {
  // A zip counts as read from its first document, so as much again may always be left.
  const done = Math.min(share, 0.5);
  return waited < 1 || waited * (1 - done) < WARM_UP * done;
}
