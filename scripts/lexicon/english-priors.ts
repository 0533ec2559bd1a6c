import { readTags } from "./wink.ts";
import { readCounts, WORD_CLASSES, type WordClass } from "./wordnet.ts";

const PENN: Record<WordClass, string> = { noun: "NN", verb: "VB", adj: "JJ", adv: "RB" };
/** A lemma seen fewer times says nothing of its classes. */
const FEWEST_USES = 8;
/** A class with a smaller share of a lemma's uses is rare. */
const SMALLEST_SHARE = 0.1;
/** A noun seen this often is common, however much commoner its verb is: `call`. */
const COMMON_NOUN_USES = 15;

/** What English words usually are, from wink's tags and WordNet's frequencies. */
export class Priors {
  private readonly tags = readTags();
  private readonly counts = readCounts();

  /** Whether a form is known with a Penn tag that begins so. */
  hasTag(form: string, start: string): boolean {
    return this.tags.get(form)?.some((tag) => tag.startsWith(start)) ?? false;
  }

  isRare(form: string, lemma: string, wordClass: WordClass): boolean {
    const first = this.tags.get(form)?.[0];
    if (first?.startsWith(PENN[wordClass])) return false;
    const counts = this.counts.get(lemma);
    const total = WORD_CLASSES.reduce((sum, each) => sum + (counts?.[each] ?? 0), 0);
    const share = total > 0 ? counts![wordClass] / total : 0;
    const scarce = total >= FEWEST_USES && share < SMALLEST_SHARE;
    if (first === undefined) return scarce && (wordClass !== "verb" || share === 0);
    const tagged = this.hasTag(form, PENN[wordClass]);
    if (wordClass === "verb") return !tagged && share < SMALLEST_SHARE;
    // A noun or a participle before a noun is often tagged as an adjective, and is better as itself.
    if (wordClass === "adj" && first.startsWith("NN")) return share <= 0.5;
    if (wordClass === "adj" && /^VB[DGN]/.test(first)) return true;
    if (wordClass === "noun" && tagged && (counts?.noun ?? 0) >= COMMON_NOUN_USES) return false;
    return !tagged || scarce;
  }
}
