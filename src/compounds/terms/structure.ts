import type { Sequence } from "../model.ts";

/**
 * A shape that a listed term may have, and the table that then varies it. Each open term of the body
 * takes a word of the listed term, or a smaller structure.
 */
export interface Structure {
  table: string;
  body: Sequence;
}
