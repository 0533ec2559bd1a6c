import { type Complement, describe, type Relation } from "./descriptors.ts";
import { generators } from "./front/chunks.ts";
import type { PhraseGrammar } from "./model.ts";
import { bestTree, maximalPhrases, parsePhrase } from "./parse.ts";
import { DETERMINER, NOMINAL, type TaggedWord, textOf } from "./tagged-word.ts";

export interface Descriptor {
  /** Its lemmas, without determiners. */
  key: string;
  label: string;
  count: number;
  /** By document: how often, and the first place. */
  documents: Map<string, { count: number; start: number; end: number }>;
  /** By the key of the other descriptor. */
  relations: Map<string, Relation["kind"]>;
}

export interface Governor {
  lemma: string;
  count: number;
  fillers: Map<
    string,
    Pick<Complement, "slot" | "preposition"> & { text: string; deverbal: boolean; count: number }
  >;
}

function keyOf(words: readonly TaggedWord[]): string {
  return words
    .flatMap(({ category, lemma }) => (category === DETERMINER ? [] : [lemma.toLowerCase()]))
    .join(" ");
}

/** Documents by the noun phrases that they hold, and what each governor is seen to take. */
export class DocumentIndex {
  readonly descriptors = new Map<string, Descriptor>();
  readonly governors = new Map<string, Governor>();
  /** Phrases left out because their parse spent its budget. */
  skipped = 0;

  constructor(private readonly grammar: PhraseGrammar) {}

  /** Adds a sentence of a document whose text is `source`. */
  add(sentence: readonly TaggedWord[], document: string, source: string): void {
    const { grammar } = this;
    for (const phrase of generators(sentence, grammar.lists.generator).flatMap((run) =>
      maximalPhrases(run, grammar),
    )) {
      const parse = parsePhrase(phrase, grammar);
      const tree = bestTree(parse);
      if (parse.chart.partial) this.skipped++;
      if (!tree) continue;
      const { descriptors, relations, complements } = describe(tree, grammar);
      const seen = new Set<Descriptor>();
      const enter = (words: TaggedWord[]): Descriptor | undefined => {
        const entry = this.entryOf(words, source);
        if (!entry || seen.has(entry)) return entry;
        seen.add(entry);
        entry.count++;
        const place = entry.documents.get(document);
        if (place) place.count++;
        else
          entry.documents.set(document, {
            count: 1,
            start: words[0]!.start,
            end: words.at(-1)!.end,
          });
        return entry;
      };
      descriptors.forEach(enter);
      for (const { kind, from, to } of relations) {
        const [one, other] = [enter(from), enter(to)];
        if (one && other && one !== other) one.relations.set(other.key, kind);
      }
      for (const complement of complements) this.addComplement(complement, source);
    }
  }

  /** The descriptors that are the question's phrases, then the longer ones that hold them. */
  search(question: readonly TaggedWord[]): Descriptor[] {
    const runs = generators(question, this.grammar.lists.generator);
    const keys = runs.flatMap((run) => maximalPhrases(run, this.grammar)).map(keyOf);
    if (keys.length === 0) keys.push(keyOf(question));
    const exact = ({ key }: Descriptor): number => Number(keys.includes(key));
    return this.sorted()
      .filter(({ key }) => keys.some((wanted) => ` ${key} `.includes(` ${wanted} `)))
      .sort((a, b) => exact(b) - exact(a));
  }

  sorted(): Descriptor[] {
    return [...this.descriptors.values()].sort(
      (a, b) => b.count - a.count || a.key.length - b.key.length,
    );
  }

  private entryOf(words: readonly TaggedWord[], source: string): Descriptor | undefined {
    const nouns = words.filter(({ category }) => category === NOMINAL);
    if (
      nouns.every(
        ({ lemma, values }) =>
          this.grammar.lists.vague.has(lemma) || !/\p{L}{2}/u.test(lemma) || values.includes("PRO"),
      )
    )
      return undefined;
    const key = keyOf(words);
    if (!this.descriptors.has(key)) {
      const bare = words.slice(words.findIndex(({ category }) => category !== DETERMINER));
      const text = textOf(bare, source);
      const label =
        /^\p{Ll}/u.test(bare[0]!.lemma) && /^.\p{Ll}/u.test(text)
          ? text.charAt(0).toLowerCase() + text.slice(1)
          : text;
      this.descriptors.set(key, {
        key,
        label,
        count: 0,
        documents: new Map(),
        relations: new Map(),
      });
    }
    return this.descriptors.get(key);
  }

  private addComplement(
    { governor: { lemma }, slot, preposition, filler, head }: Complement,
    source: string,
  ): void {
    const governor = this.governors.get(lemma) ?? { lemma, count: 0, fillers: new Map() };
    this.governors.set(lemma, governor);
    governor.count++;
    const key = `${slot} ${preposition} ${keyOf(filler)}`;
    const text = textOf(filler.slice(Number(filler[0]!.category === DETERMINER)), source);
    const entry = governor.fillers.get(key) ?? {
      slot,
      preposition,
      text,
      deverbal: head.values.includes("DVB"),
      count: 0,
    };
    governor.fillers.set(key, entry);
    entry.count++;
  }
}
