import type { TokenisedText } from "../../lexicon/language.ts";
import { atoms } from "../../text/fold.ts";
import { formsOf, type Grammar, type Rule, type Term, type Variant } from "../model.ts";

/** Atoms of which a sentence must have at least one. */
type Need = ReadonlySet<string>;

interface Entry {
  rule: Rule;
  variant: Variant;
  needs: Need[];
  /** Its rank in the grammar, which decides between derivations that are equally simple. */
  order: number;
}

/** Finds the variants whose words all occur in a sentence, without any lexicon look-up. */
export class RuleIndex {
  private readonly byAtom = new Map<string, Entry[]>();
  /** Variants with no word of their own, to be tried everywhere. */
  private readonly unanchored: Entry[] = [];
  private readonly atomsByForm: (readonly string[] | undefined)[] = [];
  private readonly wordNeeds = new Map<string, Need>();
  private readonly ruleNeeds = new Map<string, Need[]>();

  constructor(
    private readonly grammar: Grammar,
    rules: readonly Rule[],
  ) {
    let order = 0;
    for (const rule of rules) {
      for (const variant of rule.variants) {
        const needs = this.needs(variant.body);
        const entry = { rule, variant, needs, order: order++ };
        if (needs.length === 0) this.unanchored.push(entry);
        for (const atom of rarest(needs) ?? []) {
          (this.byAtom.get(atom) ?? this.byAtom.set(atom, []).get(atom)!).push(entry);
        }
      }
    }
  }

  candidates(text: TokenisedText, sentence: number): Map<Rule, Variant[]> {
    const { vocabulary } = this.grammar;
    const present = new Set<string>();
    const entries = new Set(this.unanchored);
    for (let i = text.sentences[sentence]!; i < text.sentences[sentence + 1]!; i++) {
      const id = text.forms[i]!;
      for (const atom of (this.atomsByForm[id] ??= vocabulary.atomsOf(
        vocabulary.language.tokeniser.forms[id]!,
      ))) {
        present.add(atom);
        for (const entry of this.byAtom.get(atom) ?? []) entries.add(entry);
      }
    }
    const found = new Map<Rule, Variant[]>();
    for (const { rule, variant, needs } of [...entries].sort((a, b) => a.order - b.order)) {
      if (!needs.every((need) => meets(present, need))) continue;
      (found.get(rule) ?? found.set(rule, []).get(rule)!).push(variant);
    }
    return found;
  }

  private needs(term: Term): Need[] {
    switch (term.kind) {
      case "word": {
        const key = `${term.categories} ${term.lemma} ${term.guess?.map(({ form }) => form).join()}`;
        const need =
          this.wordNeeds.get(key) ??
          new Set(formsOf(term, this.grammar.vocabulary).map(({ form }) => longestAtom(form)));
        this.wordNeeds.set(key, need);
        return [need];
      }
      case "literal":
        return [new Set([longestAtom(term.text)])];
      case "any":
        return [];
      case "sequence":
        return [...new Set(term.terms.flatMap((child) => this.needs(child)))];
      case "repeat":
        return term.min > 0 ? this.needs(term.terms[0]) : [];
      case "choice":
        return either(term.terms.map((option) => this.needs(option)));
      case "call": {
        if (!this.ruleNeeds.has(term.rule)) {
          // A recursive call meets this empty entry, and asks for nothing.
          this.ruleNeeds.set(term.rule, []);
          const { variants } = this.grammar.rules.get(term.rule)!;
          this.ruleNeeds.set(term.rule, either(variants.map(({ body }) => this.needs(body))));
        }
        return this.ruleNeeds.get(term.rule)!;
      }
    }
  }
}

/** What is needed whichever option is taken. */
function either(options: Need[][]): Need[] {
  const shared = options[0]!.filter((need) => options.every((needs) => needs.includes(need)));
  if (shared.length > 0 || options.some((needs) => needs.length === 0)) return shared;
  return [new Set(options.flatMap((needs) => [...rarest(needs)!]))];
}

/** Long words are rare words, which is all that is known before any corpus is seen. */
function rarest(needs: Need[]): Need | undefined {
  const shortest = (need: Need): number =>
    [...need].reduce((least, atom) => Math.min(least, atom.length), Infinity);
  return needs.toSorted((a, b) => shortest(b) - shortest(a))[0];
}

function longestAtom(form: string): string {
  return atoms(form).reduce((a, b) => (b.length > a.length ? b : a));
}

function meets(present: Set<string>, need: Need): boolean {
  const [small, large] = present.size < need.size ? [present, need] : [need, present];
  for (const atom of small) if (large.has(atom)) return true;
  return false;
}
