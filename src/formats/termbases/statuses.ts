import { t } from "../../text/messages/messages.ts";
import { STATUSES, type Status } from "../../compounds/terms/concept.ts";
import { fold } from "./languages.ts";

/** Without accents, spaces, the word "term" or an ending of gender and number. */
const SPELLINGS: Record<Status, RegExp> = {
  preferred: /^(pref|preferred|prefere|preferentiel(le)?|privilegie|recommended|recommande)e?s?$/,
  admitted: /^(admitted|admis|accepted|accepte|allowed|permitted|autorise|tolere)e?s?$/,
  deprecated:
    /^(deprecated|deprecie|deconseille|notrecommended|nonrecommande|forbidden|prohibited|banned|interdit|proscrit|rejected|rejete|donotuse|avoid|aeviter|aproscrire)e?s?$/,
  superseded: /^(superseded|obsolete|outdated|remplace|desuet|perime|vieilli)e?s?$/,
};

/** The status that a cell, a header or an element of TBX names, in English or French. */
export function readStatus(text: string): Status | undefined {
  const word = fold(text)
    .replace(/-admn-sts/, "")
    .replace(/\P{L}|term(e?s?)/gu, "");
  return STATUSES.find((status) => SPELLINGS[status].test(word));
}

/** One warning for all the values that name no status, or none. */
export function unknownStatuses(values: Iterable<string>): string[] {
  const unknown = [...new Set(values)].filter((value) => value && !readStatus(value));
  if (unknown.length === 0) return [];
  const shown = unknown.slice(0, 5).map((value) => `"${value.slice(0, 40)}"`);
  const more = unknown.length > shown.length ? t` and ${unknown.length - shown.length} more` : "";
  return [t`unknown status ${shown.join(", ")}${more}: those terms have no status`];
}
