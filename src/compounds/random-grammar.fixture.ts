import fc from "fast-check";

// Random grammars over a few words, chosen for their homographs, elisions and contractions.
const NOUNS = [
  "pompe",
  "eau",
  "gaz",
  "œil",
  "héros",
  "hôpital",
  "expert",
  "porte-fenêtre",
  "zorglotron",
];
const ADJECTIVES = ["électrique", "beau", "national", "gazeux", "expert", "réduit"];
export const WORDS =
  `pompe pompes eau eaux gaz yeux héros hôpitaux expert experts porte-fenêtre zorglotrons
  électrique électriques bel belle national nationaux gazeux réduite de d' du des à au le la les l' et très REP ,`.split(
    /\s+/,
  );

const pick = (...values) => fc.constantFrom(...values);
const gender = pick("v", "v", "v", "v", "m", "f");
const number = pick("v", "v", "v", "s", "p");

/** A block for the term at `index` of a concatenation of `size`. */
function block(category, index, size) {
  const others = Array.from({ length: size }, (_, i) => i + 1).filter((other) => other !== index);
  const agreement = pick("", ...others.map((other) => `a${other}`));
  const differing = pick("", "", "", ...others.slice(0, 1).map((other) => `d${other}`));
  const form = pick("v", "v", "v", "v", "v", "n", "m");
  return fc
    .tuple(agreement, differing, gender, number, form)
    .map(([a, d, g, n, f]) => `{${category}, ${d || a} ${g}, ${a} ${n}, ${f}}`);
}

function term(index, size, callable, nested = false) {
  const word = (lemmas, category) =>
    fc.tuple(pick(...lemmas), block(category, index, size)).map((parts) => parts.join(""));
  const inner = () => term(index, size, callable, true);
  return fc.oneof(
    { weight: 4, arbitrary: word(NOUNS, "N") },
    { weight: 3, arbitrary: word(ADJECTIVES, "A") },
    { weight: 2, arbitrary: word(["LE"], "Dd") },
    { weight: 3, arbitrary: pick("DE", "à", "et", "du", '"très"') },
    word(["<>"], "A"),
    word(["<>"], "N"),
    ...(callable.length > 0
      ? [
          {
            weight: 3,
            arbitrary: word(
              callable.map((name) => `<${name}>`),
              "v",
            ),
          },
        ]
      : []),
    ...(nested
      ? []
      : [
          fc.tuple(inner(), inner()).map(([a, b]) => `({!, !, !, !} ${a} + ${b})`),
          fc
            .tuple(inner(), inner(), pick("", "*0..2"))
            .map(([a, b, count]) => `({N, f} ${a} + ${b})${count}`),
          fc.tuple(inner(), pick("?", "*1..2")).map((parts) => parts.join("")),
        ]),
  );
}

const METARULES = `
T (1) !x -> !x "très";
T (2) !x -> {!1, !1, !1} !x DE $1;
U (1) !x !y -> !y !x;
U (2) !x !y -> !x beau{A, a1, a1} !y;
U (3) !x !y -> !x et !y{v, v, p};
`;

export function randomRule(name, callable) {
  return fc.integer({ min: 1, max: 3 }).chain((size) => {
    const terms = Array.from({ length: size }, (_, i) => term(i + 1, size, callable));
    const head = fc.integer({ min: 1, max: size }).map((i) => `{!${i}, !${i}, !${i}}`);
    const elision = fc.subarray([1, 2, 3].slice(0, size)).map((kept) => kept.join("-"));
    const row = pick(
      "",
      "T +1",
      "T ?1 +2(eau{N})",
      ...(size === 2 ? ["U +1", "U +2 ?3", "U +1 -2 +3"] : []),
    );
    return fc
      .tuple(head, fc.tuple(...terms), pick("", "", "REP"), elision, row)
      .map(
        ([h, body, short, kept, cells]) =>
          `<${name}> -> ${h} ${body.join(" ")} [(${short}) (${kept}) (${cells})];`,
      );
  });
}

/** Three rules, each of which may call those before it. */
export const randomRules = fc.tuple(
  randomRule("a", []),
  randomRule("b", ["a"]),
  randomRule("c", ["a"]),
);

export function sourceOf(rules) {
  return rules.join("\n") + METARULES;
}

export const randomText = fc
  .array(pick(...WORDS, "."), { minLength: 5, maxLength: 40 })
  .map((words) => words.join(" "));
