// T9 and T10 are examples of Le Roux (2007). Their nodes are named by word and address, as in its table 8.1.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { faultsOf } from "../checker.ts";
import { Graph } from "../graph.ts";
import { PARSERS, STRATEGIES } from "../options.ts";
import { brackets, outputOf } from "../output.ts";
import { folded, parse, project, xmg } from "../sentences.fixture.ts";
import { settle } from "../settle.ts";
import { meaningOf } from "../meaning.ts";

const word = (form, nodes, anchor, syn) =>
  `class C${nodes.split(" ")[0]} declare ${nodes
    .split(" ")
    .map((each) => `?N${each}`)
    .join(" ")} {
    Word[N${anchor.slice(0, -1)}, N${anchor}, "${form}"]; <syn>{ ${syn.replace(/\b\d+/g, "N$&")} } } value C${nodes.split(" ")[0]}\n`;
const PHRASE = "[cat =+ np, funct =- ?]";

const THESIS = xmg(
  word("jean", "1 11", "11", `node 1 ${PHRASE}; node 11 [cat = n]`) +
    word(
      "que",
      "2 21 22 221 222 223 224 2241",
      "221",
      `node 2 [cat =~ np]; node 21 [cat =~ n]; node 22 [cat =- s]; node 222 [cat =~ np]; node 223 [cat =~ v];
      node 224 [cat =~ s]; node 2241 ${PHRASE} (mark = empty); 2 -> 21; 2 -> 22; 21 >> 22; 22 -> 222; 22 -> 223; 221 >> 222 >> 223; 22 ->* 224 [cat = s]; 224 -> 2241`,
    ) +
    word("marie", "3 31", "31", `node 3 ${PHRASE}`) +
    word(
      "semble",
      "4 41 42 421 43",
      "421",
      `node 4 [cat =+ s]; node 41 [cat =- np, funct =+ subj]; node 42 [cat = v]; node 43 [cat =- s, funct =+ comp];
      4 -> 41; 4 -> 42; 4 -> 43; 41 >> 42 >> 43`,
    ) +
    word(
      "aimer",
      "5 51 52 521 53",
      "521",
      `node 5 [cat =+ s, funct =- ?]; node 51 (mark = empty); node 52 [cat = v]; node 53 [cat =- np, funct =+ obj];
      5 -> 51; 5 -> 52; 5 -> 53; 51 >> 52 >> 53`,
    ) +
    word(
      "dort",
      "6 61 62 621",
      "621",
      "node 6 [cat =+ s]; node 61 [cat =- np, funct =+ subj]; node 62 [cat = v]; 6 -> 61; 6 -> 62; 61 >> 62",
    ) +
    word(".", "7 71", "71", "node 7 [cat =- s]; node 71 (mark = rightmost)") +
    word(
      "en",
      "8 81 811 82",
      "811",
      `node 8 [cat =~ s]; node 81 [cat =~ v]; node 82 ${PHRASE} (mark = empty); 8 -> 81; 8 -> 82; 81 >> 82`,
    ) +
    word(
      "prend",
      "9 91 92 921 93",
      "921",
      `node 9 [cat =+ s]; node 91 [cat =- np, funct =+ subj]; node 92 [cat = v]; node 93 [cat =- np, funct =+ obj];
      9 -> 91; 9 -> 92; 9 -> 93; 91 >> 92 >> 93`,
    ),
);
const RELATIVE = "Jean que Marie semble aimer dort.";
const french = project("sentences");

describe.each(PARSERS)("%s", (parser) => {
  test("T9: 28 nodes fold into 17", () => {
    const { models } = parse(THESIS, RELATIVE, { parser });
    expect(models.map(folded)).toEqual([
      "{6,7}({1,2,61}({11,21} {22,4}({221} {222,3,41}({31}) {223,42}({421}) {224,43,5}({51} {52}({521}) {2241,53}))) {62}({621}) {71})",
    ]);
    expect(folded(models[0]).match(/\d+/g)).toHaveLength(28);
    expect(folded(models[0]).match(/{/g)).toHaveLength(17);
  });

  test("the French grammar gives the same tree", () => {
    const [model, ...others] = parse(french, RELATIVE, { parser }).models;
    expect(brackets(outputOf(model, french.features))).toBe(
      "(s (np Jean (s que (np Marie) (v semble) (s (np) (v aimer) (np)))) (v dort) .)",
    );
    expect([folded(model).match(/{/g).length, others.length]).toEqual([17, 0]);
  });

  test("T10: en supplies an empty object", () => {
    expect(parse(THESIS, "Jean en prend.", { parser }).models.map(folded)).toEqual([
      "{7,8,9}({1,91}({11}) {81,92}({811} {921}) {82,93} {71})",
    ]);
  });
});

test("T9: the features that wait, and the merges that follow from others", () => {
  const { layout } = parse(THESIS, RELATIVE).models[0].graph;
  const graph = new Graph(layout);
  const node = (name) => layout.nodes.findIndex((each) => each.name === `N${name}`);
  const waiting = (words, ...pair) => (
    expect(pair.length === 0 || (graph.merge(...pair.map(node)) && settle(graph))).toBe(true),
    graph.countActive(layout.firsts[words + 1])
  );
  expect([waiting(4), waiting(4, 3, 41), waiting(5), waiting(5, 2241, 53), waiting(7)]).toEqual([
    12, 8, 12, 8, 12,
  ]);
  expect(graph.find(node(224))).toBe(graph.find(node(5)));
  for (const pair of [
    [5, 43],
    [22, 4],
    [1, 61],
  ])
    waiting(7, ...pair);
  expect(waiting(7, 6, 7)).toBe(0);
  expect(graph.merged().filter((each) => each > 0 && graph.parentOf(each) < 0)).toHaveLength(2);
});

test("a bound that is too low is told apart from a wrong sentence", () => {
  expect(parse(THESIS, RELATIVE, { bound: 8 }).models).toHaveLength(1);
  expect(parse(THESIS, RELATIVE, { bound: 3 })).toMatchObject({
    status: "limit",
    causes: [expect.stringContaining("bound of 3")],
  });
  expect(parse(THESIS, "Jean dort Marie.", { bound: 3 }).status).toBe("rejected");
  expect(parse(french, RELATIVE, { steps: 2 })).toMatchObject({
    status: "limit",
    causes: [expect.stringContaining("2 steps")],
  });
});

test.each([
  ["Jean accompagne.", "nothing supplies the object of “accompagne”"],
  ["Jean dort Marie.", "nothing takes the noun phrase “Marie”"],
  [
    "Jean et Marie dort.",
    "“Jean et Marie” cannot be the subject of “dort”: its number is p, not s",
  ],
  ["Une robe vert tombe.", "“vert” cannot modify “robe”: its gender is m, not f"],
  ["Jean dort ^.", "no description takes the word “^”"],
  ["Jean la aime.", "every choice of descriptions has a forbidden pattern that ends at “la aime”"],
  [
    "Il pleut le chat dort Marie chante.",
    "these parts do not join: “Il pleut”, “le chat dort”, “Marie chante”",
  ],
])("%s is rejected because %s", (text, cause) => {
  expect(parse(french, text).causes[0]).toBe(cause);
});

test.each([
  [
    "Le chat de Marie dort dans le jardin.",
    "(s (np Le (n chat (pp de (np Marie)))) (v dort) (pp dans (np le (n jardin))) .)",
  ],
  [
    "Il la voit au cours de la nuit.",
    "(s (np Il) (v la voit) (np) (pp au cours de (np la (n nuit))) .)",
  ],
])("the first tree of %s is the one of least cost", (text, tree) => {
  expect(brackets(outputOf(parse(french, text).models[0], french.features))).toBe(tree);
});

test.each([
  [
    "Paul veut lire ce livre.",
    "Paul(x1) vouloir(x2) subj(x2, x1) comp(x2, x3) lire(x3) subj(x3, x1) obj(x3, x4) ce(x4) livre(x4)",
  ],
  ["Le mur a été détruit.", "le(x1) mur(x1) détruire(x2) obj(x2, x1)"],
  [
    RELATIVE,
    "Jean(x1) Marie(x2) sembler(x3) subj(x3, x2) comp(x3, x4) aimer(x4) subj(x4, x2) obj(x4, x1) dormir(x5) subj(x5, x1)",
  ],
])("%s has its meaning composed", (text, meaning) => {
  expect(meaningOf(parse(french, text).models[0]).join(" ")).toBe(meaning);
});

test("the checker refuses a tree that was tampered with", () => {
  const [{ selection, tree }] = parse(THESIS, "Jean en prend.").models;
  const [subject, verb, object, stop] = tree.children;
  const faults = (children) => faultsOf(selection, { ...tree, children });
  expect(faults(tree.children)).toEqual([]);
  expect(faults([verb, subject, object, stop])).toEqual([
    "the anchors do not spell the sentence",
    "sisters are out of order",
  ]);
  expect(faults([subject, verb, stop, object])).toContain("a rightmost node is not");
  expect(
    faults([
      subject,
      verb,
      ...object.members.map((member) => ({ members: [member], children: [] })),
      stop,
    ]),
  ).toContain("a feature is not saturated");
  expect(faults([subject, verb, stop])).toEqual(["nodes and images do not correspond"]);
});

/** Both parsers, every filter and a generous bound give the same trees, which the checker accepts. */
function agree(grammar, text) {
  const trees = (options) => {
    const { models, causes } = parse(grammar, text, { ...options, explained: false, steps: 5000 });
    for (const { selection, tree } of models) expect(faultsOf(selection, tree)).toEqual([]);
    const keys = models.map(
      ({ selection, graph }) =>
        `${selection.map(({ id }) => id)} ${graph.layout.nodes.map((_, node) => graph.find(node))}`,
    );
    fc.pre(!causes.some((cause) => /limit|first 50/.test(cause)));
    return keys.sort();
  };
  const expected = trees({ filters: false });
  for (const options of [
    { parser: "earley" },
    { bound: 30 },
    ...STRATEGIES.map((strategy) => ({ strategy })),
  ])
    expect(trees(options), JSON.stringify(options)).toEqual(expected);
  return expected.length > 0;
}

test("on random grammars, the parsers agree and no filter loses a parse", () => {
  const feature = fc.tuple(
    fc.constantFrom("=", "=+", "=-", "=+", "=-", "=~"),
    fc.constantFrom("s", "s", "np", "@{s, np}", "X"),
  );
  const node = fc.record({
    feature: fc.option(feature, { freq: 3 }),
    upper: fc.nat(5),
    relation: fc.constantFrom("->", "->", "->", "->*", "->+"),
    path: fc.constantFrom("", "[cat = s]"),
    mark: fc.constantFrom("", "", "", "", "empty", "full", "closed", "leftmost", "rightmost"),
    order: fc.constantFrom("", ">>", ">>+", "<<"),
  });
  const description = fc
    .array(node, { minLength: 1, maxLength: 3 })
    .map((nodes) =>
      nodes
        .flatMap(({ feature: own, upper, relation, path, mark, order }, i) => [
          `node N${i} ${own ? `[cat ${own.join(" ")}]` : ""} ${mark && `(mark = ${mark})`}`,
          ...(i > 0 ? [`N${upper % i} ${relation} N${i} ${relation === "->" ? "" : path}`] : []),
          ...(i > 0 && upper % i === 0 && relation === "->" && order
            ? [order === "<<" ? `W >>+ N${i}` : `N${i} ${order} W`]
            : []),
        ])
        .join("; "),
    );
  let parsed = 0;
  fc.assert(
    fc.property(
      fc.array(description, { minLength: 4, maxLength: 6 }),
      fc.array(fc.constantFrom("a", "b"), { minLength: 2, maxLength: 3 }),
      (descriptions, words) => {
        const classes = descriptions.map(
          (syn, i) =>
            `class C${i} declare ?N0 ?N1 ?N2 ?W ?X { Word[N0, W, "${"ab"[i % 2]}"]; <syn>{ ${syn} } } value C${i}`,
        );
        parsed += agree(xmg(classes.join("\n")), words.join(" "));
      },
    ),
    { seed: 2007, numRuns: 400 },
  );
  expect(parsed).toBeGreaterThan(50);
});

test("and so on short French sentences, with coordination", () => {
  const slots = [
    ["Jean", "il", "Jean et Anne"],
    ["dort", "aime", "la voit", "vient et voit", "mangent"],
    ["", "Anne", "Anne et Luc", "ici et là"],
  ];
  let parsed = 0;
  fc.assert(
    fc.property(
      fc
        .tuple(...slots.map((each) => fc.constantFrom(...each)))
        .filter((parts) => parts.join(" ").split(" ").length < 7),
      (parts) => void (parsed += agree(french, parts.join(" "))),
    ),
    { seed: 2007, numRuns: 25 },
  );
  expect(parsed).toBeGreaterThan(5);
});
