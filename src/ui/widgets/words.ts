import { figure } from "../../compounds/limits.ts";
import { locale } from "../../text/messages/messages.ts";

export { figure };

const PLURALS = new Intl.PluralRules(locale());

export function count(number: number, singular: string, plural: string): string {
  return `${figure(number)} ${PLURALS.select(number) === "one" ? singular : plural}`;
}

export const MOD = /Mac|iP/.test(navigator.platform) ? "⌘" : "Ctrl";

export function languageName(code: string): string {
  return /^[a-z]{2,3}$/.test(code)
    ? new Intl.DisplayNames(locale(), { type: "language" }).of(code)!
    : code;
}
