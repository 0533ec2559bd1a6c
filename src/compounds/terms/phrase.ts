import type { Hole, Literal, Word } from "../model.ts";

/** A listed term, or a part of one, as a structure and what fills each of its terms. */
export interface Phrase {
  kind: "phrase";
  /** Its rank among the structures, or `LITERAL`. */
  structure: number;
  parts: Part[];
  text: string;
  /** The name of its template, which all phrases have that differ only in what fills the holes. */
  template: string;
  /** The sum of those of its words. Phrases to which `lemmasOf` gives one text have the same. */
  digest: number;
}

export type ListedWord = (Word | Literal) & {
  /** Numbers the words of a list from 0, for tables about them. */
  serial: number;
  /** The key of its lemma, or 0 for a function word. */
  digest: number;
};

export type Part = ListedWord | Phrase;

/** The structure of a term that fits none, and is matched as it is written. */
export const LITERAL = -1;

/** A phrase's words and literals, left to right. */
export function leavesOf(part: Part): ListedWord[] {
  return part.kind === "phrase" ? part.parts.flatMap(leavesOf) : [part];
}

/** The same for every spelling of the same words. Determiners make no difference. */
export function lemmasOf(parts: readonly Part[], open: number): string {
  let lemmas = "";
  for (const part of parts) {
    if (part.kind === "phrase") lemmas += lemmasOf(part.parts, open);
    else if (part.kind === "literal") lemmas += `${part.text} `;
    else if (part.categories & open) lemmas += `${part.lemma} `;
  }
  return lemmas;
}

export function digestOf(parts: readonly Part[]): number {
  let digest = 0;
  for (let i = 0; i < parts.length; i++) digest += parts[i]!.digest;
  return digest;
}

/** The part that goes in a hole. A look-up starts from the word itself, where that is wrapped in a phrase. */
export function partIn({ parts }: Phrase, { index, lookup }: Pick<Hole, "index" | "lookup">): Part {
  const part = parts[index]!;
  return lookup !== undefined && part.kind === "phrase" ? part.parts[0]! : part;
}
