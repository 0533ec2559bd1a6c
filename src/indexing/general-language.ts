// How common words are outside any one subject.

const LISTS = import.meta.glob<string>("../../generated/frequencies/*.txt", {
  query: "?raw",
  import: "default",
});
/** By Zipf's law, the word of rank `r` is about this share of a text, divided by `r`. */
const ZIPF = 0.1;
/** The rank that stands for all the words that no list has. */
const UNLISTED = 60_000;

/** The share of general text that a word, in lower case, makes up. */
export type GeneralShare = (word: string) => number;

const loaded = new Map<string, Promise<GeneralShare>>();

/** For a language with no list, all words are equally rare. */
export function generalLanguage(code: string): Promise<GeneralShare> {
  if (!loaded.has(code)) loaded.set(code, load(code));
  return loaded.get(code)!.catch((error: unknown) => {
    loaded.delete(code);
    throw error;
  });
}

async function load(code: string): Promise<GeneralShare> {
  return readGeneralLanguage((await LISTS[`../../generated/frequencies/${code}.txt`]?.()) ?? "");
}

/** The list has the words of each rank on a line. */
export function readGeneralLanguage(text: string): GeneralShare {
  const ranks = new Map<string, number>();
  for (const [i, line] of text.split("\n").entries())
    for (const word of line.split(" ")) ranks.set(word, i + 1);
  return (word) => ZIPF / (ranks.get(word) ?? UNLISTED);
}
