import type { Scene } from "../views/scene.ts";
import type { KindCompiler } from "./compiler.ts";

export interface KindContext<G> {
  grammar: G;
  scene: Scene;
  /**
   * Does long work, which yields the share done, in slices. The page shows its progress. If the user
   * cancels or edits, the work is left where it is and the promise rejects.
   */
  run<T>(work: Generator<number, T>): Promise<T>;
}

/** A kind of grammar beside the terms: the default export of `kind.ts`. */
export interface Kind<G = unknown> extends KindCompiler<G> {
  /** What the page may ask. Each takes and gives plain data. */
  views: Record<string, (context: KindContext<G>, ...args: never[]) => unknown>;
}
