// Follows every path of a graph from one place of a passage, by the rules of Unitex's Locate.
import { figure, LIMITS } from "../compounds/limits.ts";
import { oneLine } from "../text/lines.ts";
import { t } from "../text/messages/messages.ts";
import { skipSpace } from "./characters.ts";
import type { Entry } from "./delaf.ts";
import type { Label } from "./labels.ts";
import { readLetters } from "./letters.ts";
import type { MoveTable } from "./moves.ts";
import type { Graph, Move, State } from "./network.ts";
import { render, type Value } from "./outputs.ts";
import type { Passage } from "./passage.ts";
import { bound, distinct, firstThread, isSame, keyOf, moved, type Thread } from "./thread.ts";

export const OUTPUT_MODES = ["merge", "replace", "ignore"] as const;
export type OutputMode = (typeof OUTPUT_MODES)[number];

/** A search from one place went past a limit, which the message names. */
export class Overrun extends Error {}

export const STEPS_PER_PLACE = 100_000;
/** An output variable that takes its own value in a loop doubles at each word. */
const LONGEST_OUTPUT = 100_000;
/** Threads are compared only once a walk has proved ambiguous. */
const UNCOMPARED = 64;
const KEPT_CALLS = 8;
const LINE_BREAK = /[\r\n]/;

export class Walker {
  private steps = 0;
  /** By the start of a graph. The rows of a table often make the same call one after the other. */
  private readonly latestCalls = new Map<State, { first: Thread; ends: Thread[] }[]>();

  constructor(
    private readonly table: MoveTable,
    private readonly passage: Passage,
    private readonly mode: OutputMode,
  ) {}

  /** The threads that reach the end of a graph. */
  from({ start }: Graph, at: number): readonly Thread[] {
    this.steps = 0;
    return this.walk(firstThread(start, at), 0, false);
  }

  /** In a context, the walk ends with the first thread that reaches its closing bracket. */
  private walk(first: Thread, depth: number, inContext: boolean): Thread[] {
    if (depth > LIMITS.nesting)
      throw new Overrun(t`nested calls deeper than the limit of ${LIMITS.nesting}`);
    const { table, passage } = this;
    const { classes } = table;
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
      const closure = table.closure(thread.state);
      if (closure.final) finished.push(thread);
      if (inContext && closure.others.some(({ label }) => label.kind === "context-end"))
        return [thread];
      if (closure.bits === 0) continue;
      if (thread.letters) {
        const letter = classes.ofLetter(passage.text.charCodeAt(thread.at));
        for (const move of table.before(closure, letter)) {
          if (!move.reads) this.pass(thread, move, depth, agenda);
          else
            for (const { end, entry } of readLetters(move.label, passage, thread.at))
              this.advance(thread, move, thread.at, end, agenda, entry);
        }
        continue;
      }
      const start = this.nextStart(thread);
      const moves = table.before(closure, classes.of(passage.idAt(start)));
      for (let i = 0; i < moves.length; i++) {
        const move = moves[i]!;
        if (move.reads) this.readToken(thread, move, start, agenda);
        else this.pass(thread, move, depth, agenda);
      }
      let taken: Set<Move> | undefined;
      for (const { word: other, end } of table.otherWords(closure, passage, start)) {
        for (const move of table.before(closure, classes.of(other.id))) {
          // Of the compounds that fit a mask only the longest counts, and a filter is tried on that one alone.
          const isCompound = other.kind === "compound";
          if ((isCompound || !move.reads) && (taken ??= new Set()).size === taken.add(move).size)
            continue;
          if (isCompound && "filter" in move.label && move.label.filter?.test(other.text) === false)
            continue;
          if (move.reads) this.advance(thread, move, start, end, agenda);
          else if (!moves.includes(move)) this.pass(thread, move, depth, agenda);
        }
      }
    }
    return finished;
  }

  /** Where the next token begins, unless only `<^>` can go there. */
  private nextStart({ at, state }: Thread): number {
    const { text } = this.passage;
    const start = skipSpace(text, at);
    return state.graph.preprocessing && LINE_BREAK.test(text.slice(at, start)) ? at : start;
  }

  private readToken(thread: Thread, move: Move, start: number, agenda: Thread[]): void {
    const { passage } = this;
    let end = passage.endAt(start);
    if (move.reads === "meta") {
      const label = move.label as Extract<Label, { kind: "meta" }>;
      if (label.meta === "number") {
        while (/[0-9]/.test(passage.text.charAt(end))) end++;
        if (label.filter?.test(passage.text.slice(start, end)) === false) return;
      } else if (label.meta === "punctuation") {
        if (passage.text.startsWith("...", start)) end = start + 3;
      } else if (
        label.meta === "known" &&
        label.negated &&
        !passage.isUnknown(passage.wordAt(start))
      )
        return;
    }
    // Most paths end here, and are not worth a thread.
    if (this.mayGoOn(move.next, end)) this.advance(thread, move, start, end, agenda);
  }

  private mayGoOn(state: State, at: number): boolean {
    const { table, passage } = this;
    const start = skipSpace(passage.text, at);
    const closure = table.closure(state);
    return (
      closure.final ||
      table.before(closure, table.classes.of(passage.idAt(start))).length > 0 ||
      table.otherWords(closure, passage, start).length > 0
    );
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
      const text = captures ? "" : render(move.output, (name) => this.valueOf(name, bindings));
      if (text === undefined) return undefined;
      weight = move.output.weight ?? weight;
      if (thread.capturing.length === 0) output = joined(output, text);
      for (const name of thread.capturing)
        bindings = {
          name,
          value: joined(this.valueOf(name, bindings) as string, text),
          earlier: bindings,
        };
    }
    if (mode === "merge" && to > from) {
      if (thread.letters) output += oneLine(passage.text.slice(from, to));
      else if (passage.isInsideContraction(to))
        output += passage.between(from, passage.endAt(from));
      else if (!passage.isInsideContraction(from)) output += passage.between(from, to);
    }
    const next = moved(thread, move.next, {
      move,
      from,
      to,
      inner: undefined,
      before: thread.last,
    });
    next.at = to;
    next.output = output;
    next.bindings = bindings;
    next.weight = weight;
    agenda.push(next);
    return next;
  }

  private valueOf(name: string, bindings: Thread["bindings"]): Value {
    return bound(bindings, name)?.value ?? (this.table.outputVariables.has(name) ? "" : undefined);
  }

  /** Takes a move that reads no word itself. */
  private pass(thread: Thread, move: Move, depth: number, agenda: Thread[]): void {
    const { text, surroundings } = this.passage;
    const { label } = move;
    const { at, bindings } = thread;
    const start = thread.letters ? at : this.nextStart(thread);
    const stay = (): Thread | undefined => this.advance(thread, move, at, at, agenda);
    switch (label.kind) {
      case "empty":
        return void stay();
      case "joined":
        return void (start === at && stay());
      case "space": {
        const end = this.nextStart(thread);
        return void (end > at && this.advance(thread, move, at, end, agenda));
      }
      case "newline": {
        // A walk begins at a token, so a match that begins with a line break is found behind it.
        let from = at;
        while (at === thread.start && /\s/.test(text.charAt(from - 1))) from--;
        const end = skipSpace(text, at);
        const next = LINE_BREAK.test(text.slice(from, end)) && stay();
        if (!next) return;
        if (this.mode === "merge") next.output += " ";
        return void Object.assign(next, { at: end, start: Math.min(from, thread.start) });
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
      case "tokens":
        return void (!this.passage.isInsideToken(at) && Object.assign(stay()!, { letters: false }));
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
        const [found] = this.walk(moved(thread, move.next, thread.last), depth + 1, true);
        if (Boolean(found) === label.negative) return;
        for (const state of move.exits!) {
          const next = moved(thread, state, thread.last);
          next.bindings = (found ?? thread).bindings;
          agenda.push(next);
        }
        return;
      }
      case "call":
        return this.call(thread, move, start, depth, agenda);
    }
  }

  private call(thread: Thread, move: Move, from: number, depth: number, agenda: Thread[]): void {
    const first = moved(thread, move.callee!.start, undefined);
    first.weight = -1;
    for (const result of this.endsOf(first, depth + 1)) {
      if (!result.letters && !this.mayGoOn(move.next, result.at)) continue;
      const last = { move, from, to: result.at, inner: result.last, before: thread.last };
      const next = moved(result, move.next, last);
      next.weight = thread.weight;
      agenda.push(next);
    }
  }

  private endsOf(first: Thread, depth: number): readonly Thread[] {
    let calls = this.latestCalls.get(first.state);
    if (!calls) this.latestCalls.set(first.state, (calls = []));
    for (let i = calls.length - 1; i >= 0; i--)
      if (isSame(calls[i]!.first, first)) return calls[i]!.ends;
    const ends = distinct(this.walk(first, depth, false));
    if (calls.push({ first, ends }) > KEPT_CALLS) calls.shift();
    return ends;
  }
}

function joined(output: string, more: string): string {
  if (output.length + more.length > LONGEST_OUTPUT)
    throw new Overrun(
      t`gave an output longer than the limit of ${figure(LONGEST_OUTPUT)} characters`,
    );
  return output + more;
}
