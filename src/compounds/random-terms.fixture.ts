import fc from "fast-check";

// Random term lists, and texts that vary them, over words chosen for their homographs and relatives.
const pick = (words) => fc.constantFrom(...words.split(" "));
const noun = pick("pompe eau énergie expert évaluation porte-fenêtre zorglotron CE");
const adjective = pick("électrique énergétique national expert réduit haute");
const link = pick("de de à du des et");
const joined = (...parts) => fc.tuple(...parts).map((words) => words.join(" "));

export const randomTerm = fc.oneof(
  joined(noun, adjective),
  joined(noun, link, noun),
  joined(adjective, noun),
  joined(noun, noun),
  joined(noun, link, noun, adjective),
  joined(noun, adjective, link, noun),
  joined(noun, fc.constant("non"), adjective),
  fc.constant("pompe à eau (PE)"),
);

const filler = pick(
  "électrique nationaux réduite experts très et ou , de la les cette est évaluer du pompes PE « ainsi que ; qui",
);

/** The terms in turn, with words put in, taken out, made plural or respelt. */
export function textVarying(terms) {
  const change = fc.oneof(
    { weight: 6, arbitrary: fc.constant((word) => word) },
    {
      weight: 3,
      arbitrary: fc
        .array(filler, { minLength: 1, maxLength: 2 })
        .map((more) => (word) => `${word} ${more.join(" ")}`),
    },
    fc.constant((word) => (word.length > 3 ? `${word.replace("-", " ")}s` : "")),
  );
  const words = [...terms, ...terms].flatMap((term) => [...term.split(" "), "."]);
  return fc
    .tuple(...words.map(() => change))
    .map((changes) => words.map((word, i) => changes[i](word)).join(" "));
}

export const randomList = fc
  .array(randomTerm, { minLength: 2, maxLength: 4 })
  .chain((terms) => fc.tuple(fc.constant(terms), textVarying(terms)));

/** A few hundred terms over the same few words, and a text that varies some of them. */
export const longList = fc
  .array(randomTerm, { minLength: 250, maxLength: 350, size: "max" })
  .chain((terms) => fc.tuple(fc.constant(terms), textVarying(terms.slice(0, 30))));
