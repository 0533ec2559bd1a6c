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

  mayMatch({ forms, sentences }: TokenisedText, sentence: number): boolean {
    if (this.forms < this.vocabulary.language.tokeniser.forms.length) this.markForms();
    const { byForm } = this;
    let mask = 0;
    for (let i = sentences[sentence]!, end = sentences[sentence + 1]!; i < end; i++)
      mask |= byForm[forms[i]!]!;
    return (mask & (mask >> FEW_RULES)) !== 0;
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
