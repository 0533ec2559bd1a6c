/** The message names the line, and leaves out the file. */
export class ConlluError extends Error {}

export interface ConlluWord {
  form: string;
  lemma: string;
  /** Its universal part of speech, then its features. */
  labels: string[];
  /** The number of its governor, or 0, and the name of that link. */
  head: number;
  relation: string;
}

const COLUMNS = 10;

/** The sentences of a CoNLL-U file. A contraction gives its words, and empty nodes are left out. */
export function readConllu(text: string): ConlluWord[][] {
  const sentences: ConlluWord[][] = [[]];
  text.split(/\r\n?|\n/).forEach((line, i) => {
    if (line.trim() === "") return void sentences.push([]);
    if (line.startsWith("#")) return;
    const cells = line.split("\t");
    if (cells.length !== COLUMNS || !/^\d+(?:[-.]\d+)?$/.test(cells[0]!))
      throw new ConlluError(
        `line ${i + 1}: a word of CoNLL-U is a number and ${COLUMNS - 1} more columns, between tabs`,
      );
    const [id, form, lemma, category, , features, head, relation] = cells as [string, ...string[]];
    if (/\D/.test(id)) return;
    const labels = [category!, ...(features === "_" ? [] : features!.split("|"))];
    sentences
      .at(-1)!
      .push({ form: form!, lemma: lemma!, labels, head: Number(head) || 0, relation: relation! });
  });
  const filled = sentences.filter((words) => words.length > 0);
  if (filled.length === 0) throw new ConlluError("line 1: the file holds no sentence");
  return filled;
}

export function writeConllu(words: readonly ConlluWord[], text: string): string {
  const cell = (value: string | number = ""): string => String(value).replace(/\s+/g, " ") || "_";
  const lines = words.map(({ form, lemma, labels: [category, ...features], head, relation }, i) =>
    [i + 1, form, lemma, category, "", features.toSorted().join("|"), head, relation, "", ""]
      .map(cell)
      .join("\t"),
  );
  return `# text = ${cell(text)}\n${lines.join("\n")}\n\n`;
}
