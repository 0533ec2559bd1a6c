/** A form, and its features other than the category. */
export type Cell = [form: string, features: string];

const CONSONANT_Y = /[^aeiou]y$/;

export function withS(word: string): string {
  if (CONSONANT_Y.test(word)) return `${word.slice(0, -1)}ies`;
  return /(?:[sxz]|[cs]h)$/.test(word) ? `${word}es` : `${word}s`;
}

/** Adds `ed`, `er` or `est`. */
function withE(word: string, ending: string): string {
  return (CONSONANT_Y.test(word) ? `${word.slice(0, -1)}i` : word.replace(/e$/, "")) + ending;
}

function withIng(word: string): string {
  return `${word.replace(/ie$/, "y").replace(/(?<=[^eoy])e$/, "")}ing`;
}

/** The regular plural stays beside an irregular one, since many nouns have both: `indexes`. */
export function nounForms(lemma: string, irregular: readonly string[], plainS = false): Cell[] {
  const regular = plainS ? `${lemma}s` : withS(lemma).replace(/(?<=s)ises$/, "es");
  const plurals = new Set([...irregular, regular]);
  if (lemma.endsWith("man")) plurals.add(`${lemma.slice(0, -2)}en`);
  return [[lemma, "s"], ...[...plurals].map((form): Cell => [form, "p"])];
}

/** `attested` tells whether a regular form is in use beside the irregular ones: `showed`. */
export function verbForms(
  lemma: string,
  irregular: readonly string[],
  attested: (form: string) => boolean,
): Cell[] {
  const cells = (own: string[], regular: string, features: string): Cell[] => {
    // American spelling does not double the l of `travelled`.
    const both = attested(regular) || /[^aeiou][aeiou]l$/.test(lemma);
    const forms = new Set(own.length === 0 || both ? [...own, regular] : own);
    return [...forms].map((form) => [form, features]);
  };
  const third = irregular.filter((form) => form !== lemma && form.endsWith("s"));
  const gerund = irregular.filter((form) => form !== lemma && form.endsWith("ing"));
  const past = irregular.filter((form) => !third.includes(form) && !gerund.includes(form));
  return [
    [lemma, "tense=W|P"],
    ...cells(third, /[^aeiou]o$/.test(lemma) ? `${lemma}es` : withS(lemma), "s person=3 tense=P"),
    ...cells(past, withE(lemma, "ed"), "tense=J|K"),
    ...cells(gerund, withIng(lemma), "tense=G"),
  ];
}

export function adjectiveForms(
  lemma: string,
  irregular: readonly string[],
  attested: (form: string) => boolean,
): Cell[] {
  const regular = [withE(lemma, "er"), withE(lemma, "est")];
  const compared = new Set([...irregular, ...(regular.some(attested) ? regular : [])]);
  return [[lemma, ""], ...[...compared].map((form): Cell => [form, "+Comp"])];
}
