import { describe } from "../../compounds/diagnostic.ts";
import { remembered, type Scene } from "../views/scene.ts";
import { type CompiledKind, compileKind } from "./compile.ts";
import type { Kind, KindContext } from "./kind.ts";

/** Milliseconds of work between two pauses. */
const SLICE = 12;

class Stopped extends Error {}

/** The requests under way, by the number that the page gave each. */
const jobs = new Map<number, { done?: number; cancelled?: boolean }>();
/** The last compilation of each kind that was asked for without having any file. */
const unwritten = new Map<string, CompiledKind>();

/** Asks a kind for one of its views. Gives undefined if the work was stopped. */
export async function kindView(
  scene: Scene,
  job: number,
  id: string,
  name: string,
  args: unknown[],
): Promise<{ value: unknown } | undefined> {
  const state = jobs.set(job, {}).get(job)!;
  async function run<T>(work: Generator<number, T>): Promise<T> {
    for (let deadline = Date.now() + SLICE; ;) {
      const step = work.next();
      if (step.done) return step.value;
      if (Date.now() < deadline) continue;
      state.done = step.value;
      if (!(await scene.pause()) || state.cancelled) throw new Stopped();
      deadline = Date.now() + SLICE;
    }
  }
  try {
    const { kind, grammar, diagnostics } = await compiledIn(scene, id);
    if (grammar === undefined) throw new Error(diagnostics.map(describe).join("; "));
    const view = (kind as Kind).views[name] as (
      context: KindContext<unknown>,
      ...rest: unknown[]
    ) => unknown;
    return { value: await view({ grammar, scene, run }, ...args) };
  } catch (error) {
    if (error instanceof Stopped) return undefined;
    throw error;
  } finally {
    jobs.delete(job);
  }
}

/** A kind as a scene has it, compiled now if the project has none of its files. */
function compiledIn(scene: Scene, id: string): Promise<CompiledKind> {
  return remembered(scene, `kind ${id}`, "", async () => {
    const { kinds, grammar } = scene.results;
    return (
      kinds?.get(id) ??
      unwritten.set(id, await compileKind(id, [], grammar, unwritten.get(id))).get(id)!
    );
  });
}

/** The share done, once a request has had to pause. */
export function jobProgress(_: Scene, job: number): number | undefined {
  return jobs.get(job)?.done;
}

export function cancelJob(_: Scene, job: number): void {
  const state = jobs.get(job);
  if (state) state.cancelled = true;
}
