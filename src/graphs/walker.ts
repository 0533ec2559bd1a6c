// Follows every path of a graph from one place of a passage, by the rules of Unitex's Locate.
import { figure, LIMITS } from "../compounds/limits.ts";
import { oneLine } from "../text/lines.ts";
import { t } from "../text/messages/messages.ts";
import { skipSpace } from "./characters.ts";
import type { Entry } from "./delaf.ts";
import type { Label } from "./labels.ts";
import { readLetters } from "./letters.ts";
import type { MoveTable } from "./moves.ts";
import type { Closure, Graph, Move, State } from "./network.ts";
import { render, type Value } from "./outputs.ts";
import type { Passage } from "./passage.ts";

export const OUTPUT_MODES = ["merge", "replace", "ignore"] as const;
export type OutputMode = (typeof OUTPUT_MODES)[number];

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

/** A search from one place went past a limit, which the message names. */
export class Overrun extends Error {}

export const STEPS_PER_PLACE = 100_000;
/** Threads are compared only once a walk has proved ambiguous. */
const UNCOMPARED = 64;
const NOTHING: readonly never[] = [];

export class Walker {
  private steps = 0;

  constructor(
    private readonly table: MoveTable,
    private readonly passage: Passage,
    private readonly mode: OutputMode,
  ) {}

  /** False at most of the places from which no path leads. */
  mayBegin({ start }: Graph, at: number): boolean {
    const { table, passage } = this;
    return !table.refuses(table.closure(start), passage.idAt(at)) || passage.mayBeginMore(at);
  }

  /** The threads that reach the end of a graph. */
  from({ start: state }: Graph, at: number): readonly Thread[] {
    this.steps = 0;
    const first = {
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
    return this.walk(first, 0, false);
  }

  /** In a context, the walk ends with the first thread that reaches its closing bracket. */
  private walk(first: Thread, depth: number, inContext: boolean): Thread[] {
    if (depth > LIMITS.nesting)
      throw new Overrun(t`nested calls deeper than the limit of ${LIMITS.nesting}`);
    const agenda = [first];
    const finished: Thread[] = [];
    let seen: Set<string> | undefined;
    for (let thread, count = 0; (thread = agenda.pop()); count++) {
      if (++this.steps > STEPS_PER_PLACE)
        throw new Overrun(t`spent its budget of ${figure(STEPS_PER_PLACE)} steps`);
      if (
        count > UNCOMPARED &&
        (seen ??= new Set()).size === seen.add(`${thread.state.id} ${keyOf(thread)}`).size
      )
        continue;
      const closure = this.table.closure(thread.state);
      if (closure.final) finished.push(thread);
      if (inContext && closure.others.some(({ label }) => label.kind === "context-end"))
        return [thread];
      if (closure.bits === 0) continue;
      if (thread.letters) {
        for (const move of closure.moves) {
          if (!move.reads) this.pass(thread, move, depth, agenda);
          else
            for (const { end, entry } of readLetters(move.label, this.passage, thread.at))
              this.advance(thread, move, thread.at, end, agenda, entry);
        }
        continue;
      }
      const start = skipSpace(this.passage.text, thread.at);
      const moves = this.table.before(closure, this.passage.idAt(start));
      for (let i = 0; i < moves.length; i++) {
        const move = moves[i]!;
        if (move.reads) this.readToken(thread, move, start, agenda);
        else this.pass(thread, move, depth, agenda);
      }
      if (!this.hasOtherWords(closure, start)) continue;
      let taken: Set<Move> | undefined;
      for (const { word: other, end } of this.passage.arcsAt(start)) {
        for (const move of this.table.before(closure, other.id)) {
          // Of the compounds that fit a mask, only the longest counts.
          const once = other.kind === "compound" || !move.reads;
          if (once && (taken ??= new Set()).size === taken.add(move).size) continue;
          if (move.reads) this.advance(thread, move, start, end, agenda);
          else if (!moves.includes(move)) this.pass(thread, move, depth, agenda);
        }
      }
    }
    return finished;
  }

  private readToken(thread: Thread, move: Move, start: number, agenda: Thread[]): void {
    const { passage } = this;
    let end = passage.endAt(start);
    if (move.reads === "meta") {
      const label = move.label as Extract<Label, { kind: "meta" }>;
      if (label.meta === "number") {
        while (/[0-9]/.test(passage.text.charAt(end))) end++;
        if (label.filter?.test(passage.text.slice(start, end)) === false) return;
      } else if (
        label.meta === "known" &&
        label.negated &&
        !passage.isUnknown(passage.wordAt(start))
      )
        return;
    }
    // Most paths end here, and are not worth a thread.
    if (this.mayGoOn(move.next, skipSpace(passage.text, end)))
      this.advance(thread, move, start, end, agenda);
  }

  private mayGoOn(state: State, start: number): boolean {
    const { table, passage } = this;
    const closure = table.closure(state);
    if (closure.final || table.before(closure, passage.idAt(start)).length > 0) return true;
    return this.hasOtherWords(closure, start);
  }

  /** Whether compounds, parts or terms begin at a token, and some move may take one. */
  private hasOtherWords(closure: Closure, start: number): boolean {
    const { table, passage } = this;
    const isWanted =
      table.mayTakeOther(closure, passage.idAt(start)) || passage.mayBeginMore(start);
    return isWanted && passage.arcsAt(start).length > 0;
  }

  /** Takes a move that reads from `from` to `to`, which may be the same: the space before, its output, then its text. */
  private advance(
    thread: Thread,
    move: Move,
    from: number,
    to: number,
    agenda: Thread[],
    entry?: Entry,
  ): Thread | undefined {
    const { mode, passage } = this;
    let { output, bindings, weight } = thread;
    if (mode === "merge" && from > thread.at) output += " ";
    if (move.output && mode !== "ignore") {
      const captures = entry && move.output.sole;
      if (captures) bindings = { name: captures, value: entry, earlier: bindings };
      const text = captures ? "" : render(move.output, (name) => bound(bindings, name)?.value);
      if (text === undefined) return undefined;
      weight = move.output.weight ?? weight;
      if (thread.capturing.length === 0) output += text;
      for (const name of thread.capturing)
        bindings = {
          name,
          value:
            `${(bound(bindings, name)!.value as string | undefined) ?? ""}${text}` || undefined,
          earlier: bindings,
        };
    }
    if (mode === "merge" && to > from) {
      if (thread.letters) output += oneLine(passage.text.slice(from, to));
      else if (passage.isInsideContraction(to))
        output += passage.between(from, passage.endAt(from));
      else if (!passage.isInsideContraction(from)) output += passage.between(from, to);
    }
    const { start, capturing, letters } = thread;
    const last = { move, from, to, inner: undefined, before: thread.last };
    const next = {
      state: move.next,
      at: to,
      start,
      output,
      bindings,
      capturing,
      weight,
      letters,
      last,
    };
    agenda.push(next);
    return next;
  }

  /** Takes a move that reads no word itself. */
  private pass(thread: Thread, move: Move, depth: number, agenda: Thread[]): void {
    const { text, surroundings } = this.passage;
    const { label } = move;
    const { at, bindings } = thread;
    const start = thread.letters ? at : skipSpace(text, at);
    const stay = (): Thread | undefined => this.advance(thread, move, at, at, agenda);
    switch (label.kind) {
      case "empty":
        return void stay();
      case "joined":
        return void (skipSpace(text, at) === at && stay());
      case "space":
        return void (
          skipSpace(text, at) > at && this.advance(thread, move, at, skipSpace(text, at), agenda)
        );
      case "newline": {
        // A match begins at a token, so one that begins with a line break looks behind.
        let from = at;
        while (at === thread.start && /\s/.test(text.charAt(from - 1))) from--;
        const isThere = /[\r\n]/.test(text.slice(from, start));
        return void (isThere && this.advance(thread, move, start, start, agenda));
      }
      case "start":
        return void (!surroundings.continues && start === skipSpace(text, 0) && stay());
      case "end":
        return void (!surroundings.goesOn && start === text.length && stay());
      case "sentence":
        if (text.startsWith("{S}", start))
          return void this.advance(thread, move, start, start + 3, agenda);
        return void (
          (surroundings.sentences?.has(start) || (!surroundings.goesOn && start === text.length)) &&
          stay()
        );
      case "left":
        return void Object.assign(stay()!, { at: start, start, output: "" });
      case "letters":
        return void (
          !this.passage.isInsideContraction(start) &&
          Object.assign(this.advance(thread, move, start, start, agenda)!, { letters: true })
        );
      case "tokens": {
        const { isLetter } = this.passage.words.alphabet;
        const inside = isLetter(text.charCodeAt(at - 1)) && isLetter(text.charCodeAt(at));
        return void (!inside && Object.assign(stay()!, { letters: false }));
      }
      case "open": {
        const capturing = label.output ? [...thread.capturing, label.name] : thread.capturing;
        return void Object.assign(stay()!, {
          capturing,
          bindings: { name: label.name, value: undefined, from: start, earlier: bindings },
        });
      }
      case "close": {
        if (label.output)
          return void Object.assign(stay()!, {
            capturing: thread.capturing.filter((name) => name !== label.name),
          });
        const from = bound(bindings, label.name)?.from;
        const value =
          from === undefined || from > at
            ? undefined
            : thread.letters
              ? text.slice(from, at)
              : this.passage.between(from, at);
        return void Object.assign(stay()!, {
          bindings: { name: label.name, value, from, earlier: bindings },
        });
      }
      case "context": {
        const [found] = this.walk({ ...thread, state: move.next }, depth + 1, true);
        if (Boolean(found) === label.negative) return;
        return void agenda.push(
          ...move.exits!.map((state) => ({
            ...thread,
            state,
            bindings: (found ?? thread).bindings,
          })),
        );
      }
      case "call":
        for (const result of distinct(
          this.walk(
            { ...thread, state: move.callee!.start, weight: -1, last: undefined },
            depth + 1,
            false,
          ),
        )) {
          const last = {
            move,
            from: start,
            to: result.at,
            inner: result.last,
            before: thread.last,
          };
          agenda.push({ ...result, state: move.next, weight: thread.weight, last });
        }
    }
  }
}

function bound(bindings: Binding | undefined, name: string): Binding | undefined {
  let binding = bindings;
  while (binding && binding.name !== name) binding = binding.earlier;
  return binding;
}

function keyOf({ at, start, output, bindings, weight, letters }: Thread): string {
  const values = new Map<string, unknown>();
  for (let each = bindings; each; each = each.earlier)
    if (!values.has(each.name)) values.set(each.name, [each.from, each.value]);
  return `${at} ${start} ${weight} ${letters} ${values.size > 0 ? JSON.stringify([...values]) : ""} ${output}`;
}

/** Of the threads that end at one place, only the heaviest stay, each once. */
function distinct(threads: Thread[]): Iterable<Thread> {
  if (threads.length < 2) return threads;
  const heaviest = new Map<number, number>();
  for (const { at, weight } of threads)
    heaviest.set(at, Math.max(weight, heaviest.get(at) ?? weight));
  return new Map(
    threads
      .filter(({ at, weight }) => weight === heaviest.get(at))
      .map((thread) => [keyOf(thread), thread]),
  ).values();
}
