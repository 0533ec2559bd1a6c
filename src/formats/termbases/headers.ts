import { isDeprecated, type Status } from "../../compounds/terms/concept.ts";
import type { Field } from "./entry.ts";
import { fold, isLanguageCode, languageNamed } from "./languages.ts";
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
  frequence occurrence via related broader narrower language langue lang nom name`);
const QUALIFIER = vocabulary(`pref preferred prefere preferentiel principal main skos cle in du
  equivalent traduction translation us gb be ch`);
const FILLER = vocabulary("concept entry entree fiche term terme skos du of");
const SUBJECTS = [
  ["id", /^(id|identifiant|identifier|uri|iri)$/],
  [
    "status",
    /^((administrative|usage) )?(status|statut)( administratif)?$|^normative authorization$/,
  ],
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
  // In "source term" the word names one side of a translation.
  const sourceTerm = words.length === 2 && words.includes("source") && has(TERM);
  if (has(OTHER) && !sourceTerm) {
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

/** What a column that holds no terms is about. */
export function readSubject(text: string): Field["kind"] | "id" | "status" | "broader" {
  const words = wordsOf(text)
    .filter((word) => !isLanguageCode(word) && !languageNamed(word) && !FILLER.has(word))
    .join(" ");
  return SUBJECTS.find(([, pattern]) => pattern.test(words))?.[0] ?? "other";
}

function wordsOf(text: string): string[] {
  return fold(text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")).match(/\p{L}+/gu) ?? [];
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
