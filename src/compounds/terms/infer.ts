import { CATEGORY, GENDER } from "../../features/values.ts";
import type { Homographs } from "../../lexicon/homographs.ts";
import {
  Lattice,
  NEXT,
  NO_ARC,
  OFFSET,
  type Point,
  START,
  STEP,
  TARGET,
  WORD,
} from "../../lexicon/lattice.ts";
import type { Vocabulary } from "../../lexicon/vocabulary.ts";
import { Sequences } from "../../text/sequences.ts";

import { Chart, type Parse, type Taken } from "./chart.ts";

import { type Label, readLabel } from "./label.ts";
import { COMPOUND, ListedWords, MAYBE_ACRONYM, MISGUESSED } from "./listed-words.ts";
import { digestOf, leavesOf, LITERAL, type Part, type Phrase } from "./phrase.ts";
import type { Structure } from "./structure.ts";

/** What a line of a term list is taken to be. */
export interface Inference {
  /** Equally good bracketings, likeliest first. */
  phrases: Phrase[];
  abbreviation: string | undefined;
}

/** Works out the structure of listed terms. Terms whose words are of the same kinds are parsed once. */
export class Inferrer {
  /** The categories whose words tell one term from another. */
  readonly content: number;
  private readonly signatures = new Sequences();
  /** By signature. */
  private readonly parses: Parse[][] = [];
  private readonly signature: number[] = [];
  /** A term is read as one sentence. */
  private readonly sentences = new Int32Array(2);
  private readonly names = new Map<string, string>();
  private readonly words: ListedWords;
  private readonly chart: Chart;
  private readonly lattice: Lattice;

  constructor(
    readonly vocabulary: Vocabulary,
    readonly structures: readonly Structure[],
  ) {
    this.lattice = new Lattice(vocabulary, false);
    this.words = new ListedWords(vocabulary);
    this.content = this.words.content;
    this.chart = new Chart(structures, this.content, vocabulary.language.nominal);
  }

  infer(name: string): Inference {
    const label = readLabel(name);
    const { text, abbreviation } = label;
    const signature = this.read(label);
    if (signature === this.parses.length) this.parses.push(this.chart.parse(this.points()));
    const parses = this.parses[signature]!;
    const phrases = new Array<Phrase>(parses.length || 1);
    for (let i = 0; i < parses.length; i++) phrases[i] = this.phrase(parses[i]!, text);
    if (parses.length === 0) phrases[0] = this.literal(text);
    return { phrases, abbreviation };
  }

  /** Puts a term in the lattice. Gives a number that is the same for terms that parse alike. */
  private read(label: Label): number {
    const { text } = label;
    const { lattice, signature, words } = this;
    const { starts, forms, count } = this.vocabulary.language.tokeniser.scan(text);
    lattice.last = 0;
    const { sentences } = this;
    sentences[1] = count;
    if (count > 0) lattice.read({ text, starts, forms, sentences }, 0);
    const { cells, last } = lattice;
    let length = 0;
    for (let point = 0; point < last; point += STEP) {
      for (let arc = point; arc !== NO_ARC; arc = cells[arc + NEXT]!) {
        // Hyphenated words are taken whole.
        for (let next; (next = cells[arc + NEXT]!) !== NO_ARC;) {
          if (lattice.endOf(next) >= lattice.endOf(point)) break;
          cells[arc + NEXT] = cells[next + NEXT]!;
        }
        let kind = words.kindOf(cells[arc + WORD]!);
        if (kind & (MAYBE_ACRONYM | MISGUESSED) || label.endings || label.qualifier)
          kind = words.kindOf((cells[arc + WORD] = this.asListed(arc, label).id));
        signature[length++] = kind;
        signature[length++] = cells[arc + TARGET]!;
      }
      signature[length++] = 0;
    }
    return this.signatures.number(signature, length);
  }

  /** The word of an arc as a label means it, where a text would not. */
  private asListed(arc: number, { text, endings, qualifier }: Label): Homographs {
    const { lattice, words } = this;
    const end = lattice.endOf(arc);
    let word = lattice.wordOf(arc);
    if (words.kindOf(word.id) & MAYBE_ACRONYM) word = words.asAcronym(word, text, text.slice(end));
    if (words.kindOf(word.id) & MISGUESSED) word = words.asLemma(word);
    const ending = endings?.get(end);
    if (ending) word = words.withGender(word, ending);
    return qualifier && arc === 0 ? words.qualified(word, qualifier) : word;
  }

  private points(): Point[] {
    return this.lattice.last > 0 ? this.lattice.points() : [];
  }

  private phrase(parse: Parse, whole: string): Phrase {
    const { structure, parts: nodes, from, to } = parse;
    const { cells } = this.lattice;
    const head = (this.structures[structure]!.body.block[GENDER]?.from ?? 0) - 1;
    const parts = new Array<Part>(nodes.length);
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i]!;
      parts[i] =
        "point" in node
          ? this.part(node, nodes.length === 1, i === head)
          : this.phrase(node, whole);
    }
    const text = whole.slice(cells[STEP * from + START], cells[STEP * to + OFFSET]);
    parse.template ??= this.templateOf(structure, parts);
    return this.assemble(structure, parts, text, parse.template);
  }

  private assemble(
    structure: number,
    parts: Part[],
    text: string,
    template = this.templateOf(structure, parts),
  ): Phrase {
    return { kind: "phrase", structure, parts, text, template, digest: digestOf(parts) };
  }

  /** A template holds the function words, and leaves a hole for each other part. */
  private templateOf(structure: number, parts: readonly Part[]): string {
    const names = parts.map((part) => {
      if (part.kind === "word" && !(part.categories & this.content))
        return `${part.categories}${part.lemma}`;
      // A word leaves the same hole whether or not it is wrapped.
      const [word, second] = leavesOf(part);
      return word!.kind === "word" && !second ? word!.categories : part.kind;
    });
    // Equal names are one string, which a map then finds without reading it.
    const name = `${structure}(${names.join(" ")})`;
    return this.names.get(name) ?? this.names.set(name, name).get(name)!;
  }

  /** A compound word is wrapped in the structure for single words, whose table may respell it. */
  private part({ point, arc, reading }: Taken, alone: boolean, isHead: boolean): Part {
    const { lattice, words } = this;
    let taken = STEP * point;
    for (let i = 0; i < arc; i++) taken = lattice.cells[taken + NEXT]!;
    const word = lattice.cells[taken + WORD]!;
    const part = words.read(word, reading, isHead);
    if (alone || !(words.kindOf(word) & COMPOUND) || part.kind !== "word") return part;
    // A wrapper would not pass on a verb's tense.
    const single = this.singleFor(part.categories & this.vocabulary.language.nominal);
    return single < 0 ? part : this.assemble(single, [part], lattice.wordOf(taken).key);
  }

  /** The last that fits, since the first may ask the tagger, which a word of a longer term need not. */
  private singleFor(categories: number): number {
    return this.structures.findLastIndex(
      ({ body }) =>
        body.terms.length === 1 && (body.terms[0]!.block[CATEGORY]?.allow ?? 0) & categories,
    );
  }

  private literal(text: string): Phrase {
    const parts: Part[] = [];
    for (let arc = this.points()[0]?.arcs[0]; arc; arc = arc.target.arcs[0])
      parts.push(this.words.literal(arc.word));
    return this.assemble(LITERAL, parts, text);
  }
}
