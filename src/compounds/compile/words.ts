import { CATEGORY, GENDER } from "../../features/values.ts";
import { inflect, lemmaOf, type Lexeme } from "../../lexicon/reading.ts";
import { guessForms } from "../../lexicon/unlisted.ts";
import type { Vocabulary } from "../../lexicon/vocabulary.ts";
import { bare, spells } from "../../text/fold.ts";
import { t } from "../../text/messages/messages.ts";
import type { Report } from "../diagnostic.ts";
import type { Block, Literal, Word } from "../model.ts";
import type { AtomSyntax } from "../notation/syntax.ts";
import { keyOf } from "./declarations.ts";

const ANY_CATEGORY = -1;

/** Finds what the words of a rule name. */
export class WordLinker {
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly report: Report,
  ) {}

  /** Cuts `l'électricité` or `"à la fois"` as the corpus is cut. A block stays with the last word. */
  split(atom: AtomSyntax): AtomSyntax[] {
    const { text, kind, block, span } = atom;
    const isLemma = (): boolean => this.vocabulary.lexemes(keyOf(text)).length > 0;
    if (kind === "word" && (text.includes("_") || (block && isLemma()))) return [atom];
    const { tokeniser } = this.vocabulary.language;
    const { starts, forms } = tokeniser.tokenise(text);
    if (forms.length === 0) this.report.error("matches-empty", span, t`these quotes hold no word`);
    if (forms.length <= 1) return [{ ...atom, text: text.trim() }];
    const exact = span.to - span.from === text.length;
    return Array.from(forms, (id, i) => {
      const { key, length } = tokeniser.forms[id]!;
      const from = span.from + starts[i]!;
      const place = exact ? { ...span, from, to: from + length } : span;
      return { kind, text: key, span: place, block: i === forms.length - 1 ? block : undefined };
    });
  }

  link(atom: AtomSyntax, block: Block): Word | Literal {
    const { text, span } = atom;
    const key = keyOf(text);
    const literal: Literal = { kind: "literal", text: key, block, span };
    if (atom.kind === "quoted") return literal;

    const { schema, description } = this.vocabulary.language;
    const name = description.names.find((each) => each.name === key);
    const named = name && schema.parse(name.category)[CATEGORY]!;
    const wanted = block[CATEGORY]?.allow || named || ANY_CATEGORY;
    const word = (lemma: string, categories: number): Word => ({
      kind: "word",
      text,
      lemma,
      categories,
      block,
      span,
    });

    const lemma = name?.lemma ?? key;
    const categories = this.categoriesOf(lemma, wanted, atom.block !== undefined);
    if (categories !== 0) return word(lemma, categories);
    if (!atom.block) {
      this.checkLiteral(atom, key);
      return literal;
    }
    const found = name
      ? undefined
      : (this.byStem(atom, key, wanted) ?? this.byForm(atom, key, wanted));
    if (found !== undefined) return word(found, this.categoriesOf(found, wanted, true));
    return { ...word(lemma, wanted), guess: this.guess(atom, lemma, wanted, block) };
  }

  /** The wanted categories that a lemma has. A rare word counts only if it is asked for. */
  private categoriesOf(lemma: string, wanted: number, hasBlock: boolean): number {
    const lexemes = this.vocabulary
      .lexemes(lemma)
      .filter(({ paradigm }) => paradigm.category & wanted);
    if (wanted !== ANY_CATEGORY) return union(lexemes);
    const isRare = (lexeme: Lexeme): boolean =>
      inflect(lexeme).some(({ form, rare }) => rare && form === lemma);
    return union(lexemes.filter((lexeme) => !isRare(lexeme))) || (hasBlock ? union(lexemes) : 0);
  }

  private checkLiteral({ span }: AtomSyntax, key: string): void {
    const { contractions } = this.vocabulary.language.description;
    const known =
      this.vocabulary.listed(key).length > 0 || contractions.some(({ form }) => spells(key, form));
    if (known || /[\p{Lu}\d]/u.test(key)) return;
    const message = t`unknown word "${key}": it matches only as written, unless a block such as {N} asks to inflect it`;
    this.report.warn("unknown-word", span, message, this.suggest(key, ANY_CATEGORY));
  }

  private byStem({ span }: AtomSyntax, stem: string, wanted: number): string | undefined {
    const lexemes = this.vocabulary
      .withStem(stem)
      .filter(({ paradigm }) => paradigm.category & wanted && !paradigm.cells[0]!.tag.short);
    const exact = lexemes.filter((lexeme) => lexeme.stem === stem);
    const lemmas = [...new Set((exact.length > 0 ? exact : lexemes).map(lemmaOf))];
    if (lemmas.length > 1) {
      this.report.error(
        "ambiguous-stem",
        span,
        t`the stem "${stem}" fits several words`,
        this.written(lemmas),
      );
    }
    return lemmas[0];
  }

  private byForm({ span }: AtomSyntax, form: string, wanted: number): string | undefined {
    const readings = this.vocabulary
      .listed(form)
      .filter(({ values }) => values[CATEGORY]! & wanted);
    const lemmas = [...new Set(readings.map(({ lemma }) => lemma))];
    const [lemma] = lemmas;
    if (lemmas.length > 1) {
      this.report.error(
        "ambiguous-stem",
        span,
        t`"${form}" is a form of several words`,
        this.written(lemmas),
      );
    } else if (lemma !== undefined && bare(lemma) !== bare(form)) {
      const message = t`"${form}" is a form of "${lemma}", and with a block stands for all its forms`;
      this.report.warn("inflected-word", span, message, this.written(lemmas));
    }
    return lemma;
  }

  private guess({ span }: AtomSyntax, lemma: string, wanted: number, block: Block): Word["guess"] {
    const { language } = this.vocabulary;
    const label = (mask: number): string => language.schema.label(CATEGORY, mask);
    const others = union(this.vocabulary.lexemes(lemma));
    if (others !== 0) {
      const asForm = this.vocabulary.withStem(this.vocabulary.lexemes(lemma)[0]!.stem);
      const related = asForm.filter(({ paradigm }) => paradigm.category & wanted).map(lemmaOf);
      const near = this.written(
        [...new Set([...related, ...this.vocabulary.suggest(lemma, wanted)])].slice(0, 3),
      );
      const message = t`the lexicon has "${lemma}" as ${label(others)}, not as ${label(wanted)}; to add it, declare ${lemma}{${label(wanted)}, 1, v, n} ->;`;
      this.report.error("wrong-category", span, message, near);
      return [];
    }
    const forms = guessForms(lemma, wanted, block[GENDER]?.allow ?? 0, language);
    const near = this.suggest(lemma, wanted);
    if (forms.length === 0) {
      this.report.error(
        "unknown-word",
        span,
        t`unknown word "${lemma}"; to add it, declare it with its category and class`,
        near,
      );
    } else if (lemma !== lemma.toUpperCase()) {
      const sample = [...new Set(forms.map(({ form }) => form))];
      const shown = sample.slice(0, 4).join(", ") + (sample.length > 4 ? "…" : "");
      this.report.warn(
        "unknown-word",
        span,
        t`unknown word "${lemma}": its forms are guessed (${shown})`,
        near,
      );
    }
    return forms;
  }

  private suggest(word: string, categories: number): string[] {
    return this.written(this.vocabulary.suggest(word, categories));
  }

  private written(lemmas: string[]): string[] {
    return lemmas.map((lemma) =>
      this.vocabulary.language.spelling.print(lemma).replaceAll(" ", "_"),
    );
  }
}

function union(lexemes: readonly Lexeme[]): number {
  return lexemes.reduce((mask, { paradigm }) => mask | paradigm.category, 0);
}
