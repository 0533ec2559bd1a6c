// Gives each word of a sentence its likeliest tag.
import { CAPITAL, HYPHEN } from "../../features/values.ts";
import type { Homographs } from "../../lexicon/homographs.ts";
import type { TokenisedText } from "../../lexicon/language.ts";
import { Lattice, NEXT, NO_ARC, SHAPE, START, TARGET, WORD } from "../../lexicon/lattice.ts";
import { EDGE, TagModel } from "../../lexicon/tag-model.ts";
import type { Vocabulary } from "../../lexicon/vocabulary.ts";
import { withRoom } from "../../text/columns.ts";
import type { PhraseGrammar } from "../model.ts";
import { NOMINAL, type TaggedWord } from "../tagged-word.ts";
import { applyContext, maskOf } from "./context.ts";
import { type Option, optionsOf } from "./options.ts";

export interface TaggedSentence {
  options: NumberedOption[];
  starts: number[];
  ends: number[];
  /** Whether a word has a capital that its place does not explain. */
  capitals: boolean[];
}

export interface NumberedOption extends Option {
  /** Counts the options of one tagger. */
  id: number;
}

interface Weighted extends NumberedOption {
  named: Weighted | undefined;
  state: number;
  /** The logarithm of how much likelier its tag is on this word than on any. */
  weight: number;
}

export class Tagger {
  private readonly lattice: Lattice;
  private readonly model: TagModel;
  /** Logarithms. */
  private readonly transitions: Float64Array;
  /** By word, its options and their categories. */
  private readonly options: (Weighted[] | undefined)[] = [];
  private readonly masks: number[] = [];
  private count = 0;
  /** For each option of each word in turn, its state, the score of the best path to it, and the option before on that path. */
  private states = new Int32Array(0);
  private scores = new Float64Array(0);
  private sources = new Int32Array(0);

  constructor(
    readonly grammar: PhraseGrammar,
    readonly vocabulary: Vocabulary,
  ) {
    this.lattice = new Lattice(vocabulary, false);
    this.model = new TagModel({ tags: grammar.tags, ...grammar.model });
    this.transitions = this.model.transitions.map(Math.log);
  }

  /** The words of a sentence, with contractions written out and the listed locutions made one. */
  tag(text: TokenisedText, sentence: number): TaggedWord[] {
    const { options, starts, ends } = this.choose(text, sentence);
    return options.map(({ form, lemma, category, values, tag, verb, frames, guessed }, i) => ({
      form,
      lemma,
      category,
      values,
      start: starts[i]!,
      end: ends[i]!,
      tag,
      verb,
      frames,
      guessed,
    }));
  }

  /** The same with no object for each word: an option is shared by all the words that take it. */
  choose(text: TokenisedText, sentence: number): TaggedSentence {
    const { lattice } = this;
    const { cells, last } = lattice.read(text, sentence);
    const choices: (readonly Weighted[])[] = [];
    const [starts, ends, capitals]: [number[], number[], boolean[]] = [[], [], []];
    const masks: number[] = [];
    let wasCapital = true;
    const follows: boolean[] = [];
    for (let point = 0, arc; point < last; point = cells[arc + TARGET]!) {
      arc = this.arcFrom(point);
      const word = cells[arc + WORD]!;
      choices.push(this.options[word] ?? this.optionsOf(lattice.wordOf(arc)));
      masks.push(this.masks[word]!);
      starts.push(cells[point + START]!);
      ends.push(lattice.endOf(arc));
      capitals.push(cells[arc + SHAPE] === CAPITAL);
      follows.push(!wasCapital);
      wasCapital = (cells[arc + SHAPE]! & CAPITAL) !== 0;
    }
    applyContext(choices, this.grammar.context, masks);
    const options = this.likeliest(choices);
    // A capital just after a small common noun marks a name: le champignon Botrytis.
    for (let i = options.length - 1; i > 0; i--)
      if (capitals[i] && follows[i] && options[i - 1]!.values.includes("COM"))
        options[i] = this.asName(options[i]!);
    return { options, starts, ends, capitals };
  }

  tagAll(source: string): TaggedWord[] {
    const text = this.vocabulary.language.tokenise(source);
    return Array.from({ length: text.sentences.length - 1 }, (_, sentence) =>
      this.tag(text, sentence),
    ).flat();
  }

  optionsOf(word: Homographs): Weighted[] {
    const { options, masks } = this;
    while (options.length <= word.id) masks[options.push(undefined) - 1] = 0;
    if (!options[word.id]) masks[word.id] = maskOf((options[word.id] = this.weigh(word)));
    return options[word.id]!;
  }

  private asName(option: Weighted): Weighted {
    const { values } = option;
    if (!values.includes("COM")) return option;
    return (option.named ??= {
      ...option,
      id: this.count++,
      values: values.with(values.indexOf("COM"), "PRP"),
    });
  }

  private arcFrom(point: number): number {
    const { lattice, grammar } = this;
    const { cells } = lattice;
    const end = lattice.endOf(point);
    let chosen = point;
    for (let arc = cells[point + NEXT]!; arc !== NO_ARC; arc = cells[arc + NEXT]!) {
      const target = cells[arc + TARGET]!;
      const halves = lattice.endOf(arc) === end && target < cells[point + TARGET]!;
      if (halves && chosen === point && !(cells[arc + SHAPE]! & HYPHEN)) chosen = arc;
      const longest = lattice.endOf(arc) > end && target > cells[chosen + TARGET]!;
      if (
        longest &&
        this.optionsOf(lattice.wordOf(arc)).every(({ category }) =>
          grammar.lists.locution.has(category),
        )
      )
        chosen = arc;
    }
    return chosen;
  }

  private weigh(word: Homographs): Weighted[] {
    const { model } = this;
    const own = optionsOf(word, this.grammar, model, this.vocabulary);
    const weights = model.weigh(word.key, own);
    const untagged = {
      form: word.key,
      lemma: word.key,
      category: NOMINAL,
      values: [],
      tag: EDGE,
      rare: false,
    };
    return (own.length > 0 ? own : [untagged]).map(
      ({ form, lemma, category, values, tag, verb, frames, guessed, rare }: Option, i) => ({
        form,
        lemma,
        category,
        values,
        tag,
        verb,
        frames,
        guessed,
        rare,
        id: this.count++,
        named: undefined,
        state: model.states.get(tag)!,
        weight: Math.log(weights[i] ?? 1),
      }),
    );
  }

  /** Viterbi's algorithm. */
  private likeliest(words: readonly (readonly Weighted[])[]): Weighted[] {
    let cells = 2;
    for (let word = 0; word < words.length; word++) cells += words[word]!.length;
    if (this.scores.length < cells) this.scores = new Float64Array(2 * cells);
    const sources = (this.sources = withRoom(this.sources, cells));
    const states = (this.states = withRoom(this.states, cells));
    const { scores, transitions } = this;
    const { size } = this.model.states;
    // Both ends of the sentence have one option, whose state and weight are 0.
    let first = 0;
    let at = 1;
    for (let word = 0; word <= words.length; word++) {
      const options = word < words.length ? words[word]! : undefined;
      const end = at;
      for (let n = 0; n < (options ? options.length : 1); n++) {
        const state = options ? options[n]!.state : 0;
        let best = -Infinity;
        sources[at] = 0;
        for (let i = first; i < end; i++) {
          const score = scores[i]! + transitions[states[i]! * size + state]!;
          if (score <= best) continue;
          best = score;
          sources[at] = i - first;
        }
        states[at] = state;
        scores[at++] = options ? best + options[n]!.weight : best;
      }
      first = end;
    }
    const chosen = new Array<Weighted>(words.length);
    for (let word = words.length - 1, source = sources[--at]!; word >= 0; word--) {
      chosen[word] = words[word]![source]!;
      at -= words[word]!.length;
      source = sources[at + source]!;
    }
    return chosen;
  }
}
