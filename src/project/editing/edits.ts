import type { Span } from "../../compounds/diagnostic.ts";

export interface TextEdit extends Span {
  insert: string;
}

/** A change to the sources that the user may ask for. */
export interface Fix {
  title: string;
  edits: TextEdit[];
}

export function insertion(file: string, at: number, insert: string): TextEdit {
  return { file, from: at, to: at, insert };
}

/** A file's text with those of `edits` that concern it. They must not overlap. */
export function edited(file: string, text: string, edits: readonly TextEdit[]): string {
  return edits
    .filter((edit) => edit.file === file)
    .sort((a, b) => b.from - a.from)
    .reduce(
      (result, { from, to, insert }) => result.slice(0, from) + insert + result.slice(to),
      text,
    );
}

export function covers({ from, to }: Span, offset: number): boolean {
  return from <= offset && offset <= to;
}
