// The CSV report: each term, with the forms in which the corpus has it.
import { about, relationIn } from "../compounds/concepts.ts";
import { type Grammar, idOf, type Target, targets } from "../compounds/grammar.ts";
import type { Match } from "../compounds/match/analyser.ts";
import { isOfTerm } from "../compounds/match/findings.ts";
import { tidied } from "../compounds/terms/wording.ts";
import { detached } from "../text/detached.ts";
import { context, csvLine } from "./concordance.ts";
import { EXPORTED_COLUMNS } from "./termbases/table.ts";

const COLUMNS = [...EXPORTED_COLUMNS, "concept", "relation"];

/** A way to write a term, with its first match and the words around that. */
export interface Form {
  text: string;
  count: number;
  match: Match;
  left: string;
  right: string;
}

export class TermReport {
  /** By the id of a term, then by a form in lower case. */
  private readonly forms = new Map<string, Map<string, Form>>();
  /** By the key of a concept. */
  readonly occurrences = new Map<string, number>();

  constructor(readonly grammar: Grammar) {}

  add(match: Match, source: string): void {
    if (!isOfTerm(match)) return;
    const text = tidied(source.slice(match.start, match.end));
    if (!this.forms.has(match.id)) this.forms.set(match.id, new Map());
    const forms = this.forms.get(match.id)!;
    // A capital at the start of a sentence makes no new form.
    const key = text.toLowerCase();
    let form = forms.get(key);
    if (!form) {
      const { left, right } = context(source, match.start, match.end);
      form = { text, count: 0, match, left: detached(left), right: detached(right) };
      forms.set(key, form);
    }
    form.count++;
    if (text === key) form.text = text;
    const { concept } = about(this.grammar, match);
    this.occurrences.set(concept, (this.occurrences.get(concept) ?? 0) + 1);
  }

  /** By falling count. */
  formsOf(target: Target): Form[] {
    return [...(this.forms.get(idOf(target))?.values() ?? [])].sort((a, b) => b.count - a.count);
  }

  /** A line for each form but the listed one, by falling count, and at least one for each term. */
  *lines(): Iterable<string> {
    const { grammar } = this;
    yield csvLine(COLUMNS);
    for (const target of targets(grammar)) {
      const { name: term } = target;
      const concept = about(grammar, { id: idOf(target), term }).id ?? "";
      const all = this.formsOf(target);
      const occurrences = all.reduce((sum, { count }) => sum + count, 0);
      const others = all.filter(({ text }) => text.toLowerCase() !== term.toLowerCase());
      if (others.length === 0) yield csvLine([term, occurrences, "", "", "", concept, ""]);
      for (const { text, count, match } of others)
        yield csvLine([
          term,
          occurrences,
          text,
          match.via.join("; "),
          count,
          concept,
          relationIn(grammar, match),
        ]);
    }
  }
}
