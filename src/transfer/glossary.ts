// A .glossary file has a word a line, between tabs: source, target, and perhaps a category and features of the target.
import type { SourceFile } from "../compounds/compile/sources.ts";
import type { Report } from "../compounds/diagnostic.ts";
import { fold } from "../text/fold.ts";
import { t } from "../text/messages/messages.ts";
import { descendants, type Features, type Node, valueOf } from "./tree.ts";

interface Gloss {
  target: string;
  /** The category that the source must have. */
  pos?: string;
  features: Features;
}

export type Glossary = ReadonlyMap<string, readonly Gloss[]>;

export function readGlossary(
  files: readonly SourceFile[],
  categories: ReadonlySet<string>,
  report: Report,
): Glossary {
  const glossary = new Map<string, Gloss[]>();
  for (const { path, text } of files)
    for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
      if (/^\s*(?:\/\/|$)/.test(line)) continue;
      const span = { file: path, from: index, to: index + line.length };
      const [source, target, pos, more = "", ...extra] = line
        .trimEnd()
        .split("\t")
        .map((cell) => cell.trim());
      const pairs = more
        .split(/\s+/)
        .filter(Boolean)
        .map((pair) => pair.split("="));
      if (!source || !target || extra.length > 0 || pairs.some(({ length }) => length !== 2))
        report.error(
          "syntax",
          span,
          t`a line of a glossary is a word, a tab and its translation; then perhaps a category, and features such as number=s`,
        );
      else if (pos && !categories.has(pos))
        report.error(
          "unknown-value",
          span,
          t`${pos} is not one of the categories ${[...categories].join(", ")}`,
        );
      else {
        const features = Object.fromEntries(pairs.map(([name, value]) => [name!, [value!]]));
        glossary.set(fold(source), [
          ...(glossary.get(fold(source)) ?? []),
          { target, pos: pos || undefined, features },
        ]);
      }
    }
  return glossary;
}

/** For each node in prefix order, the features that each translation gives it: none for a word that is missing. */
export function glossesOf(top: Node, glossary: Glossary): Features[][] {
  return descendants(top).map((node) => {
    const [lemma, form] = [valueOf(node, "lemma"), valueOf(node, "form")];
    if (!lemma || node.link?.kind === "substitution" || node.features.kept) return [{}];
    const fitting = (word: string): Gloss[] =>
      (glossary.get(word) ?? []).filter(({ pos }) => !pos || node.features.pos?.includes(pos));
    const translated =
      (isWhole: boolean) =>
      ({ target, features }: Gloss): Features => ({
        lemma: [target],
        form: undefined,
        gender: undefined,
        written: isWhole ? [target] : undefined,
        ...features,
      });
    // An entry for an inflected form is used as it stands, and before those of its lemma.
    const inflected =
      form !== lemma.toLowerCase() && node.features.number?.join() === node.low?.number?.join();
    return [
      ...(inflected
        ? [...new Set([form, fold(valueOf(node, "written"))])]
            .flatMap(fitting)
            .map(translated(true))
        : []),
      ...fitting(lemma).map(translated(false)),
    ];
  });
}

/** The `most` best choices of one translation for each node, by the sum of their ranks. */
export function bestChoices(glosses: readonly Features[][], most: number): Features[][] {
  let rows: { rank: number; chosen: Features[] }[] = [{ rank: 0, chosen: [] }];
  for (const own of glosses)
    rows = rows
      .flatMap(({ rank, chosen }) =>
        own.map((each, i) => ({ rank: rank + i, chosen: [...chosen, each] })),
      )
      .sort((a, b) => a.rank - b.rank)
      .slice(0, most);
  return rows.map(({ chosen }) => chosen);
}
