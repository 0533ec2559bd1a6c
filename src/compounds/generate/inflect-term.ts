import { distance } from "fastest-levenshtein";
import { agrees, CATEGORY, GENDER, NUMBER, type Values } from "../../features/values.ts";
import { bare, fold } from "../../text/fold.ts";
import type { Grammar } from "../grammar.ts";
import type { ListedTerm } from "../terms/term.ts";
import { generate } from "./generate.ts";

/** A long term has many forms, since each of its nouns may be plural. */
const FORMS_TRIED = 500;
/** Accents and capitals only break ties. */
const ACCENT = 0.001;

/**
 * A term in a number and, if it can have it, a gender; 0 leaves either as it is listed. All else is
 * as near as can be to how it is listed, so `cuve d'inertie` gives `cuves d'inertie`.
 */
export function inflectTerm(
  grammar: Grammar,
  term: Pick<ListedTerm, "name" | "phrase">,
  number = 0,
  gender = 0,
): { text: string; values: Values } {
  const variants = grammar.templates.variantsOf({ ...term, abbreviation: undefined }, []);
  const listed = fold(term.phrase.text);
  const distanceOf = (text: string): number =>
    distance(bare(text), bare(listed)) + ACCENT * distance(text, listed);
  const nearestFirst = generate(grammar, { name: term.name, variants }, FORMS_TRIED)
    .forms.map((form) => ({ form, distance: distanceOf(fold(form.text)) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ form }) => form);
  const [nearest = { text: term.phrase.text, values: [] }] = nearestFirst;
  // A verb has a number too, but the match does not tell its tense and person.
  const { values } = nearest;
  if (!values[GENDER] && !(values[CATEGORY]! & grammar.vocabulary.language.nouns)) return nearest;
  const inNumber = nearestFirst.filter((form) => agrees(form.values[NUMBER]!, number));
  return inNumber.find((form) => agrees(form.values[GENDER]!, gender)) ?? inNumber[0] ?? nearest;
}
