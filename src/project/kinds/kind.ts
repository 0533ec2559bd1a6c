import type { SourceFile } from "../../compounds/compile/sources.ts";
import type { Diagnostic } from "../../compounds/diagnostic.ts";
import type { ExampleResult } from "../../compounds/examples.ts";
import type { Grammar } from "../../compounds/model.ts";
import type { Scene } from "../views/scene.ts";

/** What is known of a kind of grammar before its code is loaded: the default export of `about.ts`. */
export interface About {
  /** Of its source files, in lower case with the dot. */
  extensions: string[];
  /** The title of its tab among the results, if it has one. */
  tab?: string;
  /** The tab is there even in a project that has none of its files. */
  always?: boolean;
}

export interface KindInput<G> {
  /** The project's files that have its extensions. There may be none. */
  files: readonly SourceFile[];
  /** The project's terms, which give the language and the vocabulary too. */
  terms: Grammar;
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
  examples?(grammar: G): ExampleResult[];
  /** What the page may ask. Each takes and gives plain data. */
  views: Record<string, (context: KindContext<G>, ...args: never[]) => unknown>;
}
