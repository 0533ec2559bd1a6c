import { oneLine } from "../text/lines.ts";
import { t } from "../text/messages/messages.ts";
import type { ConlluWord } from "../transfer/universal.ts";

export type { ConlluWord };

/** The message names the line, and leaves out the file. */
export class ConlluError extends Error {}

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
        t`line ${i + 1}: a word of CoNLL-U is a number and ${COLUMNS - 1} more columns, between tabs`,
      );
    const [id, form, lemma, category, , features, head, relation] = cells as [string, ...string[]];
    if (/\D/.test(id)) return;
    const labels = [category!, ...(features === "_" ? [] : features!.split("|"))];
    sentences
      .at(-1)!
      .push({ form: form!, lemma: lemma!, labels, head: Number(head) || 0, relation: relation! });
  });
  const filled = sentences.filter((words) => words.length > 0);
  if (filled.length === 0) throw new ConlluError(t`line 1: the file holds no sentence`);
  return filled;
}

/** One sentence. `id` must be unique in its file. */
export function writeConllu(words: readonly ConlluWord[], text: string, id = "1"): string {
  const tokens = tokensOf(words, oneLine(text.normalize()).trim());
  const row = (
    cells: (string | number | undefined)[],
    misc: (string | false | undefined)[],
  ): string =>
    [...cells, "", misc.filter(Boolean).join("|")]
      .map((cell = "") => oneLine(String(cell).normalize()).trim() || "_")
      .join("\t");
  const lines = tokens.flatMap(({ form, from, to, spaced }, t) => {
    const joined = !spaced && t < tokens.length - 1 && "SpaceAfter=No";
    const isWord = to - from === 1;
    const own = words.slice(from, to).map((word, i) => {
      const [category, ...features] = word.labels;
      const sorted = features.toSorted().join("|");
      return row(
        [
          from + i + 1,
          isWord ? form : word.form,
          word.lemma,
          category,
          "",
          sorted,
          word.head,
          word.relation,
        ],
        [word.rule && `Rule=${word.rule.replace(/[\s|]+/g, "_")}`, isWord && joined],
      );
    });
    return isWord
      ? own
      : [row([`${from + 1}-${to}`, form, "", "", "", "", "", ""], [joined]), ...own];
  });
  const written = tokens
    .map(({ form, spaced }) => (spaced ? `${form} ` : form))
    .join("")
    .trim();
  return `# sent_id = ${id.replace(/[\s/]+/g, "_")}\n# text = ${written}\n${lines.join("\n")}\n\n`;
}

/** What the text writes for the words from `from` to `to`: several for a contraction. */
interface Token {
  form: string;
  from: number;
  to: number;
  spaced: boolean;
}

function tokensOf(words: readonly ConlluWord[], text: string): Token[] {
  const plain = (form: string): string => form.normalize().toLowerCase().replace(/[’‘]/g, "'");
  /** The length of a word if the text has it at an offset, with a hyphen that joins it to the next. */
  const lengthAt = (index: number, at: number): number => {
    const { length } = words[index]!.form.normalize();
    const isThere = plain(text.slice(at, at + length)) === plain(words[index]!.form);
    if (!isThere || /^[\p{L}\p{N}]{2}/u.test(text.slice(at + length - 1, at + length + 1)))
      return 0;
    return length + Number(text[at + length] === "-" && !words[index + 1]?.form.startsWith("-"));
  };
  const tokens: Token[] = [];
  for (let from = 0, at = 0; from < words.length;) {
    const own = lengthAt(from, at);
    const end = at + (own || /^(?:[\p{L}\p{M}\p{N}]+|.)?/u.exec(text.slice(at))![0].length);
    const next = end + Number(text[end] === " ");
    // A contraction is two words, unless the next word follows at once.
    const isContraction = !own && from + 1 < words.length && !lengthAt(from + 1, next);
    const to = from + (isContraction ? 2 : 1);
    tokens.push({
      form: text.slice(at, end) || words[from]!.form,
      from,
      to,
      spaced: next > end || end >= text.length,
    });
    [from, at] = [to, next];
  }
  return tokens;
}
