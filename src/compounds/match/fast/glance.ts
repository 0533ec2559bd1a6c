import { withRoom } from "../../../text/columns.ts";
import type { TokenisedText } from "../../../lexicon/language.ts";
import type { Vocabulary } from "../../../lexicon/vocabulary.ts";
import type { Anchor } from "./anchors.ts";

/** Each rule takes two bits of a mask. */
export const FEW_RULES = 15;

/** For a few rules, as after an edit: rules out sentences by their tokens alone, with no lattice. */
export class Glance {
  /** Bit `i` stands for rule `i`'s first anchor, and bit `FEW_RULES + i` for its last. */
  private byForm = new Int32Array(0);
  private forms = 0;

  constructor(
    private readonly anchors: readonly (readonly Anchor[])[],
    private readonly vocabulary: Vocabulary,
  ) {}

  /** The first sentence from `first` on in which a rule may match, or `last` if none does before it. */
  next({ forms, sentences }: TokenisedText, first: number, last: number): number {
    if (this.forms < this.vocabulary.language.tokeniser.forms.length) this.markForms();
    const { byForm } = this;
    let sentence = first;
    while (
      sentence < last &&
      !hasBoth(byForm, forms, sentences[sentence]!, sentences[sentence + 1]!)
    )
      sentence++;
    return sentence;
  }

  private markForms(): void {
    const { anchors, vocabulary } = this;
    this.forms = vocabulary.indexForms();
    const byForm = (this.byForm = withRoom(this.byForm, this.forms));
    const mark = ({ keys }: Anchor, bit: number): void => {
      for (const key of keys)
        for (const form of vocabulary.formsWith(key)) byForm[form]! |= 1 << bit;
    };
    for (const [i, own] of anchors.entries()) {
      mark(own[0]!, i);
      mark(own.at(-1)!, FEW_RULES + i);
    }
  }
}

function hasBoth(byForm: Int32Array, forms: Int32Array, from: number, to: number): boolean {
  let mask = 0;
  for (let i = from; i < to; i++) mask |= byForm[forms[i]!]!;
  return (mask & (mask >> FEW_RULES)) !== 0;
}
