// Words go from one thread's numberer to another's as JSON, in which each list of feature values comes once.
import type { Values } from "../features/values.ts";
import { withRoom } from "../text/columns.ts";
import type { Numberer } from "./homographs.ts";
import { type Reading, readingOf } from "./reading.ts";

/** Its values go by their number, and so does the model of a word that reads like another. */
type SentReading = [form: string, lemma: string, values: number, flags: number, uses: number];
type SentWord =
  | [key: string, model: number]
  | [key: string, readings: SentReading[], spellings: readonly string[]];
type News = [Values[], SentWord[]];

const RARE = 1;
const SHORT = 2;
const GUESSED = 4;
const DISCARDED = 8;

export class WordSender {
  private sent = 0;
  private readonly values = new Map<Values, number>();

  constructor(private readonly numberer: Numberer) {}

  /** The words made since the last call. */
  news(): string {
    const { numberer } = this;
    const words: SentWord[] = [];
    const newValues: Values[] = [];
    for (; this.sent < numberer.wordCount; this.sent++) {
      const model = numberer.modelOf(this.sent);
      if (model !== undefined) words.push([numberer.spelling(this.sent), model]);
      else {
        const { key, readings, spellings } = numberer.word(this.sent);
        words.push([key, readings.map((each) => this.pack(each, newValues)), spellings]);
      }
    }
    return JSON.stringify([newValues, words] satisfies News);
  }

  private pack(reading: Reading, newValues: Values[]): SentReading {
    const { form, lemma, values, rare, short, guessed, discarded, uses = 0 } = reading;
    if (!this.values.has(values)) {
      this.values.set(values, this.values.size);
      newValues.push(values);
    }
    const flags =
      (rare ? RARE : 0) |
      (short ? SHORT : 0) |
      (guessed ? GUESSED : 0) |
      (discarded ? DISCARDED : 0);
    return [form, lemma, this.values.get(values)!, flags, uses];
  }
}

export class WordReceiver {
  /** By the sender's id of a word, its id here. */
  ids = new Int32Array(0);
  private received = 0;
  private readonly values: Values[] = [];

  constructor(private readonly numberer: Numberer) {}

  /** Must be given all the news of one sender, in order. */
  add(news: string): void {
    const { numberer } = this;
    const [values, words] = JSON.parse(news) as News;
    for (const each of values) this.values.push(each);
    const ids = (this.ids = withRoom(this.ids, this.received + words.length));
    for (const word of words)
      ids[this.received++] =
        word.length === 2
          ? numberer.alike(word[0], ids[word[1]]!)
          : numberer.homographs(word[0], word[1].map(this.unpack), word[2]).id;
  }

  private readonly unpack = ([form, lemma, values, flags, uses]: SentReading): Reading => {
    const has = (flag: number): true | undefined => (flags & flag ? true : undefined);
    const tag = {
      values: this.values[values]!,
      rare: has(RARE),
      short: has(SHORT),
      uses: uses || undefined,
    };
    const reading = readingOf(tag, form, lemma);
    reading.guessed = has(GUESSED);
    reading.discarded = has(DISCARDED);
    return reading;
  };
}
