/** Any tree, as plain data for drawing. */
export interface Sketch {
  /** The first is the node's title. */
  lines: string[];
  /** How it stands out: as a rule does, or as what varies or is at work. */
  look?: "rule" | "varied";
  /** Its link stands for a path of any length. */
  dashed?: boolean;
  children: Sketch[];
}
