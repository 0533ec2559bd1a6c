import { CATEGORY, GENDER } from "../../features/values.ts";
import type { Homographs } from "../../lexicon/homographs.ts";
import { Lattice, type Point } from "../../lexicon/lattice.ts";
import type { Reading } from "../../lexicon/reading.ts";
import { guessForms } from "../../lexicon/unlisted.ts";
import type { Vocabulary } from "../../lexicon/vocabulary.ts";
import { bare } from "../../text/fold.ts";
import { writeLemmas } from "../compile/lookups.ts";
import { type Literal, ruleKey, type Word } from "../model.ts";
import { type Parse, parseTerm, type Taken } from "./chart.ts";
import { LITERAL, type Part, type Phrase } from "./phrase.ts";
import type { Structure } from "./structure.ts";

/** What a line of a term list is taken to be. */
export interface Inference {
  key: string;
  /** Equally good bracketings, likeliest first. */
  phrases: Phrase[];
  /** From `équipement de protection individuelle (EPI)`. */
  abbreviation?: string;
}

/** A qualifier in parentheses, or the other gender's ending: `pêche (industrie)`, `manageur, -euse`. */
const ASIDE = /(?<=\S)(?:\s+\(([^()]*)\)$|,\s*-\p{L}+)/gu;
const ACRONYM = /^\p{Lu}[\p{Lu}\d.]+s?$/u;
/** Up to this length, capitals in a term that has small letters too are an acronym and no word. */
const ACRONYM_LETTERS = 5;
const NOWHERE = { file: "", from: 0, to: 0 };

/** Works out the structure of listed terms. Terms whose words are of the same kinds are parsed once. */
export class Inferrer {
  private inferences = new Map<string, Inference>();
  private readonly parses = new Map<string, Parse[]>();
  private readonly kinds = new Map<string, number>();
  private readonly kindOfWord = new Map<Homographs, number>();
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

  /** Forgets the half-typed lines, once there are many. */
  keepOnly(names: () => string[], count: number): void {
    if (this.inferences.size > count + 10_000)
      this.inferences = new Map(names().map((name) => [name, this.infer(name)]));
  }

  private analyse(name: string): Inference {
    const key = ruleKey(name);
    let abbreviation: string | undefined;
    const text = name.replace(ASIDE, (_, inner: string | undefined, at: number) => {
      if (inner && ACRONYM.test(inner) && abbreviates(inner, name.slice(0, at)))
        abbreviation = inner;
      return "";
    });
    const tokens = this.vocabulary.language.tokeniser.tokenise(text);
    const { length } = tokens.forms;
    if (length > 0)
      this.lattice.read(
        { text, starts: tokens.starts, forms: tokens.forms, sentences: [0, length] },
        0,
      );
    const points = length > 0 ? this.lattice.points() : [];
    let signature = "";
    for (const point of points) {
      // Hyphenated words are taken whole.
      if (point.arcs[1] && point.arcs[1].end < point.arcs[0]!.end)
        point.arcs = point.arcs.filter(({ end }) => end >= point.arcs[0]!.end);
      for (const arc of point.arcs)
        signature += `${this.kindOf((arc.word = this.asTermWord(arc.word, text)))}>${arc.target.index} `;
      signature += "|";
    }
    let parses = this.parses.get(signature);
    if (!parses)
      this.parses.set(signature, (parses = parseTerm(points, this.structures, this.content)));
    const phrases = parses.map((parse) => this.phrase(parse, points, text));
    return {
      key,
      phrases: phrases.length > 0 ? phrases : [this.literal(points, text)],
      abbreviation,
    };
  }

  private readonly acronyms = new Map<string, Homographs>();

  /** `CE` in `marquage CE` is not the determiner. */
  private asTermWord(word: Homographs, text: string): Homographs {
    const { key } = word;
    if (
      key.length > ACRONYM_LETTERS ||
      !ACRONYM.test(key) ||
      (key !== text && text === text.toUpperCase())
    )
      return word;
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

  /** A number shared by the words that no structure can tell apart. */
  private kindOf(word: Homographs): number {
    let kind = this.kindOfWord.get(word);
    if (kind === undefined) {
      const describe = ({ lemma, values, rare, short, discarded }: Reading): string =>
        `${values[CATEGORY]! & this.content ? "" : lemma} ${values.join()} ${rare ?? short} ${discarded !== undefined}`;
      const description = `${/[ ']./.test(word.key)} ${word.readings.map(describe).join(";")}`;
      kind = this.kinds.get(description) ?? this.kinds.set(description, this.kinds.size).size - 1;
      this.kindOfWord.set(word, kind);
    }
    return kind;
  }

  private phrase(
    { structure, parts: nodes, from, to }: Parse,
    points: readonly Point[],
    text: string,
  ): Phrase {
    const alone = nodes.length === 1;
    const parts = nodes.map((node) =>
      "point" in node ? this.part(node, points, alone) : this.phrase(node, points, text),
    );
    return this.assemble(
      structure,
      parts,
      text.slice(points[from]!.arcs[0]!.start, points[to]!.offset),
    );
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
    return { kind: "phrase", structure, parts, text, shape: `${shape})` };
  }

  /** A hyphenated word is wrapped in the structure for single words, whose table may respell it. */
  private part({ point, arc, reading }: Taken, points: readonly Point[], alone: boolean): Part {
    const { word } = points[point]!.arcs[arc]!;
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
    const unlisted = alike.filter(({ guessed }) => guessed);
    const guessed = unlisted.flatMap((each) => [
      each,
      ...guessForms(each.lemma, categories, each.values[GENDER]!, language),
    ]);
    const guess = [
      ...new Map(guessed.map((each) => [`${each.form} ${each.values.join()}`, each])).values(),
    ];
    // Numbers and symbols are in no lexicon either, though nothing about them is guessed.
    if (this.vocabulary.lexemes(lemma).length === 0 && guess.length === 0) guess.push(chosen);
    const text = writeLemmas(lemmas, this);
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

  private literal(points: readonly Point[], text: string): Phrase {
    const parts: Literal[] = [];
    for (let arc = points[0]?.arcs[0]; arc; arc = arc.target.arcs[0]) {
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

/** Whether an acronym's capitals are letters of the words, in order and from the first. */
function abbreviates(acronym: string, words: string): boolean {
  const [letters, text] = [bare(acronym.replace(/\P{Lu}/gu, "")), bare(words)];
  let at = 0;
  for (const letter of letters) if ((at = text.indexOf(letter, at) + 1) === 0) return false;
  return letters[0] === text[0];
}
