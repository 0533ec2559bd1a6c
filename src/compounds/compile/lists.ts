import type { Vocabulary } from "../../lexicon/vocabulary.ts";
import { t } from "../../text/messages/messages.ts";
import { append } from "../../text/multimap.ts";
import { isSameList } from "../../text/same-list.ts";
import type { Report } from "../diagnostic.ts";
import { decisionsOf, type Grammar, reportedRules, spanOfEntry } from "../grammar.ts";
import { figure, LIMITS } from "../limits.ts";

import { ruleKey } from "../model.ts";
import type { Decision } from "../notation/syntax.ts";
import { Templates } from "../templates/templates.ts";
import { synonymsIn } from "../terms/synonyms.ts";
import { wordingOf } from "../terms/wording.ts";
import { TermList } from "../terms/term-list.ts";
import type { Written } from "./link.ts";
import { looksUpSynonyms } from "./lookups.ts";
import type { Sources } from "./sources.ts";

const TOO_LONG = t`this term is longer than the limit of ${figure(LIMITS.termCharacters)} characters, and is left out`;
const TOO_VARIED = t`this term and those of its shape have more variants than the limit of ${figure(LIMITS.variants)}, so some are not found; lower @compose`;

/** The written rules with the terms of the lists beside them. `previous` spares the lines that it has read. */
export function withTerms(
  { grammar, templates, inferrer }: Pick<Written, "grammar" | "templates" | "inferrer">,
  { files }: Pick<Sources, "files">,
  report: Report,
  previous?: Grammar,
): Grammar {
  const lists = files.filter(({ list }) => list);
  // On long lists, flatMap is many times slower, and a single list needs no copy.
  const [first = [], ...others] = lists.map(({ list }) => list!.entries);
  let entries = others.length > 0 ? first.concat(...others) : first;
  // The helpers that the metagrammar brings take no place from the terms.
  const room = LIMITS.rules - reportedRules(grammar).length;
  if (entries.length > room) {
    const message = t`the grammar has more terms than the limit of ${figure(LIMITS.rules)}`;
    report.error("limit", spanOfEntry(lists, room), message);
    entries = [];
  }
  const earlier = previous?.terms.inferrer === inferrer ? previous : undefined;
  const terms = (earlier?.terms ?? new TermList(inferrer)).with(entries);
  if (terms.faults > 0)
    terms.byEntry.forEach(({ fault }, i) => {
      if (fault === "too long") report.warn("limit", spanOfEntry(lists, i), TOO_LONG);
      else if (fault) report.warn("matches-empty", spanOfEntry(lists, i), t`this line has no word`);
    });
  const cut = templates.mayBeIncomplete
    ? terms.byEntry.findIndex(({ phrase, fault }) => !fault && !templates.isComplete(phrase))
    : -1;
  if (cut >= 0) report.warn("limit", spanOfEntry(lists, cut), TOO_VARIED);
  const decisions = decisionsOf({ lists });
  for (const { concept, term, span } of [
    ...decisions,
    ...lists.flatMap(({ labels }) => labels ?? []),
  ]) {
    const isListed = terms.ofConcept(concept).some(({ sense }) => sense?.verdict !== "synonym");
    if (!isListed && !grammar.rules.has(ruleKey(concept)))
      report.warn("unknown-rule", span, t`no list has the concept of "${term}" any more`);
  }
  const isAsDecided = earlier && isSameList(decisionsOf(earlier), decisions);
  return {
    ...grammar,
    terms,
    lists,
    templates: withSynonyms(templates, terms, earlier?.templates),
    rejections: isAsDecided ? earlier.rejections : rejectionsAmong(decisions, grammar.vocabulary),
  };
}

function rejectionsAmong(
  decisions: readonly Decision[],
  vocabulary: Vocabulary,
): Grammar["rejections"] {
  const byConcept = new Map<string, Map<string, Decision[]>>();
  for (const decision of decisions.filter(({ verdict }) => verdict === "reject")) {
    const byWording = byConcept.get(decision.concept) ?? new Map<string, Decision[]>();
    const wording = wordingOf(decision.wording, vocabulary);
    append(byWording, wording, decision);
    byConcept.set(decision.concept, byWording);
  }
  return byConcept;
}

/** Where a family looks up synonyms, the templates depend on the lists, and are made again if those change. */
function withSynonyms(templates: Templates, terms: TermList, earlier?: Templates): Templates {
  const { notation, structures } = templates;
  if (!notation.metarules.some(looksUpSynonyms)) return templates;
  const synonyms = synonymsIn(terms);
  const isAsBefore =
    earlier?.notation.metarules === notation.metarules &&
    JSON.stringify([...(earlier.notation.synonyms ?? [])]) === JSON.stringify([...synonyms]);
  return isAsBefore ? earlier : new Templates({ ...notation, synonyms }, structures);
}
