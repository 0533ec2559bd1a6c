import { relationIn, titleOfConcept } from "../../compounds/concepts.ts";
import type { Relation } from "../../compounds/model.ts";
import { context } from "../../formats/concordance.ts";
import { bare, fold } from "../../text/fold.ts";
import { oneLine } from "../../text/lines.ts";

import { type Finding, Review, type VariantRecord } from "../review.ts";
import { documentNamed, type MatchId } from "./corpus.ts";
import { titlesOf } from "./facets.ts";
import { remembered, type Scene } from "./scene.ts";

export interface ReviewQuery {
  /** A variant that is already another concept's term waits for no decision. */
  show: "waiting" | "decided" | "listed";
  relation: Relation | "";
  search: string;
}

export interface ReviewRow extends VariantRecord {
  key: string;
  /** The concept's key, for a decision, and its title, for the concordance. */
  conceptKey: string;
  title: string;
  /** The listed term that it varies, unless that names the concept. */
  through?: string;
  /** The titles of its metarules. */
  families: string[];
  /** The line of its decision, and the file that has it. */
  line?: { file: string; text: string };
  contexts: (MatchId & { left: string; text: string; right: string })[];
}

export interface ReviewPage {
  /** How many the query keeps. */
  length: number;
  totals: Record<ReviewQuery["show"], number>;
  rows: ReviewRow[];
}

function reviewOf(scene: Scene): { review: Review<MatchId>; all: Finding<MatchId>[] } {
  return remembered(scene, "review", "", () => {
    const review = new Review<MatchId>(scene.results.grammar);
    for (const { name: document, text, matches } of scene.results.documents)
      review.add(matches.all, text.text, ({ start, end, term }) => ({
        document,
        start,
        end,
        term,
      }));
    return { review, all: review.all() };
  });
}

function stateOf({ decision, listedAs }: Finding<MatchId>): ReviewQuery["show"] {
  return decision ? "decided" : listedAs === undefined ? "waiting" : "listed";
}

export function reviewTotals(scene: Scene): ReviewPage["totals"] {
  const totals = { waiting: 0, decided: 0, listed: 0 };
  for (const finding of reviewOf(scene).all) totals[stateOf(finding)]++;
  return totals;
}

export function reviewRows(
  scene: Scene,
  query: ReviewQuery,
  first: number,
  last: number,
): ReviewPage {
  const { grammar, sources } = scene.results;
  const { review, all } = reviewOf(scene);
  const kept = remembered(scene, "review kept", JSON.stringify(query), () => {
    const search = bare(fold(query.search.trim()));
    const found = all.filter((finding) => {
      const forms = [...finding.forms.values()];
      const texts = [
        finding.decision?.wording ?? "",
        ...forms.flatMap(({ text, match }) => [text, match.term]),
      ];
      return (
        stateOf(finding) === query.show &&
        (!query.relation ||
          forms.some(({ match }) => relationIn(grammar, match) === query.relation)) &&
        (!search || texts.some((text) => bare(fold(text)).includes(search)))
      );
    });
    // The latest decision is the likeliest to be undone.
    return query.show === "decided"
      ? found.sort((a, b) => b.decision!.span.from - a.decision!.span.from)
      : found;
  });
  const titles = titlesOf(grammar);
  const rows = kept.slice(first, last).map((finding): ReviewRow => {
    const record = review.recordOf(finding);
    const span = finding.decision?.span;
    const varied = [...finding.forms.values()].find(({ match }) => match.via.length > 0)?.match
      .term;
    return {
      ...record,
      key: finding.key,
      conceptKey: finding.concept,
      title: titleOfConcept(grammar, finding.concept),
      through: varied === record.term ? undefined : varied,
      families: [...new Set(record.via.map((label) => titles.get(label) ?? label))],
      line: span && {
        file: span.file,
        text: sources.texts.get(span.file)!.slice(span.from, span.to),
      },
      contexts: finding.places.map((place) => {
        const { text } = documentNamed(scene.results, place.document)!.text;
        return {
          ...place,
          ...context(text, place.start, place.end),
          text: oneLine(text.slice(place.start, place.end)),
        };
      }),
    };
  });
  return { length: kept.length, totals: reviewTotals(scene), rows };
}
