// What a grammar's lists say of a match: its concept, its status and its relation to its term.
import { type Grammar, isListed, type Target } from "./grammar.ts";
import { type Relation, ruleKey } from "./model.ts";
import { relationOf } from "./relations.ts";
import { isDeprecated, type Status } from "./terms/concept.ts";
import { conceptOf, type ListedTerm } from "./terms/term.ts";

/** A match, or as much of one as names its term. */
interface Named {
  id: string;
  term: string;
}

/** What is the same for all the matches of a term. */
export interface About {
  /** Names its concept within the grammar. A term or a rule that is in none is its own. */
  concept: string;

  /** The id that the termbase gave that concept. */
  id: string | undefined;
  status: Status | undefined;
  /** Absent for a rule or a graph, unless the rule has taken over from a listed term. */
  listed: ListedTerm | undefined;
  isWritten: boolean;
}

const known = new WeakMap<Grammar, Map<string, About>>();

const titles = new WeakMap<Grammar, Map<string, string>>();

export function about(grammar: Grammar, { id, term }: Named): About {
  if (!known.has(grammar)) known.set(grammar, new Map());
  const byId = known.get(grammar)!;
  let found = byId.get(id);
  if (!found) {
    const key = ruleKey(term);
    const isWritten = grammar.rules.has(key);
    const listed = grammar.terms.withKey(key).find((each) => isWritten || each.id === id);
    const concept = listed ? conceptOf(listed) : term;

    found = {
      concept,

      id: listed && grammar.terms.idOfConcept(listed),
      status: listed?.sense?.status,
      listed,
      isWritten,
    };
    byId.set(id, found);
  }
  return found;
}

export function conceptOfTarget(grammar: Grammar, target: Target): string {
  return isListed(target)
    ? conceptOf(target)
    : about(grammar, { id: target.name, term: target.name }).concept;
}

export function relationIn(grammar: Grammar, match: Named & { via: readonly string[] }): Relation {
  if (match.via.length === 0) return "same";
  const { metarules } = about(grammar, match).isWritten ? grammar : grammar.templates.notation;
  return relationOf(match.via, metarules);
}

/** The term to use for a concept: its preferred one, or else the first that is not deprecated. */
export function recommended({ terms }: Grammar, concept: string): ListedTerm | undefined {
  const own = terms.ofConcept(concept);
  return (
    own.find(({ sense }) => sense?.status === "preferred") ??
    own.find(({ sense }) => !isDeprecated(sense?.status))
  );
}

/** The name that a concept goes by. For one that has no id, that is its key. */
export function nameOfConcept(grammar: Grammar, concept: string): string {
  const [first] = grammar.terms.ofConcept(concept);
  return first?.sense?.id === undefined ? concept : (recommended(grammar, concept) ?? first).name;
}

/** Its name, then its id if it has one, since two concepts may have one name. */
export function titleOfConcept(grammar: Grammar, concept: string): string {
  if (!titles.has(grammar)) titles.set(grammar, new Map());
  const byConcept = titles.get(grammar)!;
  if (!byConcept.has(concept)) {
    const name = nameOfConcept(grammar, concept);
    byConcept.set(concept, name === concept ? name : `${name} ${concept}`);
  }
  return byConcept.get(concept)!;
}
