import { misuses } from "../../compounds/advice.ts";
import {
  about,
  conceptOfTarget,
  nameOfConcept,
  recommended,
  relationIn,
  titleOfConcept,
} from "../../compounds/concepts.ts";
import { targets } from "../../compounds/grammar.ts";
import { isOfTerm } from "../../compounds/match/findings.ts";
import { type Relation, RELATIONS } from "../../compounds/model.ts";
import { reviewTotals } from "./review.ts";
import type { Scene } from "./scene.ts";

/** Matches, split by whether they are base forms. */
export interface Split {
  base: number;
  variants: number;
}

/** What a corpus says of a termbase. */
export interface Overview extends Split {
  concepts: number;
  /** The concepts that have a match, and those of them that have only variants. */
  attested: number;
  onlyVariants: number;
  /** The distinct variants that wait for a decision. */
  waiting: number;
  commonest: (Split & { name: string; title: string })[];
  relations: { relation: Relation; count: number }[];
  documents: (Split & { name: string; concepts: number })[];
  moreDocuments: number;
  deprecated: { term: string; preferred?: string; count: number }[];
  moreDeprecated: number;
}

const SHOWN = 10;

export function overview(scene: Scene): Overview {
  const { grammar, documents } = scene.results;
  const byConcept = new Map<string, Split>();
  const byRelation = new Map<Relation, number>();
  const deprecated = new Map<string, Overview["deprecated"][number]>();

  const byDocument = documents.map(({ name, matches }) => {
    const own = { name, base: 0, variants: 0 };
    const concepts = new Set<string>();
    for (const match of matches.all) {
      if (!isOfTerm(match)) continue;
      const { concept } = about(grammar, match);
      const split = byConcept.get(concept) ?? { base: 0, variants: 0 };
      const kind = match.via.length > 0 ? "variants" : "base";
      byConcept.set(concept, split);
      concepts.add(concept);
      split[kind]++;
      own[kind]++;
      const relation = relationIn(grammar, match);
      if (kind === "variants") byRelation.set(relation, (byRelation.get(relation) ?? 0) + 1);
    }
    for (const match of misuses(matches.all, grammar)) {
      const preferred = recommended(grammar, about(grammar, match).concept)?.name;
      const count = (deprecated.get(match.id)?.count ?? 0) + 1;
      deprecated.set(match.id, { term: match.term, preferred, count });
    }
    return { ...own, concepts: concepts.size };
  });

  const total = ({ base, variants }: Split): number => base + variants;
  const sum = (kind: keyof Split): number => byDocument.reduce((all, each) => all + each[kind], 0);
  return {
    base: sum("base"),
    variants: sum("variants"),
    concepts: new Set(targets(grammar).map((target) => conceptOfTarget(grammar, target))).size,
    attested: byConcept.size,
    onlyVariants: [...byConcept.values()].filter(({ base }) => base === 0).length,
    waiting: reviewTotals(scene).waiting,
    commonest: [...byConcept]
      .sort(([, a], [, b]) => total(b) - total(a))
      .slice(0, SHOWN)
      .map(([concept, split]) => ({
        ...split,
        name: nameOfConcept(grammar, concept),
        title: titleOfConcept(grammar, concept),
      })),
    relations: RELATIONS.flatMap((relation) =>
      byRelation.has(relation) ? { relation, count: byRelation.get(relation)! } : [],
    ),
    documents: byDocument.sort((a, b) => total(b) - total(a)).slice(0, SHOWN),
    moreDocuments: Math.max(0, documents.length - SHOWN),
    deprecated: [...deprecated.values()].sort((a, b) => b.count - a.count).slice(0, SHOWN),
    moreDeprecated: Math.max(0, deprecated.size - SHOWN),
  };
}
