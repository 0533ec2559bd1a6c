import { readTags } from "./wink.ts";
import { readCounts, WORD_CLASSES, type WordClass } from "./wordnet.ts";

const PENN: Record<WordClass, string> = { noun: "NN", verb: "VB", adj: "JJ", adv: "RB" };
/** A lemma seen fewer times says nothing of its classes. */
const FEWEST_USES = 8;
/** A class with a smaller share of a lemma's uses is rare. */
const SMALLEST_SHARE = 0.1;
/** A noun seen this often is common, however much commoner its verb is: `call`. */
const COMMON_NOUN_USES = 15;

/** The share of a lemma's uses that each inflection has, and its Penn tags. */
const INFLECTIONS: [cell: string, share: number, penn: string][] = [
  ["noun s", 0.72, "NN"],
  ["noun p", 0.28, "NNS"],
  ["noun ", 1, "NNS?"],
  ["verb tense=W|P", 0.35, "VBP?"],
  ["verb s person=3 tense=P", 0.08, "VBZ"],
  ["verb tense=J|K", 0.42, "VB[DN]"],
  ["verb tense=G", 0.15, "VBG"],
  ["adj +Comp", 0.1, "JJ[RS]"],
];
/** What a class counts for in a lemma that WordNet's texts never have so. */
const UNCOUNTED: Record<WordClass, number> = { noun: 2, verb: 1, adj: 1, adv: 0.5 };
/** The factors for a form's likeliest tag, and for one that wink does not give it. */
const FIRST_TAG = 3;
const UNTAGGED = 0.2;

/** What English words usually are, from wink's tags and WordNet's frequencies. */
export class Priors {
  private readonly tags = readTags();
  private readonly counts = readCounts();

  /** Whether a form is known with a Penn tag that begins so. */
  hasTag(form: string, start: string): boolean {
    return this.tags.get(form)?.some((tag) => tag.startsWith(start)) ?? false;
  }

  /**
   * How often a form is a lemma's in a class. `features` are those of that cell.
   * WordNet counts lemmas, so each inflection takes its usual share, and wink's tags correct that.
   */
  uses(form: string, lemma: string, wordClass: WordClass, features: string): number {
    const counts = this.counts.get(lemma);
    const [, share = 1, penn = PENN[wordClass]] =
      INFLECTIONS.find(([own]) => own === `${wordClass} ${features}`) ?? [];
    const tags = this.tags.get(form) ?? [];
    const rank = tags.findIndex((tag) => new RegExp(`^(?:${penn})$`).test(tag));
    const trust = tags.length === 0 ? 1 : rank < 0 ? UNTAGGED : rank === 0 ? FIRST_TAG : 1;
    return ((counts?.[wordClass] ?? 0) + UNCOUNTED[wordClass]) * share * trust;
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
