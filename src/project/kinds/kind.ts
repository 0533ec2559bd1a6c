import type { ReadSource, SourceFile } from "../../compounds/compile/sources.ts";
import type { Diagnostic } from "../../compounds/diagnostic.ts";
import type { ExampleResult } from "../../compounds/examples.ts";
import type { Grammar } from "../../compounds/model.ts";
import type { Scene } from "../views/scene.ts";

export interface KindInput<G> {
  /** The project's files that have its extensions. There may be none. */
  files: readonly SourceFile[];
  /** The project's terms, which give the language and the vocabulary too. */
  terms: Grammar;
  /** Reads a file that a source names and that is not among `files`. Only the command line can. */
  read?: ReadSource;
  /** What the last compilation gave, whose unchanged work may be reused. */
  previous?: G;
}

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
export interface Kind<G = unknown> {
  /** `grammar` is absent if any diagnostic is an error. */
  compile(input: KindInput<G>): { grammar?: G; diagnostics: Diagnostic[] };
  examples?(grammar: G, terms: Grammar): ExampleResult[];
  /** What the page may ask. Each takes and gives plain data. */
  views: Record<string, (context: KindContext<G>, ...args: never[]) => unknown>;
}
