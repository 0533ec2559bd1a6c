import type { Compilation } from "../compounds/compile/compile.ts";
import { metagrammarOf } from "../compounds/compile/sources.ts";

import { formatSource } from "../compounds/notation/format.ts";
import type { Mark } from "../compounds/notation/syntax.ts";

import { complete } from "../project/editing/complete.ts";
import { exampleEdits } from "../project/editing/examples.ts";
import { hoverAt } from "../project/editing/hover.ts";
import { openAsRule } from "../project/editing/open-as-rule.ts";
import { switchFamily } from "../project/editing/switches.ts";
import { markCell } from "../project/editing/rows.ts";
import { definitionAt, renamableAt, rename, usagesAt } from "../project/editing/symbols.ts";
import { compiledBytes, type OpenedProject } from "../project/open.ts";
import { cancelJob, jobProgress, kindView } from "../project/kinds/views.ts";
import { concordance, exportConcordance, facetValues } from "../project/views/concordance.ts";
import {
  firstMatch,
  matchDetails,
  type MatchId,
  passageAt,
  passages,
  readingsAt,
} from "../project/views/corpus.ts";
import { ruleCounts, ruleNames } from "../project/views/counts.ts";
import { moment, seek, traceOutline } from "../project/views/debugger.ts";
import { families } from "../project/views/families.ts";
import { attachedRules, wordLoads } from "../project/views/lexicalisation.ts";
import { overview } from "../project/views/overview.ts";
import { reviewRows } from "../project/views/review.ts";
import { applications, generatedForms, ruleAt, ruleSpan } from "../project/views/rule.ts";
import type { Scene } from "../project/views/scene.ts";
import { acceptabilityTable } from "../project/views/table.ts";
import { exportTerms, termRows } from "../project/views/terms.ts";
import { variation } from "../project/views/variation.ts";
import { explanation } from "../project/views/why-not.ts";
import { gapLanguages, gapRows } from "../project/views/gaps.ts";

/** What the page may ask of the results in view. Each takes and gives plain data. */
export const VIEWS = {
  ...{ passages, passageAt, readingsAt, matchDetails, firstMatch },
  ...{ concordance, facetValues, exportConcordance, families, explanation },
  ...{ ruleCounts, ruleNames, ruleAt, ruleSpan, generatedForms, applications, acceptabilityTable },
  ...{ traceOutline, moment, seek },
  ...{ wordLoads, attachedRules },
  ...{ termRows, exportTerms, variation, overview, reviewRows, gapLanguages, gapRows },
  ...{ kindView, jobProgress, cancelJob },
  languageCode: ({ results }: Scene) => results.sources.language,
} satisfies Record<string, (scene: Scene, ...args: never[]) => unknown>;

/** The newest sources, which need not compile, and the results in view. */
export type Desk = Compilation & { project: OpenedProject; scene?: Scene };

/** What the page may ask about the sources as they are now. */
export const SERVICES = {
  complete,
  hoverAt,
  definitionAt: ({ sources }: Desk, path: string, offset: number) =>
    definitionAt(sources, path, offset),
  usagesAt: ({ sources }: Desk, path: string, offset: number) => usagesAt(sources, path, offset),
  renamableAt: ({ sources }: Desk, path: string, offset: number) =>
    renamableAt(sources, path, offset),
  rename: ({ sources }: Desk, path: string, offset: number, name: string) =>
    rename(sources, path, offset, name),
  format: (_: Desk, text: string) => formatSource(text),
  markCell: (
    { sources, draft }: Desk,
    term: string,
    table: string,
    column: number,
    mark: Mark,
    parameters: string[],
  ) => markCell(sources, draft, term, table, column, mark, parameters),
  openAsRule: ({ sources, draft }: Desk, term: string) => openAsRule(sources, draft, term),
  switchFamily: ({ sources }: Desk, title: string, on: boolean) => switchFamily(sources, title, on),
  metagrammarPath: ({ sources }: Desk) => metagrammarOf(sources.language),
  builtInText: ({ draft, sources }: Desk, path: string) =>
    draft?.vocabulary.language.description.sources.find((file) => file.path === path)?.text ??
    sources.texts.get(path),
  exampleEdits: (desk: Desk, id: MatchId, accept: boolean) =>
    desk.scene ? exampleEdits(desk.scene.results, desk, id, accept) : [],
  compiledGrammar: ({ project }: Desk) => project.grammar && compiledBytes(project),
} satisfies Record<string, (desk: Desk, ...args: never[]) => unknown>;

export type Views = typeof VIEWS;
export type Services = typeof SERVICES;
/** The arguments of a view or a service, after the first, which the worker supplies. */
export type Arguments<F> = F extends (first: never, ...rest: infer Rest) => unknown ? Rest : never;
export type Outcome<F> = F extends (...args: never[]) => infer Result ? Awaited<Result> : never;
