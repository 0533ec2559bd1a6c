import type { Sources } from "../../compounds/compile/sources.ts";
import type { Span } from "../../compounds/diagnostic.ts";
import type { Cause } from "../../compounds/match/explain.ts";
import type { Grammar } from "../../compounds/grammar.ts";
import type { Obstacle } from "../../compounds/why-not/attempts.ts";
import { bitsOf, CATEGORY, GENDER } from "../../features/values.ts";
import { declare, InflectionError } from "../../lexicon/inflection.ts";
import { inflect, type Reading } from "../../lexicon/reading.ts";
import { guessWord } from "../../lexicon/unlisted.ts";
import { named, t } from "../../text/messages/messages.ts";
import { type Fix, insertion } from "./edits.ts";
import { appended } from "./home.ts";
import { slotOf } from "./hover.ts";
import { markCell } from "./rows.ts";
import { switchFamily } from "./switches.ts";
import { fileNamed, type PlacedTerm, ruleNamed, termsOf, textOf } from "./syntax-walk.ts";

/** The changes to the sources that would each remove an obstacle. */
export function fixesFor(obstacle: Obstacle, grammar: Grammar, sources: Sources): Fix[] {
  return candidates(obstacle, grammar, sources).filter(
    ({ edits }) => edits.length > 0 && edits.every(({ file }) => !sources.builtIn.has(file)),
  );
}

function candidates(obstacle: Obstacle, grammar: Grammar, sources: Sources): Fix[] {
  switch (obstacle.kind) {
    case "feature":
      return relax(obstacle.cause, grammar, sources);
    case "column": {
      const { rule, table, column, off, title: family } = obstacle.refusal;
      if (off && family !== undefined)
        return [
          { title: t`Switch on "${named(family)}"`, edits: switchFamily(sources, family, true) },
        ];
      const parameters = obstacle.parameters.map((reading) => termFor(reading, grammar));
      const title = t`Accept ${table} ${column}${parameters.length > 0 ? t` with ${parameters.join(", ")}` : ""}`;
      return [
        { title, edits: markCell(sources, grammar, rule.name, table, column, "+", parameters) },
      ];
    }
    case "missing":
      return [
        ...declaration(obstacle, grammar, sources),
        ...alternative(obstacle, grammar, sources),
      ];
    case "leftover":
      return [];
  }
}

function lemmaFor({ lemma }: Reading, { vocabulary }: Grammar): string {
  return vocabulary.language.spelling.print(lemma).replaceAll(" ", "_");
}

function termFor(reading: Reading, grammar: Grammar): string {
  const { nouns } = grammar.vocabulary.language;
  const category = reading.values[CATEGORY]!;
  return `${lemmaFor(reading, grammar)}{${grammar.schema.label(CATEGORY, category & nouns ? nouns : category)}}`;
}

function syntaxAt(sources: Sources, span: Span): PlacedTerm | undefined {
  const file = fileNamed(sources, span.file);
  return [...(file ? termsOf(file) : [])].find(
    ({ term }) => term.span.from === span.from && term.span.to === span.to,
  );
}

/** Drops the constraint or the agreement that failed, if the term's own block states it. */
function relax(cause: Cause, grammar: Grammar, sources: Sources): Fix[] {
  const term = syntaxAt(sources, cause.span)?.term;
  const fields = (term && "block" in term && term.block?.fields) || [];
  const field = fields.find(
    (each) => slotOf(each, fields, grammar) === grammar.schema.slot(cause.feature),
  );
  const dropped = cause.kind === "agreement" ? "agreement" : "value";
  if (!field?.items.some(({ kind, text }) => kind === dropped && text !== "v")) return [];
  const rest = field.items.filter(({ kind }) => kind !== dropped).map(({ text }) => text);
  const span = { ...field.span, from: field.items[0]!.span.from };
  const title =
    cause.kind === "agreement"
      ? t`Drop this agreement in ${named(cause.feature)}`
      : t`Allow any ${named(cause.feature)}`;
  return [{ title, edits: [{ ...span, insert: rest.join(" ") || "v" }] }];
}

type Missing = Extract<Obstacle, { kind: "missing" }>;

/** Declares the word that stands where an open category was wanted, with a class that has its form. */
function declaration({ term, found, rule }: Missing, grammar: Grammar, sources: Sources): Fix[] {
  const { language } = grammar.vocabulary;
  const wanted = (term.block[CATEGORY]?.allow ?? 0) & language.open;
  const place = ruleNamed(sources, rule)?.span;
  if (
    term.kind !== "any" ||
    !found ||
    found.word.readings.some(
      ({ values }) => !(values[CATEGORY]! & language.open) || values[CATEGORY]! & wanted,
    )
  )
    return [];
  const form = found.word.key.toLowerCase();
  for (const reading of [...guessWord(form, language), ...found.word.readings].sort(
    (a, b) => (b.values[CATEGORY]! & wanted) - (a.values[CATEGORY]! & wanted),
  )) {
    for (const category of bitsOf(wanted)) {
      const gender = category & language.nouns ? reading.values[GENDER]! : 0;
      // Classes for a particular ending come before the regular one, and the invariable one last.
      for (const classId of [
        ...new Set(language.description.classes.map(({ id }) => id)),
      ].reverse()) {
        try {
          const [lexeme] = declare(
            { word: reading.lemma, classId, values: [category, gender, 0, 0], extraStems: [] },
            language,
          );
          const forms = inflect(lexeme!);
          if (forms[0]!.lemma !== reading.lemma || !forms.some((each) => each.form === form))
            continue;
        } catch (error) {
          if (error instanceof InflectionError) continue;
          throw error;
        }
        const { schema } = grammar;
        const written = `${lemmaFor(reading, grammar)}{${schema.label(CATEGORY, category)}, ${classId}, ${schema.label(GENDER, gender)}, n}`;
        return [
          {
            title: t`Declare ${written}`,
            edits: [
              place && !sources.builtIn.has(place.file)
                ? insertion(place.file, place.from, `${written} ->;\n`)
                : appended(sources, `${written} ->;`),
            ],
          },
        ];
      }
    }
  }
  return [];
}

/** Lets the word found stand for the rule's own, if it is of the same category. */
function alternative({ term, found }: Missing, grammar: Grammar, sources: Sources): Fix[] {
  const reading =
    term.kind === "word" &&
    found?.word.readings.find(({ values, rare }) => !rare && values[CATEGORY]! & term.categories);
  const syntax = syntaxAt(sources, term.span)?.term;
  if (!reading || syntax?.kind !== "word") return [];
  const inRule = fileNamed(sources, term.span.file)!.rules.some(
    ({ span }) => span.from <= term.span.from && term.span.to <= span.to,
  );
  if (!inRule) return [];
  const other = lemmaFor(reading, grammar);
  return [
    {
      title: t`Also accept ${other} here`,
      edits: [{ ...term.span, insert: `(${textOf(sources, term.span)} + ${other})` }],
    },
  ];
}
