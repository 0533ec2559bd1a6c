import { about, relationIn } from "./concepts.ts";
import type { Diagnostic } from "./diagnostic.ts";
import { type Grammar, spanOfEntry } from "./grammar.ts";
import { Analyser } from "./match/analyser.ts";
import { conceptOf, type ListedTerm } from "./terms/term.ts";
import { t } from "../text/messages/messages.ts";

/**
 * Warns of each listed term that repeats an earlier one, or that is another concept's term in another
 * form. Each term is analysed as a text, which is too slow to do at every edit.
 */
export function duplicatesIn(grammar: Grammar): Diagnostic[] {
  const { terms, lists, vocabulary } = grammar;
  const analyser = new Analyser(grammar);
  const first = new Map<string, number>();
  const said = new Set<string>();
  const found: Diagnostic[] = [];
  const warn = (index: number, message: string): void => {
    const span = spanOfEntry(lists, index);
    found.push({ severity: "warning", code: "duplicate", message, span, suggestions: [] });
  };
  terms.byEntry.forEach((term, index) => {
    if (term.fault || term.sense?.verdict) return;
    if (first.has(term.id)) return warn(index, t`"${term.name}" is already listed`);
    first.set(term.id, index);
    const { text } = term.phrase;
    for (const match of analyser.analyse(vocabulary.language.tokenise(text)).matches) {
      const other = about(grammar, match).listed;
      const isWhole = match.start === 0 && match.end === text.length;
      if (!isWhole || !other || conceptOf(other) === conceptOf(term)) continue;
      if (relationIn(grammar, match) !== "same" || said.has(`${other.id}\n\n${term.id}`)) continue;
      said.add(`${term.id}\n\n${other.id}`);
      const own = term.sense?.id === undefined ? "" : t`, in the concept ${term.sense.id},`;
      warn(index, `"${term.name}"${own} ${tieOf(term, other, match.via.length > 0)}`);
    }
  });
  return found;
}

function tieOf(term: ListedTerm, other: ListedTerm, isVariant: boolean): string {
  const concept =
    other.sense?.id === undefined ? t`another concept` : t`the concept ${other.sense.id}`;
  if (term.name === other.name) return t`is also a term of ${concept}`;
  const tie = t`is ${isVariant ? t`a variant` : t`a form`} of "${other.name}"`;
  return other.sense ? t`${tie}, a term of ${concept}` : t`${tie}, which is listed too`;
}
