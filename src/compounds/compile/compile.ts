import type { Language } from "../../lexicon/language.ts";
import { t } from "../../text/messages/messages.ts";
import { isSameList } from "../../text/same-list.ts";
import { closest } from "../../text/suggest.ts";
import { type Diagnostic, inSourceOrder, Report } from "../diagnostic.ts";
import { type Grammar, namesIn, targetNamed } from "../grammar.ts";
import { type Example, ruleKey } from "../model.ts";

import { linkExample } from "./examples.ts";
import { withTerms } from "./lists.ts";
import { link, type Written } from "./link.ts";
import { loadSources, type ReadSource, type SourceFile, type Sources } from "./sources.ts";
import { DEFAULT_LANGUAGE } from "../notation/files.ts";
import type { Vocabulary } from "../../lexicon/vocabulary.ts";
import type { Lexeme } from "../../lexicon/reading.ts";

export interface Compilation {
  /** Absent if any diagnostic is an error. */
  grammar?: Grammar;
  /** As much of the grammar as could be linked. It serves the editor, and must not be run. */
  draft?: Grammar;
  /** By file, then by position. */
  diagnostics: Diagnostic[];
  sources: Sources;
  written?: Written;
  lexemes?: readonly Lexeme[];
}

export interface CompileOptions {
  /** Gives the language with this code, or undefined if there is no such pack. */
  language(code: string): Language | undefined;
  read?: ReadSource;
  /** Words from dictionaries, which count as declared. */
  lexemes?: readonly Lexeme[];
  /** An earlier compilation, whose unchanged work is reused. */
  previous?: Compilation;
  /** Without that, a vocabulary to keep, with the forms that it has read, if the grammar declares the same words. */
  vocabulary?: Vocabulary;
}

export function compile(files: readonly SourceFile[], options: CompileOptions): Compilation {
  const report = new Report();
  const { previous, lexemes = [] } = options;
  const sources = loadSources(files, report, { ...options, previous: previous?.sources });
  const language = options.language(sources.language);
  let written: Written | undefined;
  let draft: Grammar | undefined;
  if (language) {
    const notation = sources.files.filter(({ list }) => !list);
    const old = previous?.written;
    const unchanged =
      old?.grammar.vocabulary.language === language &&
      JSON.stringify(previous!.lexemes) === JSON.stringify(lexemes) &&
      isSameList(old.files, notation);
    written = unchanged ? old : link(notation, language, sources, old, lexemes, options.vocabulary);
    for (const diagnostic of written.diagnostics) report.add(diagnostic);
    const listed = withTerms(written, sources, report, previous?.draft);
    draft = { ...listed, examples: linkExamples(listed, written, sources, report) };
  } else {
    const stated = sources.files.flatMap((file) => file.languages)[0];
    const span = stated?.span ?? { file: files[0]?.path ?? "", from: 0, to: 0 };
    report.error(
      "language",
      span,
      t`there is no language pack "${sources.language}"`,
      stated && [DEFAULT_LANGUAGE],
    );
  }
  return {
    grammar: report.errors === 0 ? draft : undefined,
    draft,
    diagnostics: inSourceOrder(report.diagnostics, sources.texts.keys()),
    sources,
    written,
    lexemes,
  };
}

function linkExamples(
  grammar: Grammar,
  { names }: Written,
  { files }: Sources,
  report: Report,
): Example[] {
  return files
    .flatMap((file) => file.examples)
    .map((example) => {
      const { text, span } = example.rule;
      const key = ruleKey(text);
      if (!targetNamed(grammar, text) && !names.defined.has(key) && !names.doubted.has(key)) {
        const near = closest(text, namesIn(grammar)).map((name) => `<${name}>`);
        report.warn("unknown-rule", span, t`unknown rule <${text}>`, near);
      }
      return linkExample(example, report);
    });
}
