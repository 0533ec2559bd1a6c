import { type ChartView, tableCells } from "../../../chart/inspect.ts";
import type { Sketch } from "../../../chart/sketch.ts";
import { writeConllu } from "../../../formats/conllu.ts";
import { wordsBetween } from "../../../transfer/analysis/analyse.ts";
import type { TransferGrammar } from "../../../transfer/compile.ts";
import { brackets } from "../../../transfer/export.ts";
import { showFeatures } from "../../../transfer/features.ts";
import { sketchesOf } from "../../../transfer/sketch.ts";
import {
  type Change,
  conceptOf,
  faultOf,
  follow,
  translate,
  type Translation,
  whyNone,
} from "../../../transfer/translate.ts";
import type { KindContext } from "../kind.ts";
import { conlluWords } from "../../../transfer/universal.ts";

export type Context = KindContext<TransferGrammar>;

export function suggestions({ grammar }: Context): string[] {
  return [
    ...new Set(
      grammar.flatMap(({ examples }) =>
        examples.flatMap(({ text, accept }) => (accept ? [text] : [])),
      ),
    ),
  ];
}

export interface StepsView extends Pick<Translation, "targets" | "fault"> {
  causes: string[];
  key?: string;
  changes: Change[];
}

/** The changes on the way to the first target, or to the key. */
export function stepsView({ grammar }: Context, text: string, toKey: boolean): StepsView {
  const translation = translate(grammar, text);
  const { translator, parse, targets } = translation;
  const view: StepsView = {
    targets,
    fault: translation.fault,
    causes: whyNone({ ...translation, fault: undefined }),
    changes: [],
  };
  try {
    if (parse)
      follow(translator, parse, toKey ? translator.key : translator.routes[0]!, view.changes);
    if (parse && translator.key.length > 0) view.key = conceptOf(translator, parse);
  } catch (error) {
    view.fault = faultOf(error);
  }
  return view;
}

export interface StructureView {
  causes: string[];
  parses: { brackets: string; reason?: string; conllu: string; sketches: Sketch[] }[];
  chart: ChartView;
}

export function structureView({ grammar }: Context, text: string): StructureView {
  const { analysis, translator } = translate(grammar, text);
  const { words, forest, parses, causes } = analysis;
  return {
    causes,
    parses: parses.map(({ top, reason }) => ({
      brackets: brackets(top),
      reason,
      conllu: writeConllu(conlluWords(top, translator.relations), text),
      sketches: sketchesOf(top),
    })),
    chart: {
      words: wordsBetween(words, 0, Infinity),
      cells: forest
        ? tableCells(forest, ({ features, stack }) =>
            [...showFeatures(features), ...stack].join(" "),
          )
        : [],
    },
  };
}
