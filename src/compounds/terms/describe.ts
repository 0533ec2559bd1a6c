import { CATEGORY } from "../../features/values.ts";
import type { Grammar, Rule } from "../model.ts";
import { type Nesting, nestingIn } from "./nesting.ts";
import { leavesOf, LITERAL, type Part } from "./phrase.ts";

/** What was made of a line of a term list. */
export interface TermDescription {
  term: string;
  /** Absent if it fits no structure, and is matched as it is written. */
  table?: string;
  /** Its words and their categories, with brackets around each smaller structure. */
  structure: string;
  head?: string;
  words: number;
  nesting?: Nesting;
  /** Its words that no lexicon lists. */
  unknown: string[];
}

export function describerOf(grammar: Grammar): (rule: Rule) => TermDescription | undefined {
  const nesting = nestingIn(grammar);
  return ({ listed }) => {
    if (!listed) return undefined;
    const { name, phrase, list } = listed;
    const show = (part: Part): string => {
      if (part.kind === "literal") return JSON.stringify(part.text);
      if (part.kind === "word")
        return `${part.lemma}/${grammar.schema.label(CATEGORY, part.categories)}`;
      const inner = part.parts.map(show).join(" ");
      return part === phrase || part.parts.length === 1 ? inner : `[${inner}]`;
    };
    const headOf = (part: Part | undefined): string | undefined => {
      if (part?.kind !== "phrase") return part?.kind === "word" ? part.lemma : undefined;
      const from = list.structures[part.structure]?.body.block.find((spec) => spec?.from)?.from;
      return from ? headOf(part.parts[from - 1]) : undefined;
    };
    const leaves = leavesOf(phrase);
    return {
      term: name,
      table: phrase.structure === LITERAL ? undefined : list.structures[phrase.structure]!.table,
      structure: show(phrase),
      head: headOf(phrase),
      words: leaves.length,
      nesting: nesting(phrase),
      unknown: leaves.flatMap((leaf) =>
        leaf.kind === "word" && leaf.guess?.some(({ guessed }) => guessed) ? leaf.lemma : [],
      ),
    };
  };
}
