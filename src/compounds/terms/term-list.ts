import { tablesOf } from "../compile/link.ts";
import { lookUp } from "../compile/lookups.ts";
import type { Tables } from "../compile/variants.ts";
import type { Report } from "../diagnostic.ts";
import { figure, LIMITS } from "../limits.ts";
import type { Grammar, Rule, Term } from "../model.ts";
import { printTerm } from "../notation/print.ts";
import type { Name } from "../notation/syntax.ts";
import { type Inference, Inferrer } from "./infer.ts";
import { ListedRule, Listing } from "./listed-rule.ts";
import { lemmasOf, LITERAL, type Phrase } from "./phrase.ts";
import type { Structure } from "./structure.ts";
import { Template } from "./template.ts";

/** Turns the lines of term lists into rules, under one linking of the notation. */
export class TermList {
  private readonly structureSignature: string;
  private readonly inferrer: Inferrer;
  private readonly tables: Tables;
  private readonly templates = new Map<string, Template>();
  private readonly byShape = new Map<string, Template>();
  private readonly lookups = new Map<string, Map<Term, Term | null>>();

  constructor(
    readonly grammar: Grammar,
    readonly structures: readonly Structure[],
    previous?: TermList,
  ) {
    const { schema, vocabulary, metarules } = grammar;
    this.structureSignature = structures
      .map(({ table, body }) => `${table} ${printTerm(body, schema)}`)
      .join("\n");
    const reusable =
      previous?.inferrer.vocabulary === vocabulary &&
      previous.structureSignature === this.structureSignature;
    this.inferrer = reusable ? previous.inferrer : new Inferrer(vocabulary, structures);
    this.tables = tablesOf(metarules);
  }

  /** The written rules, then one for each line that none of them has taken over. */
  rulesWith(all: readonly Name[], report: Report): Grammar["rules"] {
    const written = this.grammar.rules;
    if (all.length === 0) return written;
    // The helpers that the metagrammar brings take no place from the terms.
    const excess = all[LIMITS.rules - [...written.values()].filter(({ helper }) => !helper).length];
    if (excess) {
      report.error(
        "limit",
        excess.span,
        `the grammar has more terms than the limit of ${figure(LIMITS.rules)}`,
      );
      return written;
    }
    const lines = all.filter(({ text, span }) => {
      if (text.length <= LIMITS.termCharacters) return true;
      const message = `this term is longer than the limit of ${figure(LIMITS.termCharacters)} characters, and is left out`;
      report.warn("limit", span, message);
      return false;
    });
    const inferences = this.inferrer.inferAll(lines.map(({ text }) => text));
    const listed = this.listedParts(inferences);
    const rules = new Map<string, Rule>(written);
    for (let i = 0; i < lines.length; i++) {
      const { text, span } = lines[i]!;
      const inference = inferences[i]!;
      const { key, phrases, abbreviation } = inference;
      const phrase = phrases.length > 1 ? preferred(phrases, listed) : phrases[0]!;
      const earlier = rules.get(key);
      if (earlier && (!earlier.listed || earlier.name === text)) continue;
      if (phrase.parts.length === 0) {
        report.warn("matches-empty", span, "this line has no word");
        continue;
      }
      let { listing } = inference;
      if (listing?.list !== this || listing.phrase !== phrase)
        listing = inference.listing = new Listing(text, phrase, abbreviation, this);
      // Two spellings of one term are both reported, each as the list has it.
      rules.set(earlier ? `${key}\n${text}` : key, new ListedRule(listing, span));
    }
    return rules;
  }

  /** Of the parts of the terms with several bracketings, tells whether one has the words of a term. */
  private listedParts(inferences: readonly Inference[]): (phrase: Phrase) => boolean {
    const { open, nouns } = this.grammar.vocabulary.language;
    const asked = new Set<number>();
    for (const { phrases } of inferences)
      for (let i = 0; phrases.length > 1 && i < phrases.length; i++)
        for (const part of phrases[i]!.parts) if (part.kind === "phrase") asked.add(part.digest);
    const known = new Set<string>();
    for (let i = 0; asked.size > 0 && i < inferences.length; i++) {
      const { digest, parts } = inferences[i]!.phrases[0]!;
      if (asked.has(digest)) known.add(lemmasOf(parts, open | nouns));
    }
    return ({ parts }) => known.has(lemmasOf(parts, open | nouns));
  }

  template(phrase: Phrase): Template {
    let template = this.byShape.get(phrase.shape);
    if (template) return template;
    // A template does not look inside the phrases that fill its holes.
    const key = phrase.parts.reduce(
      (shape, part) => (part.kind === "phrase" ? shape.replace(part.shape, "()") : shape),
      phrase.shape,
    );
    const structure = this.structures[phrase.structure];
    template =
      this.templates.get(key) ??
      new Template(phrase, structure, this.grammar, structure && this.tables.get(structure.table));
    this.templates.set(key, template);
    this.byShape.set(phrase.shape, template);
    return template;
  }

  /** The tables that vary a phrase or a part of it. */
  tablesOf({ structure, parts }: Phrase): string[] {
    const inner = parts.flatMap((part) => (part.kind === "phrase" ? this.tablesOf(part) : []));
    return structure === LITERAL ? inner : [this.structures[structure]!.table, ...inner];
  }

  lookUp(name: string, word: Term): Term | undefined {
    const known = this.lookups.get(name) ?? this.lookups.set(name, new Map()).get(name)!;
    let found = known.get(word);
    if (found === undefined) known.set(word, (found = lookUp(name, word, this.grammar) ?? null));
    return found ?? undefined;
  }
}

/** Of equally good bracketings, one whose parts are terms of the list is the right one. */
function preferred(phrases: readonly Phrase[], isListed: (part: Phrase) => boolean): Phrase {
  const hasListedPart = ({ parts }: Phrase): boolean =>
    parts.some((part) => part.kind === "phrase" && isListed(part));
  return phrases.find(hasListedPart) ?? phrases[0]!;
}
