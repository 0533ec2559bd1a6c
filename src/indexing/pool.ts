// The candidates of a corpus, each with its variants and its evidence, before anyone has decided anything.
import type { TokenisedText } from "../lexicon/language.ts";
import { append } from "../text/multimap.ts";
import { asShare } from "../text/progress.ts";
import { definitionsIn } from "./acronyms.ts";
import { CandidateCounter } from "./candidates.ts";
import { citation } from "./citation.ts";
import { evidenceOf, type Reason, type Relations, type Setting } from "./evidence.ts";
import { Tagger } from "./front/tagger.ts";
import type { GeneralShare } from "./general-language.ts";
import type { PhraseGrammar } from "./model.ts";
import { COORDINATOR, PREPOSITION } from "./tagged-word.ts";
import type { Candidate, Form } from "./tallies.ts";
import { lemmasOf } from "./termhood.ts";
import { VariantSieve } from "./variant-sieve.ts";
import { type Project, type Variant, variantsOf } from "./variants.ts";

export interface Member extends Relations {
  candidate: Candidate;
  /** Its place in the pool. */
  index: number;
  /** The logarithm of its odds, by its evidence alone. */
  prior: number;
  /** The member that it is a mere variant or the acronym of. */
  mergedInto: Member | undefined;
  kin: Kin | undefined;
}

interface Kin {
  variants: Variant[];
  merged: Member[];
  acronym?: string;
}

/** The phrases whose variants are looked for. Each costs time, and the rest are too rare to have any. */
const VARIED = 500;
const LEAST_VARIED = -3;
/** In a corpus of more words, a phrase that is seen once is left out. Most phrases are, and few are terms. */
const LARGE_CORPUS = 200_000;
/** Seen so often, a coordination may be a term, and not two: comité social et économique. */
const FIXED_COORDINATION = 3;
/** The share of the work that counting takes. */
const COUNTING = 0.8;

export class Pool {
  readonly members: Member[] = [];
  /** By their evidence, without those that were merged. */
  best: Member[] = [];
  private setting!: Setting;
  private readonly counter: CandidateCounter;
  private readonly tagger: Tagger;
  private readonly definitions: ReturnType<typeof definitionsIn> = [];
  private byKey?: Map<string, Member>;
  private readonly named = new Map<string, Member | undefined>();

  constructor(
    private readonly grammar: PhraseGrammar,
    private readonly project: Project,
  ) {
    this.counter = new CandidateCounter(grammar);
    this.tagger = new Tagger(grammar, project.grammar!.vocabulary);
  }

  /** Reads some texts, each a document or a piece of one, and weighs their candidates. Yields the share done. */
  *fill(
    texts: readonly { text: TokenisedText; opensDocument: boolean }[],
    general: GeneralShare,
  ): Generator<number, this> {
    const { counter, tagger, grammar } = this;
    const total = texts.reduce((sum, { text }) => sum + text.forms.length, 0);
    const sieve = new VariantSieve();
    let done = 0;
    for (const { text, opensDocument } of texts) {
      if (opensDocument) counter.beginDocument();
      for (let sentence = 0; sentence < text.sentences.length - 1; sentence++) {
        const tagged = tagger.choose(text, sentence);
        counter.add(tagged, text.text);
        sieve.add(tagged.options);
        for (const each of definitionsIn(tagged, text.text)) this.definitions.push(each);
        yield (COUNTING * (done + text.sentences[sentence]!)) / total;
      }
      done += text.forms.length;
    }
    const { size, passages } = counter;
    this.setting = { grammar, size, passages, lemmas: lemmasOf(counter, grammar, general) };
    this.enrol();
    yield COUNTING;
    this.pairAcronyms();
    yield* this.addVariants(
      texts.map(({ text }) => text),
      sieve,
    );
    this.best = this.members
      .filter(({ mergedInto }) => !mergedInto)
      .sort((a, b) => b.prior - a.prior);
    return this;
  }

  /** The number of candidates so far. */
  get size(): number {
    return this.counter.tallies.size;
  }

  /** Its own spellings, then those of what was merged into it. */
  formsOf({ candidate, kin }: Member): Form[] {
    const { tallies } = this.counter;
    const forms = tallies.formsOf(candidate);
    for (const each of kin?.merged ?? []) forms.push(...tallies.formsOf(each.candidate));
    return forms;
  }

  termOf({ candidate }: Member, forms = this.counter.tallies.formsOf(candidate)): string {
    const { words, named, frequency } = candidate;
    return citation(forms, words, this.setting.lemmas, 2 * named > frequency);
  }

  evidenceOf(member: Member): Record<Reason, number> {
    return evidenceOf(member.candidate, member, this.setting);
  }

  memberOf(candidate: Candidate | undefined): Member | undefined {
    return candidate && this.members[candidate.index];
  }

  /** The longest member that has the same head and is part of this one. */
  broaderThan({ candidate: { words, beginning, ending } }: Member): Member | undefined {
    const { nounCompoundHead } = this.tagger.vocabulary.language.description;
    const hasComplement = words.some(({ category }) => category === PREPOSITION);
    const isHeadLast = words[0]!.isAdjective || (nounCompoundHead === "last" && !hasComplement);
    return this.memberOf(isHeadLast ? ending : beginning);
  }

  withKey(key: string): Member | undefined {
    this.byKey ??= new Map(this.members.map((member) => [member.candidate.key, member]));
    return this.byKey.get(key);
  }

  /** The member that a term is, by its spelling or else by its lemmas. */
  find(term: string): Member | undefined {
    if (!this.named.has(term)) {
      const spelt = [term, term.replaceAll("'", "’"), term.replaceAll("’", "'")].map((each) =>
        this.counter.tallies.spelt(each),
      );
      const found = this.memberOf(spelt.find(Boolean)) ?? this.withKey(this.keyOf(term));
      this.named.set(term, found?.mergedInto ?? found);
    }
    return this.named.get(term);
  }

  private keyOf(term: string): string {
    const text = this.tagger.vocabulary.language.tokenise(term);
    return text.sentences.length === 2
      ? this.counter.keyOf(this.tagger.choose(text, 0).options)
      : "";
  }

  private enrol(): void {
    const { members } = this;
    const { tallies, size } = this.counter;
    for (const candidate of tallies.candidates(size > LARGE_CORPUS ? 2 : 1)) {
      const { frequency, words } = candidate;
      if (frequency < FIXED_COORDINATION && words.some(({ category }) => category === COORDINATOR))
        continue;
      candidate.index = members.length;
      members.push({
        candidate,
        index: members.length,
        prior: -Infinity,
        frequency,
        commonestLonger: 0,
        variants: 0,
        hasAcronym: false,
        mergedInto: undefined,
        kin: undefined,
      });
    }
    for (const { candidate } of members) {
      for (const part of [this.memberOf(candidate.beginning), this.memberOf(candidate.ending)]) {
        if (part) part.commonestLonger = Math.max(part.commonestLonger, candidate.frequency);
      }
    }
    for (const member of members) this.weigh(member);
  }

  private weigh(member: Member): void {
    const { frequency, specificity, spread, nesting, roots, structure, words, variants } =
      this.evidenceOf(member);
    member.prior =
      frequency + specificity + spread + nesting + roots + structure + words + variants;
  }

  /** An acronym goes with the candidate that defines it most often. */
  private pairAcronyms(): void {
    const spelt = (text: string): Member | undefined =>
      this.memberOf(this.counter.tallies.spelt(text));
    const defined = new Map<string, Member[]>();
    for (const { acronym, stretches } of this.definitions) {
      const long = stretches.map(spelt).find(Boolean);
      if (long) append(defined, acronym, long);
    }
    for (const [acronym, longs] of defined) {
      const votes = (member: Member): number => longs.filter((each) => each === member).length;
      const long = [...new Set(longs)].reduce((a, b) => (votes(b) > votes(a) ? b : a));
      const short = spelt(acronym);
      if (long.hasAcronym || long === short) continue;
      long.hasAcronym = true;
      (long.kin ??= { variants: [], merged: [] }).acronym = acronym;
      // Its letters may spell an ordinary word, which stays a candidate of its own.
      const isOwn =
        short && this.counter.tallies.formsOf(short.candidate)[0]!.text.startsWith(acronym);
      if (isOwn && this.merge(short, long)) long.frequency += short.frequency;
      this.weigh(long);
    }
  }

  private *addVariants(
    texts: readonly TokenisedText[],
    sieve: VariantSieve,
  ): Generator<number, void> {
    const phrases = this.members
      .filter(
        ({ candidate, mergedInto, prior }) =>
          candidate.words.length > 1 && !mergedInto && prior > LEAST_VARIED,
      )
      .sort((a, b) => b.prior - a.prior)
      .slice(0, VARIED);
    const terms = phrases.map((member) => this.termOf(member));
    const test = sieve.for(
      phrases.map(({ candidate }) => candidate.words),
      this.counter.words,
    );
    const search = variantsOf(this.project, terms, texts, test);
    const variants = yield* asShare(search, (done) => COUNTING + (1 - COUNTING) * done);
    for (const [i, member] of phrases.entries()) {
      if (member.mergedInto) continue;
      let counted = 0;
      for (const variant of variants.get(terms[i]!)?.values() ?? []) {
        const other = this.memberOf(this.counter.tallies.spelt(variant.text));
        if (other === member || variant.relation === "related") continue;
        if (other && variant.relation === "same" && other.prior <= member.prior)
          this.merge(other, member);
        (member.kin ??= { variants: [], merged: [] }).variants.push(variant);
        member.variants++;
        if (variant.relation === "coordinated") counted += variant.count;
        member.frequency += variant.count;
      }
      // The counter has found some of the coordinations already.
      member.frequency -= Math.min(counted, member.candidate.conjuncts);
      member.kin?.variants.sort((a, b) => b.count - a.count);
      this.weigh(member);
    }
  }

  private merge(member: Member, into: Member): boolean {
    if (member === into || member.mergedInto || into.mergedInto || member.kin?.merged.length)
      return false;
    member.mergedInto = into;
    (into.kin ??= { variants: [], merged: [] }).merged.push(member);
    return true;
  }
}
