import type { Sense } from "./concept.ts";
import type { Phrase } from "./phrase.ts";

/** A term of a list, as plain data. The same object serves until an edit changes what it stands for. */
export interface ListedTerm {
  /** The same whatever line it is on, and whatever else is edited. Results are kept under it. */
  id: string;
  /** As the list spells it. */
  name: string;
  /** That of its name, as for a rule. */
  key: string;
  /** Absent in a list of mere terms. */
  sense: Sense | undefined;
  /** Its template and its words. */
  phrase: Phrase;
  /** The equally good bracketings that `phrase` was chosen from, if there are several. */
  bracketings: readonly Phrase[] | undefined;
  /** From `équipement de protection individuelle (EPI)`. */
  abbreviation: string | undefined;
  /** Why it is left out, if it is. */
  fault: "too long" | "no word" | undefined;
}

type Identified = Pick<ListedTerm, "name" | "sense">;

/** The key of its concept. A mere term is a concept of its own, under its name. */
export function conceptOf({ name, sense }: Identified): string {
  return sense ? sense.concept : name;
}

/** One spelling is two terms if it is in two concepts. */
export function termId(term: Identified): string {
  return conceptOf(term) === term.name ? term.name : `${term.name}\n${conceptOf(term)}`;
}
