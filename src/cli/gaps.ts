// `grappe transfer --terms`.
import { DEFAULT_LANGUAGE, isTermList } from "../compounds/notation/files.ts";
import { languageIn } from "../formats/termbases/languages.ts";
import { corpusFiles } from "./corpus-files.ts";
import { type GrammarOptions, loadFromOptions } from "./grammar-options.ts";
import { language } from "./languages.ts";
import { InputError, print, say } from "./messages.ts";
import { readBlocks } from "./text-blocks.ts";

export interface GapOptions extends GrammarOptions {
  to?: string;
  corpus?: string[];
  format: string;
}

export async function fillGaps(options: GapOptions): Promise<void> {
  const { terms, corpus, format } = options;
  const to = languageIn(options.to!) ?? options.to!;
  const lang = options.lang ?? (to === DEFAULT_LANGUAGE && !isTermList(terms!) ? "en" : undefined);
  const { grammar, texts } = await loadFromOptions({ ...options, lang }, []);
  const [
    { gapsOf, keptTexts, labelsOf, lessonsOf, otherLanguages },
    { propose },
    { Attestations },
  ] = await Promise.all([
    import("../project/gaps.ts"),
    import("../transfer/gaps/propose.ts"),
    import("../transfer/gaps/attested.ts"),
  ]);
  const labels = await labelsOf(keptTexts(grammar, texts));
  const others = otherLanguages(grammar, labels);
  if (!others.includes(to))
    throw new InputError(
      `${terms}: error: there is no label in "${to}" to learn from${others.length > 0 ? `; its other languages are ${others.join(", ")}` : ""}`,
    );
  const { pairs, gaps } = gapsOf(grammar, labels, to);
  const accepted = gaps.flatMap(({ text: source, accepted: target }) =>
    target ? { source, target } : [],
  );
  const lessons = lessonsOf(grammar, [...pairs, ...accepted], to, language(to));
  const rows = gaps
    .filter((gap) => !gap.accepted)
    .map((gap) => ({ ...gap, proposals: propose(lessons, gap.text) }));
  const attestations = new Attestations(
    rows.flatMap(({ proposals }) => proposals.map(({ text }) => text)),
  );
  for await (const { text, first } of corpus ? readBlocks(corpusFiles(corpus), to) : [])
    attestations.read(text, first);
  if (rows.length === 0) say(`${terms}: every concept has a label in "${to}"`);
  await print(
    rows.map(({ id, text, proposals: own }) => {
      const proposals = attestations.ranked(own);
      const targets = proposals.map((each) => each.text);
      return format === "jsonl"
        ? `${JSON.stringify({ concept: id ?? text, text, targets, proposals })}\n`
        : `${[text, ...proposals.map((each) => each.text + (each.guessed.length > 0 ? " (?)" : ""))].join("\t")}\n`;
    }),
  );
}
