import type { Language } from "../../lexicon/language.ts";
import { type Diagnostic, Report } from "../diagnostic.ts";
import type { Grammar } from "../model.ts";
import { link } from "./link.ts";
import {
  DEFAULT_LANGUAGE,
  loadSources,
  type ReadSource,
  type SourceFile,
  type Sources,
} from "./sources.ts";

export interface Compilation {
  /** Absent if any diagnostic is an error. */
  grammar?: Grammar;
  /** As much of the grammar as could be linked. It serves the editor, and must not be run. */
  draft?: Grammar;
  /** By file, then by position. */
  diagnostics: Diagnostic[];
  sources: Sources;
}

export interface CompileOptions {
  /** Gives the language with this code, or undefined if there is no such pack. */
  language(code: string): Language | undefined;
  read?: ReadSource;
  /** An earlier compilation, whose unchanged work is reused. */
  previous?: Compilation;
}

export function compile(files: readonly SourceFile[], options: CompileOptions): Compilation {
  const report = new Report();
  const { read, previous } = options;
  const sources = loadSources(files, report, read, previous?.sources);
  const language = options.language(sources.language);
  const draft = language && link(sources.files, language, report, previous?.draft?.vocabulary);
  if (!language) {
    const stated = sources.files.flatMap((file) => file.languages)[0];
    const span = stated?.span ?? { file: files[0]?.path ?? "", from: 0, to: 0 };
    report.error(
      "language",
      span,
      `there is no language pack "${sources.language}"`,
      stated && [DEFAULT_LANGUAGE],
    );
  }
  const order = [...sources.texts.keys()];
  const diagnostics = report.diagnostics.toSorted(
    (a, b) => order.indexOf(a.span.file) - order.indexOf(b.span.file) || a.span.from - b.span.from,
  );
  return { grammar: report.errors === 0 ? draft : undefined, draft, diagnostics, sources };
}
