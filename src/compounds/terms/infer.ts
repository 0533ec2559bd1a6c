import { CATEGORY, GENDER, type Values } from "../../features/values.ts";
import type { Homographs } from "../../lexicon/homographs.ts";
import { Lattice, NO_ARC, type Point } from "../../lexicon/lattice.ts";
import type { Reading } from "../../lexicon/reading.ts";
import { guessForms } from "../../lexicon/unlisted.ts";
import type { Vocabulary } from "../../lexicon/vocabulary.ts";
import { withRoom } from "../../text/columns.ts";
import { bare } from "../../text/fold.ts";
import { writeLemmas } from "../compile/lookups.ts";
import { type Literal, ruleKey, type Word } from "../model.ts";
import { type Parse, parseTerm, type Taken } from "./chart.ts";
import type { Listing } from "./listed-rule.ts";
import { LITERAL, type Part, type Phrase } from "./phrase.ts";
import type { Structure } from "./structure.ts";

/** What a line of a term list is taken to be. */
export interface Inference {
  key: string;
  /** Equally good bracketings, likeliest first. */
  phrases: Phrase[];
  /** From `équipement de protection individuelle (EPI)`. */
  abbreviation?: string;
  /** The last that was made of it. */
  listing: Listing | undefined;
}

/** A qualifier in parentheses, or the other gender's ending: `pêche (industrie)`, `manageur, -euse`. */
const ASIDE = /(?<=\S)(?:\s+\(([^()]*)\)$|,\s*-\p{L}+)/gu;
const ACRONYM = /^\p{Lu}[\p{Lu}\d.]+s?$/u;
/** Up to this length, capitals in a term that has small letters too are an acronym and no word. */
const ACRONYM_LETTERS = 5;
/** The lowest bit of a kind of word. */
const MAYBE_ACRONYM = 1;
const NOWHERE = { file: "", from: 0, to: 0 };

/** Works out the structure of listed terms. Terms whose words are of the same kinds are parsed once. */
export class Inferrer {
  private inferences = new Map<string, Inference>();
  private last: { names: readonly string[]; all: Inference[] } = { names: [], all: [] };
  private readonly parses = new Map<string, Parse[]>();
  private readonly kinds = new Map<string, number>();
  private kindOfWord = new Int32Array(0);
  private readonly written = new Map<Values, string>();
  private readonly shapes = new Map<Parse, string>();
  private readonly signature: number[] = [];
  private readonly words = new Map<number, Part>();
  /** The categories whose words tell one term from another. */
  private readonly content: number;
  private readonly lattice: Lattice;

  constructor(
    readonly vocabulary: Vocabulary,
    private readonly structures: readonly Structure[],
  ) {
    this.lattice = new Lattice(vocabulary);
    this.content = vocabulary.language.open | vocabulary.language.nouns;
  }

  infer(name: string): Inference {
    let inference = this.inferences.get(name);
    if (!inference) this.inferences.set(name, (inference = this.analyse(name)));
    return inference;
  }

  /** Those of a list. After an edit most lines are as they were, which is seen sooner than looked up. */
  inferAll(names: readonly string[]): Inference[] {
    const { last } = this;
    const shift = last.names.length - names.length;
    const all = names.map((name, i) => {
      if (i < last.names.length && last.names[i] === name) return last.all[i]!;
      return i + shift >= 0 && last.names[i + shift] === name
        ? last.all[i + shift]!
        : this.infer(name);
    });
    this.last = { names, all };
    // Half-typed lines are forgotten once there are many.
    if (this.inferences.size > names.length + 10_000)
      this.inferences = new Map(names.map((name, i) => [name, all[i]!]));
    return all;
  }

  private analyse(name: string): Inference {
    const key = ruleKey(name);
    const { text, abbreviation } = withoutAsides(name);
    const signature = this.read(text);
    let parses = this.parses.get(signature);
    if (!parses)
      this.parses.set(
        signature,
        (parses = parseTerm(this.points(), this.structures, this.content)),
      );
    const phrases =
      parses.length > 0 ? parses.map((parse) => this.phrase(parse, text)) : [this.literal(text)];
    return { key, phrases, abbreviation, listing: undefined };
  }

  /** Puts a term in the lattice. Gives a text that is the same for terms that parse alike. */
  private read(text: string): string {
    const { lattice, signature } = this;
    const { starts, forms, count } = this.vocabulary.language.tokeniser.scan(text);
    lattice.pointCount = signature.length = 0;
    if (count > 0) lattice.read({ text, starts, forms, sentences: [0, count] }, 0);
    const { firstArc, nextArc, end, word } = lattice;
    for (let point = 0; point < lattice.pointCount; point++) {
      const first = firstArc[point]!;
      for (let arc = first; arc !== NO_ARC; arc = nextArc[arc]!) {
        // Hyphenated words are taken whole.
        while (nextArc[arc] !== NO_ARC && end[nextArc[arc]!]! < end[first]!)
          nextArc[arc] = nextArc[nextArc[arc]!]!;
        if (this.kindOf(word[arc]!) & MAYBE_ACRONYM)
          word[arc] = this.asTermWord(lattice.wordOf(arc), text).id;
        signature.push(this.kindOf(word[arc]!), lattice.target[arc]!);
      }
      signature.push(0);
    }
    return signature.join();
  }

  private points(): Point[] {
    return this.lattice.pointCount > 0 ? this.lattice.points() : [];
  }

  private readonly acronyms = new Map<string, Homographs>();

  /** `CE` in `marquage CE` is not the determiner. */
  private asTermWord(word: Homographs, text: string): Homographs {
    const { key } = word;
    if (key !== text && text === text.toUpperCase()) return word;
    const { numberer, language } = this.vocabulary;
    const name: Reading = {
      form: key,
      lemma: key,
      values: language.schema.parse(language.description.unlisted.name),
      guessed: true,
    };
    return (
      this.acronyms.get(key) ?? this.acronyms.set(key, numberer.homographs(key, [name])).get(key)!
    );
  }

  /** A number shared by the words that no structure can tell apart. Never 0. */
  private kindOf(id: number): number {
    this.kindOfWord = withRoom(this.kindOfWord, id + 1);
    if (this.kindOfWord[id] === 0) {
      const { key, readings } = this.vocabulary.numberer.word(id);
      let description = `${/[ ']./.test(key)} ${key.includes("-")}`;
      for (const { lemma, values, rare, short, discarded } of readings) {
        const own =
          this.written.get(values) ?? this.written.set(values, values.join()).get(values)!;
        const marks = (rare ? 1 : 0) + (short ? 2 : 0) + (discarded === undefined ? 0 : 4);
        description += `;${values[CATEGORY]! & this.content ? "" : lemma} ${own} ${marks}`;
      }
      const kind =
        this.kinds.get(description) ?? this.kinds.set(description, this.kinds.size + 1).size;
      this.kindOfWord[id] =
        2 * kind + (key.length <= ACRONYM_LETTERS && ACRONYM.test(key) ? MAYBE_ACRONYM : 0);
    }
    return this.kindOfWord[id]!;
  }

  private phrase(parse: Parse, whole: string): Phrase {
    const { structure, parts: nodes, from, to } = parse;
    const { start, firstArc, offset } = this.lattice;
    const alone = nodes.length === 1;
    const parts = nodes.map((node) =>
      "point" in node ? this.part(node, alone) : this.phrase(node, whole),
    );
    const text = whole.slice(start[firstArc[from]!], offset[to]);
    const shape = this.shapes.get(parse);
    if (shape !== undefined)
      return { kind: "phrase", structure, parts, text, shape, lemmas: undefined };
    const phrase = this.assemble(structure, parts, text);
    this.shapes.set(parse, phrase.shape);
    return phrase;
  }

  private assemble(structure: number, parts: Part[], text: string): Phrase {
    let shape = `${structure}(`;
    for (const part of parts) {
      if (part.kind === "phrase") shape += `${part.shape} `;
      else
        shape +=
          part.kind === "word"
            ? `${part.categories}${part.categories & this.content ? "" : part.lemma} `
            : "' ";
    }
    return { kind: "phrase", structure, parts, text, shape: `${shape})`, lemmas: undefined };
  }

  /** A hyphenated word is wrapped in the structure for single words, whose table may respell it. */
  private part({ point, arc, reading }: Taken, alone: boolean): Part {
    let taken = this.lattice.firstArc[point]!;
    for (let i = 0; i < arc; i++) taken = this.lattice.nextArc[taken]!;
    const word = this.lattice.wordOf(taken);
    const id = 256 * word.id + reading;
    let part = this.words.get(id);
    if (!part) this.words.set(id, (part = this.word(word, word.readings[reading]!)));
    if (alone || part.kind !== "word" || !word.key.includes("-")) return part;
    const { categories } = part;
    const single = this.structures.findIndex(
      ({ body }) =>
        body.terms.length === 1 &&
        (body.terms[0]!.block[CATEGORY]?.allow ?? 0) & categories & this.content,
    );
    return single < 0 ? part : this.assemble(single, [part], word.key);
  }

  private word({ key, readings }: Homographs, chosen: Reading): Word {
    const { language } = this.vocabulary;
    const wanted = chosen.values[CATEGORY]!;
    // A common noun matches with a capital too, so it serves better than a name spelt the same.
    const name = language.schema.parse(language.description.unlisted.name)[CATEGORY]!;
    const common =
      wanted === name
        ? readings.find(({ values, rare }) => !rare && values[CATEGORY]! & language.nouns & ~name)
        : undefined;
    const categories = common?.values[CATEGORY] ?? wanted;
    const alike = readings.filter(
      ({ values, rare, short }) =>
        values[CATEGORY] === categories && (chosen.rare || !rare) && (chosen.short || !short),
    );
    const lemmas = [
      ...new Set((categories & this.content ? alike : [chosen]).map(({ lemma }) => lemma)),
    ].sort((a, b) => a.length - b.length);
    // The shortest is the usual one: `droit` before `droits`.
    const [lemma = key, ...also] = lemmas;
    const guess = this.guessed(alike, categories);
    // Numbers and symbols are in no lexicon either, though nothing about them is guessed.
    if (
      !(categories & this.content) &&
      guess.length === 0 &&
      this.vocabulary.lexemes(lemma).length === 0
    )
      guess.push(chosen);
    const text = writeLemmas(lemmas, this.vocabulary);
    return {
      kind: "word",
      text,
      lemma,
      also: also.length > 0 ? also : undefined,
      categories,
      guess: guess.length > 0 ? guess : undefined,
      block: [],
      span: NOWHERE,
    };
  }

  /** The forms of those readings that no lexicon lists. */
  private guessed(readings: readonly Reading[], categories: number): Reading[] {
    if (!readings.some(({ guessed }) => guessed)) return [];
    const forms = readings
      .filter(({ guessed }) => guessed)
      .flatMap((each) => [
        each,
        ...guessForms(each.lemma, categories, each.values[GENDER]!, this.vocabulary.language),
      ]);
    return [...new Map(forms.map((each) => [`${each.form} ${each.values.join()}`, each])).values()];
  }

  private literal(text: string): Phrase {
    const parts: Literal[] = [];
    for (let arc = this.points()[0]?.arcs[0]; arc; arc = arc.target.arcs[0]) {
      // The capital that a list puts on an ordinary word need not be in the text.
      const { key, readings } = arc.word;
      const ordinary = readings.find(
        ({ form, guessed }) => !guessed && form === form.toLowerCase() && bare(form) === bare(key),
      );
      parts.push({ kind: "literal", text: ordinary?.form ?? key, block: [], span: NOWHERE });
    }
    return this.assemble(LITERAL, parts, text);
  }
}

function withoutAsides(name: string): { text: string; abbreviation: string | undefined } {
  let abbreviation: string | undefined;
  if (!name.endsWith(")") && !name.includes(",")) return { text: name, abbreviation };
  const text = name.replace(ASIDE, (_, inner: string | undefined, at: number) => {
    if (inner && ACRONYM.test(inner) && abbreviates(inner, name.slice(0, at))) abbreviation = inner;
    return "";
  });
  return { text, abbreviation };
}

/** Whether an acronym's capitals are letters of the words, in order and from the first. */
function abbreviates(acronym: string, words: string): boolean {
  const [letters, text] = [bare(acronym.replace(/\P{Lu}/gu, "")), bare(words)];
  let at = 0;
  for (const letter of letters) if ((at = text.indexOf(letter, at) + 1) === 0) return false;
  return letters[0] === text[0];
}
