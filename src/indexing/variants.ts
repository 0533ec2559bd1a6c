// The best candidates are listed as terms, so that the metagrammar finds their variants.
import { compile, type Compilation } from "../compounds/compile/compile.ts";
import { relationIn } from "../compounds/concepts.ts";
import { targetNamed } from "../compounds/grammar.ts";
import { Analyser } from "../compounds/match/analyser.ts";
import type { Relation } from "../compounds/model.ts";
import { isListFile } from "../compounds/notation/files.ts";
import { writeTermList } from "../compounds/notation/term-list.ts";
import type { TokenisedText } from "../lexicon/language.ts";
import { oneLine } from "../text/lines.ts";

export interface Variant {
  text: string;
  relation: Relation;
  count: number;
}

export type Project = Pick<Compilation, "sources" | "grammar">;

const SENTENCES_AT_ONCE = 100;
const TRIAL = "candidates.terms";

/** A project's rules with these terms in place of its lists, and an analyser of those terms alone. */
export function trial(
  { sources, grammar: own }: Project,
  terms: readonly string[],
): { grammar?: Compilation["grammar"]; analyser?: Analyser } {
  const rules = [...sources.texts].filter(
    ([path]) => !isListFile(path) && !sources.builtIn.has(path),
  );
  const files = [
    ...rules.map(([path, text]) => ({ path, text })),
    { path: TRIAL, text: writeTermList(terms, sources.language) },
  ];
  const { vocabulary } = own!;
  const { grammar } = compile(files, { language: () => vocabulary.language, vocabulary });
  const targets = terms.flatMap((term) => (grammar && targetNamed(grammar, term)) ?? []);
  return { grammar, analyser: grammar && new Analyser(grammar, { targets }) };
}

/** By term, its variants by their text in lower case. Yields the share done. */
export function* variantsOf(
  project: Project,
  terms: readonly string[],
  texts: readonly TokenisedText[],
  isWorthReading: (sentence: number) => boolean,
): Generator<number, Map<string, Map<string, Variant>>> {
  const found = new Map<string, Map<string, Variant>>();
  const { grammar, analyser } = trial(project, terms);
  const total = texts.reduce((sum, { sentences }) => sum + sentences.length - 1, 0);
  let number = 0;
  for (const each of analyser ? texts : []) {
    const worth: number[] = [];
    for (let sentence = 0; sentence < each.sentences.length - 1; sentence++)
      if (isWorthReading(number++)) worth.push(sentence);
    for (let first = 0; first < worth.length; first += SENTENCES_AT_ONCE) {
      const some = worth.slice(first, first + SENTENCES_AT_ONCE);
      for (const match of analyser!.analyse(each, some, true).matches) {
        if (match.via.length === 0 || match.doubtful) continue;
        const text = oneLine(each.text.slice(match.start, match.end));
        const own = found.get(match.term) ?? found.set(match.term, new Map()).get(match.term)!;
        const known = own.get(text.toLowerCase());
        if (known) known.count++;
        else own.set(text.toLowerCase(), { text, relation: relationIn(grammar!, match), count: 1 });
      }
      yield (number - (each.sentences.length - 1) + some.at(-1)!) / total;
    }
  }
  return found;
}
