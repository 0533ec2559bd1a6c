// A path through some graphs, as far as it has come.
import type { Move, State } from "./network.ts";
import type { Value } from "./outputs.ts";

/** A variable's latest value hides the earlier ones. One that is still open has only `from`. */
interface Binding {
  name: string;
  value: Value;
  from?: number;
  earlier?: Binding;
}

/** A move that a path took. A call holds the last step of its callee. */
export interface Step {
  move: Move;
  from: number;
  to: number;
  inner?: Step;
  before?: Step;
}

export interface Thread {
  state: State;
  at: number;
  /** Where the match begins: later than the path, after a left context. */
  start: number;
  output: string;
  bindings?: Binding;
  /** The output variables that are open. */
  capturing: readonly string[];
  weight: number;
  letters: boolean;
  last?: Step;
}

const NOTHING: readonly never[] = [];

export function firstThread(state: State, at: number): Thread {
  return {
    state,
    at,
    start: at,
    output: "",
    bindings: undefined,
    capturing: NOTHING,
    weight: -1,
    letters: false,
    last: undefined,
  };
}

/** A copy in another state. With a spread, a grammar of many calls takes twice as long. */
export function moved(thread: Thread, state: State, last: Step | undefined): Thread {
  const { at, start, output, bindings, capturing, weight, letters } = thread;
  return { state, at, start, output, bindings, capturing, weight, letters, last };
}

export function bound(bindings: Binding | undefined, name: string): Binding | undefined {
  let binding = bindings;
  while (binding && binding.name !== name) binding = binding.earlier;
  return binding;
}

export function keyOf({ at, start, output, bindings, weight, letters }: Thread): string {
  const values = new Map<string, unknown>();
  for (let each = bindings; each; each = each.earlier)
    if (!values.has(each.name)) values.set(each.name, [each.from, each.value]);
  return `${at} ${start} ${weight} ${letters} ${values.size > 0 ? JSON.stringify([...values]) : ""} ${output}`;
}

/** Whether two threads would go on alike from one state. */
export function isSame(a: Thread, b: Thread): boolean {
  if (a.at !== b.at || a.start !== b.start || a.weight !== b.weight || a.letters !== b.letters)
    return false;
  for (let x = a.bindings, y = b.bindings; x !== y; x = x.earlier, y = y.earlier)
    if (!x || !y || x.name !== y.name || x.value !== y.value || x.from !== y.from) return false;
  return a.output === b.output && a.capturing.join() === b.capturing.join();
}

/** Of the threads that end at one place, only the heaviest stay, each once. */
export function distinct(threads: Thread[]): Thread[] {
  if (threads.length < 2) return threads;
  const heaviest = new Map<number, number>();
  for (const { at, weight } of threads)
    heaviest.set(at, Math.max(weight, heaviest.get(at) ?? weight));
  if (heaviest.size === threads.length) return threads;
  const kept = threads.filter(({ at, weight }) => weight === heaviest.get(at));
  return [...new Map(kept.map((thread) => [keyOf(thread), thread])).values()];
}
