// The keys by which the concordance groups variants of one concept.
import french from "../../../../grammars/transfer/french.transfer?raw";
import pivot from "../../../../grammars/transfer/pivot.transfer?raw";
import { analyse } from "../../../transfer/analysis/analyse.ts";
import { compileTransfer, type TransferGrammar } from "../../../transfer/compile.ts";
import { conceptOf, faultOf } from "../../../transfer/translate.ts";
import type { Results } from "../../results.ts";

const BUILT_IN = Object.entries({ french, pivot }).map(([path, text]) => ({ path, text }));

/** By the project's own `@key`, or for French by that of the example project. A text with no parse has no key. */
export function conceptsOf({ grammar, kinds }: Results): (text: string) => string | undefined {
  const isFrench = grammar.vocabulary.language.description.code === "fr";
  const translator =
    (kinds?.get("transfer")?.grammar as TransferGrammar | undefined)?.find(
      ({ key }) => key.length > 0,
    ) ?? (isFrench ? compileTransfer(BUILT_IN, grammar, () => undefined).grammar?.[0] : undefined);
  return (text) => {
    const parse = translator && analyse(translator, text).parses[0]?.top;
    try {
      return parse && conceptOf(translator, parse);
    } catch (error) {
      return faultOf(error).message;
    }
  };
}
