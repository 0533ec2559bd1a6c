// Gives each word of a sentence its likeliest tag.
import { CAPITAL, HYPHEN } from "../../features/values.ts";
import type { Homographs } from "../../lexicon/homographs.ts";
import type { TokenisedText } from "../../lexicon/language.ts";
import { Lattice, NO_ARC } from "../../lexicon/lattice.ts";
import { EDGE, TagModel } from "../../lexicon/tag-model.ts";
import type { Vocabulary } from "../../lexicon/vocabulary.ts";
import type { PhraseGrammar } from "../model.ts";
import { NOMINAL, type TaggedWord } from "../tagged-word.ts";
import { applyContext } from "./context.ts";
import { type Option, optionsOf } from "./options.ts";

interface Weighted extends Option {
  state: number;
  /** The logarithm of how much likelier its tag is on this word than on any. */
  weight: number;
}

export class Tagger {
  private readonly lattice: Lattice;
  private readonly model: TagModel;
  /** Logarithms. */
  private readonly transitions: Float64Array;
  private readonly options: Weighted[][] = [];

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
    const { lattice } = this;
    lattice.read(text, sentence);
    const arcs: number[] = [];
    for (let point = 0; point < lattice.pointCount - 1; point = lattice.target[arcs.at(-1)!]!)
      arcs.push(this.arcFrom(point));
    const choices = arcs.map((arc): readonly Weighted[] => this.optionsOf(lattice.wordOf(arc)));
    applyContext(choices, this.grammar.context);
    const chosen = this.likeliest(choices);
    return chosen.map(({ form, lemma, category, values: own, tag, verb, frames, guessed }, i) => {
      const arc = arcs[i]!;
      // A capital just after a small common noun marks a name: le champignon Botrytis.
      const named =
        lattice.shape[arc] === CAPITAL &&
        own.includes("COM") &&
        i > 0 &&
        !(lattice.shape[arcs[i - 1]!]! & CAPITAL) &&
        chosen[i - 1]!.values.includes("COM");
      const values = named ? own.with(own.indexOf("COM"), "PRP") : own;
      return {
        form,
        lemma,
        category,
        values,
        start: lattice.start[arc]!,
        end: lattice.end[arc]!,
        tag,
        verb,
        frames,
        guessed,
      };
    });
  }

  tagAll(source: string): TaggedWord[] {
    const text = this.vocabulary.language.tokenise(source);
    return Array.from({ length: text.sentences.length - 1 }, (_, sentence) =>
      this.tag(text, sentence),
    ).flat();
  }

  optionsOf(word: Homographs): Weighted[] {
    return (this.options[word.id] ??= this.weigh(word));
  }

  private arcFrom(point: number): number {
    const { lattice, grammar } = this;
    const { start, end, target, nextArc, shape } = lattice;
    const token = lattice.firstArc[point]!;
    let chosen = token;
    for (let arc = nextArc[token]!; arc !== NO_ARC; arc = nextArc[arc]!) {
      const halves =
        start[arc] === start[token] && end[arc] === end[token] && target[arc]! < target[token]!;
      if (halves && chosen === token && !(shape[arc]! & HYPHEN)) chosen = arc;
      const longest = end[arc]! > end[token]! && target[arc]! > target[chosen]!;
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
    const options = optionsOf(word, this.grammar, model, this.vocabulary);
    if (options.length === 0)
      return [
        {
          form: word.key,
          lemma: word.key,
          category: NOMINAL,
          values: [],
          tag: EDGE,
          rare: false,
          state: 0,
          weight: 0,
        },
      ];
    const weights = model.weigh(word.key, options);
    return options.map((option, i) => ({
      ...option,
      state: model.states.get(option.tag)!,
      weight: Math.log(weights[i]!),
    }));
  }

  /** Viterbi's algorithm. */
  private likeliest(words: readonly (readonly Weighted[])[]): Weighted[] {
    interface Path {
      score: number;
      state: number;
      option?: Weighted;
      before?: Path;
    }
    const extend = (paths: Path[], state: number, option?: Weighted): Path => {
      let [score, before] = [-Infinity, paths[0]];
      for (const path of paths) {
        const own = path.score + this.transitions[path.state * this.model.states.size + state]!;
        if (own <= score) continue;
        score = own;
        before = path;
      }
      return { score: score + (option?.weight ?? 0), state, option, before };
    };
    let paths: Path[] = [{ score: 0, state: 0, option: undefined, before: undefined }];
    for (const options of words)
      paths = options.map((option) => extend(paths, option.state, option));
    const chosen: Weighted[] = [];
    for (let path = extend(paths, 0).before; path?.option; path = path.before)
      chosen.push(path.option);
    return chosen.reverse();
  }
}
