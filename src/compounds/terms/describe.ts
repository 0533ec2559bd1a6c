import { CATEGORY } from "../../features/values.ts";
import type { Status } from "./concept.ts";
import { type Nesting, nestingOf } from "./nesting.ts";
import { leavesOf, LITERAL, type Part } from "./phrase.ts";
import type { TermList } from "./term-list.ts";
import type { ListedTerm } from "./term.ts";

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
  /** The id that the termbase gave its concept. */
  concept?: string;
  status?: Status;
}

export function describeTerm(term: ListedTerm, list: TermList): TermDescription {
  const { name, phrase, sense } = term;
  const { structures, vocabulary } = list.inferrer;
  const show = (part: Part): string => {
    if (part.kind === "literal") return JSON.stringify(part.text);
    if (part.kind === "word")
      return `${part.lemma}/${vocabulary.language.schema.label(CATEGORY, part.categories)}`;
    const inner = part.parts.map(show).join(" ");
    return part === phrase || part.parts.length === 1 ? inner : `[${inner}]`;
  };
  const headOf = (part: Part | undefined): string | undefined => {
    if (part?.kind !== "phrase") return part?.kind === "word" ? part.lemma : undefined;
    const from = structures[part.structure]?.body.block.find((spec) => spec?.from)?.from;
    return from ? headOf(part.parts[from - 1]) : undefined;
  };
  const leaves = leavesOf(phrase);
  return {
    term: name,
    table: phrase.structure === LITERAL ? undefined : structures[phrase.structure]!.table,
    structure: show(phrase),
    head: headOf(phrase),
    words: leaves.length,
    nesting: nestingOf(phrase, list),
    unknown: leaves.flatMap((leaf) =>
      leaf.kind === "word" && leaf.guess?.some(({ guessed }) => guessed) ? leaf.lemma : [],
    ),
    concept: list.idOfConcept(term),
    status: sense?.status,
  };
}
