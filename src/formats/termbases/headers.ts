import { fold, isLanguageCode, languageNamed } from "./languages.ts";

export interface Heading {
  /** "other" is a column known to hold something other than terms. */
  role: "term" | "alternative" | "other" | "unknown";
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
const LONGEST_HEADER = 80;

export function readHeading(text: string): Heading {
  if (text.length > LONGEST_HEADER) return { role: "unknown", certain: false };
  const words: string[] = fold(text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")).match(/\p{L}+/gu) ?? [];
  const familiar = words.every(isFamiliar);
  const language = languageOf(text, words, familiar);
  const has = (list: Set<string>): boolean => words.some((word) => list.has(word));
  const heading = (role: Heading["role"], certain: boolean): Heading => ({
    role,
    certain,
    ...(language && { language }),
  });
  // In "source term" the word names one side of a translation.
  const sourceTerm = words.length === 2 && words.includes("source") && has(TERM);
  if (has(OTHER) && !sourceTerm) {
    // "code source" is a term, though both of its words are headers.
    return heading("other", familiar && (words.length === 1 || !!language || words.includes("id")));
  }
  if (has(ALTERNATIVE)) return heading("alternative", familiar);
  if (has(TERM) || (language && familiar)) return heading("term", familiar);
  return heading("unknown", false);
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
