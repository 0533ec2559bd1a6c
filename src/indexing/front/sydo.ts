// Words as the programs of Lallich-Boidin (1986) took them.
import type { TaggedWord } from "../tagged-word.ts";

const RECODED: [RegExp, string][] = [
  [/([lstn])\1/g, "$1*"],
  [/ch/g, "c*"],
  [/v/g, "f*"],
  [/ue\u0308/g, "u*e"],
  [/gu(?=[aeio])/g, "g*"],
  [/ge(?=[ao])/g, "g_"],
  [/\u0327/g, "_"],
  [/\u0301/g, "'"],
  [/\u0300/g, "`"],
  [/\u0302/g, "^"],
];

/** Accents in ASCII, capitals behind a backslash, and letters recoded so that more stems inflect alike. */
export function recode(text: string): string {
  const small = text
    .normalize("NFD")
    .replace(/\p{Lu}/gu, (capital) => `\\${capital.toLowerCase()}`);
  return RECODED.reduce((result, [from, to]) => result.replace(from, to), small);
}

export function sydoLine({ form, lemma, category, values }: TaggedWord): string {
  // An elided word is written out if only one word elides so.
  const full = form.endsWith("'") && !/^[ls]'$/i.test(form) ? lemma : form;
  const written = /^\p{Ll}/u.test(lemma) ? full.toLowerCase() : full;
  return `${recode(written)} "${recode(lemma)}" [${category}${values.length > 0 ? `(${values.join(",")})` : ""}]`;
}
