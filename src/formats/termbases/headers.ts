import { isDeprecated, type Status } from "../../compounds/terms/concept.ts";
import type { Field } from "./entry.ts";
import { fold, isLanguageCode, isRegion, languageNamed } from "./languages.ts";
import { readStatus } from "./statuses.ts";

export interface Heading {
  /** "other" is a column known to hold something other than terms. */
  role: "term" | "alternative" | "deprecated" | "other" | "unknown";
  /** The status that the header gives to the terms below it. */
  status?: Status;
  language?: string;
  /** The text has only the words of a header, so it is unlikely to be a term. */
  certain: boolean;
}

const TERM = vocabulary(`term terme terminologie terminology label libelle preflabel vedette entree
  entry headword descripteur descriptor expression mot word keyword intitule lemme lemma`);
const ALTERNATIVE = vocabulary(`alt alternative alternatif altlabel hiddenlabel hidden variant
  variante synonym synonyme syn abbreviation abreviation acronym acronyme sigle`);
const OTHER = vocabulary(`id identifiant identifier uri url code no numero number definition def
  description note comment commentaire remarque domain domaine subject cat category categorie pos
  genre gender source context contexte example exemple date status statut type count frequency
  frequence occurrence via related broader narrower language langue lang locale nom name
  info evaluation reliability fiabilite`);
const QUALIFIER = vocabulary(`pref preferred prefere preferentiel principal main skos cle in du
  equivalent traduction translation us gb be ch american americain british britannique canadian
  canadien`);
/** With these, "source" and "target" name the sides of a translation. */
const SIDE = vocabulary("text texte language langue");
const TARGET = /^(target|tgt|cible)$/;
const SOURCE = /^(source|src)$/;
const FILLER = vocabulary("concept entry entree fiche term terme skos du of");
const SUBJECTS = [
  ["id", /^(id|identifiant|identifier|uri|iri)$/],
  [
    "status",
    /^((administrative|usage) )?(status|statut)( administratif)?$|^normative authorization$|^evaluation$/,
  ],
  ["language", /^(language|langue|lang|locale|code)( code| langue)?$/],
  ["broader", /^(broader|generique)s?( id)?$/],
  ["definition", /^(definition|def)s?$/],
  ["subject", /^(domaine?|subject( field)?)s?$/],
  ["context", /^(contexte?|ex[ae]mple)s?$/],
  ["note", /^(note|comment|commentaire|remarque)s?$/],
] as const;
const LONGEST_HEADER = 80;

export function readHeading(text: string): Heading {
  if (text.length > LONGEST_HEADER) return { role: "unknown", certain: false };
  const all = wordsOf(text);
  const { status, words } = withoutStatus(all);
  const familiar = words.every(isFamiliar);
  const language = languageOf(text, words, familiar);
  const has = (list: Set<string>): boolean => words.some((word) => list.has(word));
  const heading = (role: Heading["role"], certain: boolean): Heading => ({
    role,
    certain,
    ...(language && { language }),
    ...(status && role !== "other" && { status }),
  });
  const rest = words.filter((word) => !SOURCE.test(word) && !TARGET.test(word));
  const isSide = rest.length === 0 ? isTarget(text) : rest.length === 1 && words.length === 2;
  if (isSide && rest.every((word) => TERM.has(word) || SIDE.has(word)))
    return heading("term", true);
  if (has(OTHER)) {
    // "code source" is a term, though both of its words are headers.
    return heading("other", familiar && (all.length === 1 || !!language || words.includes("id")));
  }
  // "sens interdit" is a term, and "accepted by" holds none.
  const qualified = familiar || has(TERM) || has(ALTERNATIVE);
  if (qualified && isDeprecated(status)) return heading("deprecated", familiar);
  if (has(ALTERNATIVE) || (qualified && status === "admitted"))
    return heading("alternative", familiar);
  if (has(TERM) || (language && familiar)) return heading("term", familiar);
  return heading(status && words.length === 0 ? "term" : "unknown", false);
}

/** A lone "source" heads references, unless a "target" stands beside it. */
export function isSource(text: string): boolean {
  return SOURCE.test(fold(text).trim());
}

export function isTarget(text: string): boolean {
  return TARGET.test(fold(text).trim());
}

/** What a column that holds no terms is about. */
export function readSubject(
  text: string,
): Field["kind"] | "id" | "status" | "broader" | "language" {
  const words = wordsOf(text)
    .filter((word) => !isLanguageCode(word) && !languageNamed(word) && !FILLER.has(word))
    .join(" ");
  return SUBJECTS.find(([, pattern]) => pattern.test(words))?.[0] ?? "other";
}

/** Without the initial that IATE puts first (`T_TERM`), or what narrows a language (`French (Canada)`). */
function wordsOf(text: string): string[] {
  const split = (part: string): string[] =>
    fold(part.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")).match(/\p{L}+/gu) ?? [];
  const words = split(text.replace(/^\p{Lu}_/u, ""));
  const after = words.findIndex((word) => isLanguageCode(word) || languageNamed(word)) + 1;
  if (after === 0 || words.slice(after).every(isFamiliar)) return words;
  // "de Chine" and "en France" name no language.
  if (isLanguageCode(words[after - 1]!) && !/[-_(]/.test(text)) return words;
  for (let end = words.length; end > after; end--)
    if (isRegion(words.slice(after, end))) return words.toSpliced(after, end - after);
  const aside = split(/\(([^()]*)\)\s*$/.exec(text)?.[1] ?? "");
  const isVariety =
    after + aside.length === words.length &&
    !aside.some((word) => [TERM, ALTERNATIVE, OTHER].some((list) => list.has(word))) &&
    !withoutStatus(aside).status;
  return isVariety ? words.slice(0, after) : words;
}

/** A status takes up to three words, as in "do not use". */
function withoutStatus(words: string[]): { status?: Status; words: string[] } {
  for (let at = 0; at < words.length; at++) {
    for (let length = 1; length <= 3 && !TERM.has(words[at]!); length++) {
      const status = readStatus(words.slice(at, at + length).join(""));
      if (status) return { status, words: words.toSpliced(at, length) };
    }
  }
  return { words };
}

function languageOf(text: string, words: string[], familiar: boolean): string | undefined {
  const named = words.map(languageNamed).find(Boolean);
  if (named) return named;
  if (words.includes("fr")) return "fr";
  if (familiar) return words.find(isLanguageCode);
  // Among other words, "en" and "de" are prepositions unless punctuation sets them apart.
  const apart = /^([a-z]{2})[_:]|[_@([-]([a-z]{2})(?:-[a-z]{2})?[)\]]?$/i.exec(text);
  const code = (apart?.[1] ?? apart?.[2])?.toLowerCase();
  return code && isLanguageCode(code) ? code : undefined;
}

function isFamiliar(word: string): boolean {
  return (
    [TERM, ALTERNATIVE, OTHER, QUALIFIER].some((list) => list.has(word)) ||
    isLanguageCode(word) ||
    languageNamed(word) !== undefined
  );
}

function vocabulary(words: string): Set<string> {
  return new Set(words.split(/\s+/).flatMap((word) => [word, `${word}s`]));
}
