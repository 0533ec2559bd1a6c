// The distinct variants that a corpus has of each concept, and what has been decided of them.
import { about, nameOfConcept, relationIn } from "../compounds/concepts.ts";
import { inflectTerm } from "../compounds/generate/inflect-term.ts";
import { decisionsOf, type Grammar } from "../compounds/grammar.ts";
import type { Match } from "../compounds/match/analyser.ts";
import { isOfTerm } from "../compounds/match/findings.ts";
import type { Relation } from "../compounds/model.ts";
import type { Decision } from "../compounds/notation/syntax.ts";
import { tidied, wordingOf } from "../compounds/terms/wording.ts";
import { agrees, NUMBER } from "../features/values.ts";
import { capitalise, isCapitalised } from "../text/fold.ts";

/** One wording of one concept, with all its inflections. `P` tells where a match is. */
export interface Finding<P> {
  /** The same from one analysis to the next. */
  key: string;
  concept: string;
  count: number;
  /** By its text in lower case, each form met. */
  forms: Map<string, { text: string; count: number; match: Match }>;
  /** The first few. */
  places: P[];
  /** Another concept's term that these very words are. */
  listedAs?: string;
  decision?: Decision;
}

/** A finding as a reviewer reads it. */
export interface VariantRecord {
  /** What a decision names: the variant in the number and the case that its term is listed in. */
  wording: string;
  /** The concept's name, and its id if it has one. */
  term: string;
  concept?: string;
  relation?: Relation;
  via: string[];
  count: number;
  /** As the texts write it, commonest first. */
  forms: string[];
  listedAs?: string;
  verdict?: Decision["verdict"];
}

const PLACES_KEPT = 12;

export class Review<P> {
  private readonly findings = new Map<string, Finding<P>>();
  private readonly wordings = new Map<string, string>();

  constructor(private readonly grammar: Grammar) {
    for (const decision of decisionsOf(grammar))
      this.findingOf(decision.concept, decision.wording).decision = decision;
  }

  /** The matches of one text, in text order. A mere inflection of a listed term is no variant. */
  add(matches: readonly Match[], source: string, placeOf: (match: Match) => P): void {
    const { grammar } = this;
    matches.forEach((match, i) => {
      const { concept, listed } = about(grammar, match);
      if (match.via.length === 0 && listed?.sense?.verdict !== "synonym") return;
      const text = tidied(source.slice(match.start, match.end));
      const finding = this.findingOf(concept, text);
      const form = finding.forms.get(text.toLowerCase()) ?? { text, count: 0, match };
      finding.forms.set(text.toLowerCase(), form);
      // A capital at the start of a sentence makes no new form.
      if (text === text.toLowerCase()) form.text = text;
      form.count++;
      finding.count++;
      if (finding.places.length < PLACES_KEPT) finding.places.push(placeOf(match));
      finding.listedAs ??= baseFormAt(matches, i)?.term;
    });
  }

  /** Commonest first. */
  all(): Finding<P>[] {
    return [...this.findings.values()].sort((a, b) => b.count - a.count);
  }

  recordOf({ concept, count, forms, listedAs, decision }: Finding<P>): VariantRecord {
    const { grammar } = this;
    const met = [...forms.values()].sort((a, b) => b.count - a.count);
    const variant = met.find(({ match }) => match.via.length > 0)?.match;
    const id = grammar.terms.ofConcept(concept)[0]?.sense?.id;
    return {
      wording: decision?.wording ?? this.citationOf(met),
      term: nameOfConcept(grammar, concept),
      ...(id !== undefined && { concept: id }),
      ...(variant && { relation: relationIn(grammar, variant) }),
      via: variant?.via.slice() ?? [],
      count,
      forms: met.map(({ text }) => text),
      ...(decision ? { verdict: decision.verdict } : listedAs !== undefined && { listedAs }),
    };
  }

  private findingOf(concept: string, text: string): Finding<P> {
    const key = `${concept}\n${this.wordingOf(text)}`;
    if (!this.findings.has(key))
      this.findings.set(key, { key, concept, count: 0, forms: new Map(), places: [] });
    return this.findings.get(key)!;
  }

  private wordingOf(text: string): string {
    if (!this.wordings.has(text)) this.wordings.set(text, wordingOf(text, this.grammar.vocabulary));
    return this.wordings.get(text)!;
  }

  /** A form that the corpus has in the term's own number, or else one generated in that number. */
  private citationOf(met: { text: string; match: Match }[]): string {
    const { grammar } = this;
    const { match } = met[0]!;
    const { listed } = about(grammar, match);
    const number = (listed && inflectTerm(grammar, listed).values[NUMBER]) ?? 0;
    const attested = met.find((form) => agrees(form.match.values[NUMBER]!, number));
    let { text } = attested ?? met[0]!;
    const [phrase] = grammar.terms.inferrer.infer(text).phrases;
    const isNounPhrase = ["same", "narrower"].includes(relationIn(grammar, match));
    if (isNounPhrase && (!attested || isCapitalised(text))) {
      // The generator also drops a capital that is not the word's own.
      const made = inflectTerm(grammar, { name: text, phrase: phrase! }, number).text;
      if (this.wordingOf(made) === this.wordingOf(text)) text = made;
    }
    return isCapitalised(match.term) ? capitalise(text) : text;
  }
}

/** A match of a term as it is listed, on the same words as match `i`. */
function baseFormAt(matches: readonly Match[], i: number): Match | undefined {
  const { start, end } = matches[i]!;
  const isHere = (match: Match | undefined): boolean => match?.start === start && match.end === end;
  let first = i;
  while (isHere(matches[first - 1])) first--;
  for (let at = first; isHere(matches[at]); at++)
    if (at !== i && matches[at]!.via.length === 0 && isOfTerm(matches[at]!)) return matches[at];
  return undefined;
}
