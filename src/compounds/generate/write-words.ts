import {
  APOSTROPHE,
  CAPITAL,
  CATEGORY,
  FORM,
  HYPHEN,
  PLAIN,
  withValue,
} from "../../features/values.ts";
import type { Reading } from "../../lexicon/reading.ts";
import type { Spelt } from "../../lexicon/spelling.ts";
import { capitalise, isCapitalised } from "../../text/fold.ts";
import { t } from "../../text/messages/messages.ts";
import type { Frame, Leaf } from "../match/frame.ts";
import type { Words } from "../match/machine.ts";
import { literalReadings } from "../match/read-words.ts";
import { CHOSEN, formsOf, type RuleSet, type WordTerm } from "../model.ts";

/** A position in generation: the words written so far, last first. */
export type Written = (Spelt & { open: boolean; insisted: boolean; before: Written }) | null;

const ANY_SHAPE = PLAIN | CAPITAL | APOSTROPHE | HYPHEN;

/** Gives the machine every form of a word, in place of the homographs of a text. */
export class WordWriter {
  /** The first spelling that was turned down, as a reason. */
  refusal?: string;
  private readonly readings = new WeakMap<WordTerm, readonly Reading[]>();

  /** Unless `correct`, any spelling that the analyser could meet will do. */
  constructor(
    private readonly grammar: RuleSet,
    private readonly correct: boolean,
  ) {}

  readonly words: Words<Written> = (term, before, parent) => {
    const wanted = wantedShape(term, parent);
    const readings = this.readingsOf(term);
    const open = term.kind === "any";
    // A word that is spelt out has no one category, and contracts if any of its readings would.
    const categories = readings.reduce((mask, { values }) => mask | values[CATEGORY]!, 0);
    return readings.flatMap((reading): Leaf<Written>[] => {
      const { text, shape } = open
        ? { text: reading.form, shape: ANY_SHAPE }
        : this.shaped(reading.form, wanted);
      const values = withValue(reading.values, FORM, shape);
      const spelt = term.kind === "literal" ? withValue(values, CATEGORY, categories) : values;
      const next = {
        text,
        values: spelt,
        open,
        insisted: term.kind === "literal" || wanted === APOSTROPHE,
        before,
      };
      return this.follows(before, next)
        ? [{ kind: "leaf", text, reading, values, start: 0, end: 0, next }]
        : [];
    });
  };

  /** Whether a form may stop after these words. */
  mayEnd(last: Written): boolean {
    if (!last) return false;
    if (!this.correct || last.open) return true;
    const dangling =
      /.-$/.test(last.text) || this.grammar.vocabulary.language.spelling.needsVowel(last);
    if (dangling) this.refusal ??= t`"${last.text}" cannot end it`;
    return !dangling;
  }

  private readingsOf(term: WordTerm): readonly Reading[] {
    let readings = this.readings.get(term);
    if (!readings) this.readings.set(term, (readings = this.lookUp(term)));
    return readings;
  }

  private lookUp(term: WordTerm): readonly Reading[] {
    const { schema, vocabulary } = this.grammar;
    const category = term.block[CATEGORY]?.allow ?? 0;
    if (term.kind === "literal")
      return literalReadings(term.text, vocabulary.listed(term.text), category);
    if (term.kind === "any") {
      const form = category === 0 ? "<>" : schema.label(CATEGORY, category).replaceAll(" ", "|");
      const values = schema.features.map((_, slot) => (slot > FORM ? -1 : 0));
      return [{ form, lemma: form, values: withValue(values, CATEGORY, category) }];
    }
    const forms = formsOf(term, vocabulary);
    const full = forms.filter(({ short }) => !short);
    return this.correct && full.length > 0 ? full : forms;
  }

  /** A form as it is listed, or with the capital or hyphen that the rule insists on. */
  private shaped(form: string, wanted: number): { text: string; shape: number } {
    const mark = /.'$/.test(form) ? APOSTROPHE : /.-$/.test(form) ? HYPHEN : 0;
    if (!this.correct) return { text: form, shape: CAPITAL | (mark || PLAIN | HYPHEN) };
    const shape = isCapitalised(form) ? CAPITAL | mark : mark || PLAIN;
    if (shape & wanted || (mark && wanted & ~CAPITAL)) return { text: form, shape };
    if (wanted & CAPITAL && capitalise(form) !== form)
      return { text: capitalise(form), shape: CAPITAL | mark };
    if (wanted & HYPHEN) return { text: `${form}-`, shape: (shape & CAPITAL) | HYPHEN };
    return { text: form, shape };
  }

  private follows(before: Written, word: NonNullable<Written>): boolean {
    if (!this.correct || !before || before.open) return true;
    const { spelling } = this.grammar.vocabulary.language;
    // Before an open category the plain spelling stands for both.
    if (word.open) return before.insisted || !spelling.needsVowel(before);
    if (spelling.mayPrecede(before, word)) return true;
    this.refusal ??= t`it would put "${before.text}" before "${word.text}"`;
    return false;
  }
}

/** The forms allowed by a term and by the lists and calls that its form rises through. */
function wantedShape(term: WordTerm, parent: Frame<Written>): number {
  let wanted = term.block[FORM]?.allow || ANY_SHAPE;
  let place = parent.rank;
  for (let frame: Frame<Written> | undefined = parent; frame; frame = frame.parent) {
    const { node } = frame;
    const spec = "block" in node ? node.block[FORM] : undefined;
    if (node.kind === "sequence" && spec?.from !== place) break;
    if (node.kind === "choice" && spec && spec.from !== CHOSEN) break;
    wanted &= spec?.allow || ANY_SHAPE;
    place = frame.place + 1;
  }
  return wanted;
}
