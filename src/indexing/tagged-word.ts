/** A word with one reading, in the categories of Lallich-Boidin (1986). */
export interface TaggedWord {
  /** As the text has it. The two words of a contraction are written out, and share one place. */
  form: string;
  lemma: string;
  /** F, V, D, Y, C, Q, W, T, P, G or H. */
  category: string;
  /** Bare values of the variables, such as NOM, FEM and SNG. */
  values: readonly string[];
  start: number;
  end: number;
  guessed?: boolean;
}
