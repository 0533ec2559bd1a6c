import { CATEGORY, NUMBER } from "../../features/values.ts";
import { FREE, type Term } from "../model.ts";
import { printBlock, printTerm } from "../notation/print.ts";
import { LITERAL, type Phrase } from "../terms/phrase.ts";
import type { ListedTerm } from "../terms/term.ts";
import type { Templates } from "./templates.ts";

/** Whether the notation can name a rule so. */
export function isRuleName(name: string): boolean {
  return /^(?!!)[^<>{};\n]*[^<>{};\n-]$/.test(name);
}

/** A listed term in the notation, with a helper for each of its parts. `cells` follow `+*` in its row. */
export function writeRule(
  { name, phrase, abbreviation }: ListedTerm,
  templates: Templates,
  cells = "",
): string {
  const { schema } = templates.notation;
  const { nouns } = templates.notation.vocabulary.language;
  const helpers: string[] = [];
  const write = (own: Phrase, title: string, top: boolean): string => {
    const { base, row } = templates.of(own);
    const places = "terms" in base.body ? base.body.terms : [];
    const terms = own.parts.map((part, i) => {
      const { block } = places[i] as Term;
      if (part.kind === "phrase") {
        const helper = `${name}: ${part.text}`;
        if (!helpers.some((known) => known.startsWith(`@helper <${helper}>`)))
          helpers.push(`@helper ${write(part, helper, false)}`);
        return `<${helper}>${printBlock(block, schema)}`;
      }
      if (part.kind === "literal") return printTerm(part, schema);
      const narrowed = block.map((spec, slot) =>
        slot === CATEGORY && spec
          ? { ...spec, allow: spec.allow & (part.categories & nouns ? nouns : part.categories) }
          : spec,
      );
      if (part.number) narrowed[NUMBER] = { ...(block[NUMBER] ?? FREE), allow: part.number };
      // What is no word of the notation, or is in no lexicon and has one form, goes in quotes.
      const fixed =
        /[^\p{L}\d '_()+-]|^\d+$/u.test(part.text) ||
        part.guess?.every(({ form, short }) => form === part.lemma || short);
      return (fixed ? JSON.stringify(part.lemma) : part.text) + printBlock(narrowed, schema);
    });
    const short = top && abbreviation !== undefined ? JSON.stringify(abbreviation) : "";
    const marks = row ? `${row.table} +*${top ? cells : ""}` : "";
    const end = short ? `\n  [(${short}) () (${marks})]` : marks && `\n  [${marks}]`;
    return `<${title}>\n  -> ${own.structure !== LITERAL ? `${printBlock(base.body.block, schema)} ` : ""}${terms.join(" ")}${end};`;
  };
  const rule = write(phrase, name, true);
  return [rule, ...helpers].join("\n");
}
