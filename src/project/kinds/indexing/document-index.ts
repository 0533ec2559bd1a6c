import { Analyser } from "../../../compounds/match/analyser.ts";
import { writeIndex } from "../../../formats/descriptors.ts";
import { type Descriptor, DocumentIndex, type Governor } from "../../../indexing/document-index.ts";
import { Tagger } from "../../../indexing/front/tagger.ts";
import { withCompounds } from "../../../indexing/parse.ts";
import { sentenceAt } from "../../../lexicon/language.ts";
import type { Place } from "../../views/corpus.ts";
import { remembered } from "../../views/scene.ts";
import { type Context, eachSentence, Kept, taggingInputs } from "./corpus.ts";
import { compoundsIn, taggedPhrase } from "./phrase.ts";

const kept = new Kept<DocumentIndex>();

function indexOf(context: Context): Promise<DocumentIndex> {
  const terms = context.scene.results.grammar;
  return kept.get(context, [terms, ...taggingInputs(context)], function* () {
    const index = new DocumentIndex(context.grammar);
    const analyser = new Analyser(terms);
    yield* eachSentence(context, (words, { name, text }) => {
      const sentence = sentenceAt(text, words[0]!.start);
      index.add(
        withCompounds(words, compoundsIn(analyser.analyse(text, [sentence], sentence > 0))),
        name,
        text.text,
      );
    });
    return index;
  });
}

export interface DescriptorRow extends Pick<Descriptor, "label" | "count"> {
  broader: string[];
  documents: (Place & { count: number })[];
}

const SHOWN = 200;

export async function descriptorRows(
  context: Context,
  question: string,
): Promise<{ length: number; skipped: number; rows: DescriptorRow[] }> {
  const index = await indexOf(context);
  const { scene, grammar } = context;
  const found = question.trim()
    ? index.search(
        taggedPhrase(
          new Tagger(grammar, scene.results.grammar.vocabulary),
          scene.results.grammar,
          question,
        ),
      )
    : remembered(scene, "descriptors", "", () => index.sorted());
  const rows = found.slice(0, SHOWN).map(({ label, count, relations, documents }) => ({
    label,
    count,
    broader: [...relations].flatMap(([key, kind]) =>
      kind === "part" ? [] : [index.descriptors.get(key)!.label],
    ),
    documents: [...documents].map(([document, place]) => ({ document, ...place })),
  }));
  return { length: found.length, skipped: index.skipped, rows };
}

type Filler = Governor["fillers"] extends Map<string, infer F> ? F : never;

export async function governorRows(
  context: Context,
  lemma: string,
): Promise<{ governors: [string, number][]; chosen?: string; fillers: Filler[] }> {
  const all = [...(await indexOf(context)).governors.values()].sort((a, b) => b.count - a.count);
  const chosen = all.find((each) => each.lemma === lemma) ?? all[0];
  return {
    governors: all.map((each) => [each.lemma, each.count]),
    chosen: chosen?.lemma,
    fillers: [...(chosen?.fillers.values() ?? [])].sort(
      (a, b) => (a.slot ?? Infinity) - (b.slot ?? Infinity) || b.count - a.count,
    ),
  };
}

export async function exportIndex(context: Context, format: "csv" | "skos"): Promise<string> {
  return writeIndex(
    (await indexOf(context)).sorted(),
    format,
    context.scene.results.sources.language,
  );
}
