/** From the most to the least recommended. */
export const STATUSES = ["preferred", "admitted", "deprecated", "superseded"] as const;
export type Status = (typeof STATUSES)[number];

/** A concept as one language has it. What else its termbase says stays in `formats/`. */
export interface Concept {
  /** The id or the IRI that its source gave it. */
  id?: string;
  /** For one that has no id, its place among the concepts of its source, from 1. */
  row?: number;
  /** The main one first. */
  terms: { text: string; status?: Status }[];
  /** For one that the user has added as narrower, the concept that it comes under. */
  broader?: Concept;
  /** Those that the user has accepted for it in other languages. */
  labels?: { text: string; language: string }[];
}

/** The place of a term in its concept. */
export interface Sense extends Pick<Concept, "id" | "row"> {
  /** The concept's key: its id in angle brackets, after its list's scope; or else its first term. */
  concept: string;
  status?: Status;
  /** Its place among the concept's terms, from 0. */
  rank: number;
  /** Set if a decision added it. A narrower term is a concept of its own, under the key `broader`. */
  verdict?: "synonym" | "narrower";
  broader?: string;
}

export function isDeprecated(status: Status | undefined): boolean {
  return status === "deprecated" || status === "superseded";
}
