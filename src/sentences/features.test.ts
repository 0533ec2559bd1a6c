// The numbered tests are examples of Le Roux (2007).
import { expect, test } from "vitest";
import { combine, interpolant } from "./cases.ts";
import { namesOf } from "./description.ts";
import { Graph, Layout } from "./graph.ts";
import { SIGNS, sum } from "./polarity.ts";
import { xmg } from "./sentences.fixture.ts";
import { descriptionsOf } from "./xmg/describe.ts";

test("T1: the sum of polarities", () => {
  const all = [1, 2, 3, 4, 5, 6];
  expect(all.map((a) => all.map((b) => SIGNS[sum(a, b)]).join(""))).toEqual([
    "⊥↔→→⊥⊥",
    "↔⊥←←⊥⊥",
    "→←==↔⊥",
    "→←=≈↔⊥",
    "⊥⊥↔↔⊥⊥",
    "⊥⊥⊥⊥⊥⊥",
  ]);
  for (const a of all)
    for (const b of all) for (const c of all) expect(sum(sum(a, b), c)).toBe(sum(a, sum(c, b)));
});

function nodesWith(...structures) {
  const { metagrammar, features } = xmg(
    `class A declare ?N { <syn>{ ${structures.map((each) => `node N [${each}]`).join(" | ")} } }`,
  );
  const selection = descriptionsOf(metagrammar, features, metagrammar.classes.get("A")).map(
    (description) => ({ description, values: description.values }),
  );
  const graph = new Graph(new Layout(selection, features.length));
  const show = (node) =>
    features
      .flatMap((feature, i) =>
        graph.polarityOf(node, i)
          ? [
              feature.name +
                SIGNS[graph.polarityOf(node, i)] +
                namesOf(feature, graph.maskOf(graph.variableOf(node, i))).join("|"),
            ]
          : [],
      )
      .join(" ");
  return { graph, show };
}

test("T2: identified variables keep their shared values", () => {
  const { graph, show } = nodesWith(
    "cat = @{np, n}",
    "cat = @{np, s}",
    "cat = @{np, n}",
    "cat = s",
  );
  expect(graph.merge(0, 1)).toBe(true);
  expect([show(0), show(2)]).toEqual(["cat=np", "cat=np|n"]);
  expect(graph.merge(0, 3)).toBe(false);
});

test.each([
  [0, 1, 2],
  [1, 2, 0],
  [2, 0, 1],
])("T3: superposition of %i, %i and %i", (a, b, c) => {
  const { graph, show } = nodesWith(
    "cat =- @{np, s}, funct =+ subj, nb = pl",
    "cat =+ np, funct =- ?, nb = pl",
    "cat =~ @{np, s}, funct = @{subj, obj}",
  );
  expect(graph.merge(a, b) && graph.merge(b, c)).toBe(true);
  expect(show(0)).toBe("cat↔np funct↔subj nb=pl");
  const classOf = (variable) => {
    const copy = graph.copy();
    copy.narrow(variable - 1, 0);
    return [1, 2, 3, 4, 5, 6, 7, 8].filter((each) => copy.maskOf(each - 1) === 0);
  };
  expect([1, 2, 3].map(classOf)).toEqual([
    [1, 4, 7],
    [2, 5, 8],
    [3, 6],
  ]);
});

const [nom, acc, gen] = [[1], [2], [4]];
const [both, either] = [combine("&", acc, gen), combine("|", acc, gen)];

test.each([
  [both, both, both],
  [combine("&", nom, acc), both, undefined],
  [either, either, either],
  [acc, either, acc],
  [either, both, undefined],
  [combine("&", nom, acc), either, acc],
])("T7: the offer %j and the need %j give %j", (offer, need, result) => {
  expect(interpolant(offer, need)).toEqual(result);
});
