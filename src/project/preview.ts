import { asShare } from "../text/progress.ts";
import type { CorpusDocument } from "./project.ts";
import { analyseCorpus, type Compiled } from "./results.ts";
import { type Passage, passages } from "./views/corpus.ts";

/** The first passages of a corpus, to be shown while the whole is analysed. */
export interface Preview {
  document: string;
  passages: Passage[];
}

/** About a screenful. */
const CHARACTERS = 5000;
/** A corpus shorter than this is done as soon. */
const WORTHWHILE = 10 * CHARACTERS;

/** Analyses the start of the first document, a little at a time. */
export function* preview(
  compiled: Compiled,
  documents: readonly CorpusDocument[],
): Generator<number, Preview | undefined> {
  if (documents.reduce((sum, { text }) => sum + text.length, 0) < WORTHWHILE) return undefined;
  const { name, text } = documents[0]!;
  const work = analyseCorpus(compiled, [{ name, text: text.slice(0, CHARACTERS) }]);
  const results = yield* asShare(work, () => 0);
  // The last passage may have been cut.
  const count = results.documents[0]!.passages.length - (text.length > CHARACTERS ? 2 : 1);
  return count > 0
    ? { document: name, passages: passages({ results }, name, 0, count) }
    : undefined;
}
