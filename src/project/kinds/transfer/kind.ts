import {
  compileTransfer,
  targetLanguages,
  type TransferGrammar,
} from "../../../transfer/compile.ts";
import { runTransferExamples } from "../../../transfer/translate.ts";
import type { Kind } from "../kind.ts";
import { bilingualList, matchRows } from "./matches.ts";
import { structureView, stepsView, suggestions } from "./views.ts";

export default {
  languages: targetLanguages,
  compile: ({ files, terms, languages }) =>
    compileTransfer(files, terms, (code) => languages?.get(code)),
  examples: runTransferExamples,
  views: { suggestions, stepsView, structureView, matchRows, bilingualList },
} satisfies Kind<TransferGrammar>;
