import { Tagger } from "../../../indexing/front/tagger.ts";
import type { PhraseGrammar } from "../../../indexing/model.ts";
import type { TaggedWord } from "../../../indexing/tagged-word.ts";
import type { AnalysedDocument } from "../../results.ts";
import type { KindContext } from "../kind.ts";

export type Context = KindContext<PhraseGrammar>;

/** Tags the corpus a sentence at a time, yielding the share done. */
export function* eachSentence(
  { grammar, scene: { results } }: Context,
  visit: (words: TaggedWord[], document: AnalysedDocument) => void,
): Generator<number, void> {
  const tagger = new Tagger(grammar, results.grammar.vocabulary);
  const total = results.documents.reduce((sum, { text }) => sum + text.text.length, 0);
  let done = 0;
  for (const document of results.documents) {
    const { text } = document;
    for (let sentence = 0; sentence < text.sentences.length - 1; sentence++) {
      visit(tagger.tag(text, sentence), document);
      yield (done + text.starts[text.sentences[sentence]!]!) / total;
    }
    done += text.text.length;
  }
}

/** Long work whose outcome is kept, and which goes on from where it was stopped, while its inputs stay the same. */
export class Kept<T> {
  private inputs: readonly unknown[] = [];
  private work?: Generator<number, T>;
  private outcome?: { value: T };

  get({ run }: Context, inputs: readonly unknown[], start: () => Generator<number, T>): Promise<T> {
    if (inputs.length !== this.inputs.length || inputs.some((each, i) => each !== this.inputs[i])) {
      this.inputs = inputs;
      this.outcome = undefined;
      this.work = start();
    }
    return run(this.resume(this.work!));
  }

  private *resume(work: Generator<number, T>): Generator<number, T> {
    while (!this.outcome || work !== this.work) {
      if (work !== this.work) return yield* this.resume(this.work!);
      const step = work.next();
      if (step.done) this.outcome = { value: step.value };
      else yield step.value;
    }
    return this.outcome.value;
  }
}

/** What tagging depends on. The list of dismissed candidates is left out, so that a rejection costs no new count. */
export function taggingInputs({ scene: { results } }: Context): unknown[] {
  const files = results.kinds?.get("indexing")?.files ?? [];
  const sources = files.map(({ text }) => text.replace(/^@dismiss .*\n?/gm, "")).join("");
  return [sources, results.grammar.vocabulary, ...results.documents.map(({ text }) => text)];
}
