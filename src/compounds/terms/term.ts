import type { Phrase } from "./phrase.ts";

/** A term of a list, as plain data. The same object serves until an edit changes what it stands for. */
export interface ListedTerm {
  /** The same whatever line it is on, and whatever else is edited. Results are kept under it. */
  id: string;
  /** As the list spells it. */
  name: string;
  /** That of its name, as for a rule. */
  key: string;
  /** Its template and its words. */
  phrase: Phrase;
  /** The equally good bracketings that `phrase` was chosen from, if there are several. */
  bracketings: readonly Phrase[] | undefined;
  /** From `équipement de protection individuelle (EPI)`. */
  abbreviation: string | undefined;
  /** Why it is left out, if it is. */
  fault: "too long" | "no word" | undefined;
}
