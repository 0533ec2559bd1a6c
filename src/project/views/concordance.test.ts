import { expect, test } from "vitest";
import { edit, newSession, sessionOn } from "../session.fixture.ts";
import { concordance, exportConcordance, facetValues } from "./concordance.ts";

const ALL = {
  source: "matches",
  search: "",
  filters: {},
  policy: "all",
  sort: "position",
  collapsed: false,
  toggled: [],
};
const lines = async ({ scene }, query) =>
  (await concordance(scene, { ...ALL, ...query }, 0, 100)).lines;

test("contexts sort nearest word first, in French order", async () => {
  const session = await sessionOn(
    "<a> -> pression;",
    "sa haute pression zéro, une faible pression élevée, son éventuelle pression forte",
  );
  expect(
    (await lines(session, { sort: "left" })).map(({ left }) => left.trim().split(" ").at(-1)),
  ).toEqual(["éventuelle", "faible", "haute"]);
  expect(
    (await lines(session, { sort: "right" })).map(({ right }) => right.split(/[ ,]/)[1]),
  ).toEqual(["élevée", "forte", "zéro"]);
});

test("groups and filters by feature, and exports every filtered row", async () => {
  const session = await sessionOn(
    "<a> -> {N, !1, !1} eau chaud{A};",
    `eau chaude. ${"eaux chaudes. ".repeat(300)}`,
  );
  expect(await lines(session, { group: "number", collapsed: true })).toMatchObject([
    { value: "plural", count: 300 },
    { value: "singular", count: 1 },
  ]);
  const parts = await exportConcordance(
    session.scene,
    { ...ALL, filters: { number: "plural" } },
    "jsonl",
  );
  const rows = parts.filter(Boolean).map((line) => JSON.parse(line));
  expect(rows).toHaveLength(300);
  expect(rows[0]).toMatchObject({
    document: "a.txt",
    start: 12,
    text: "eaux chaudes",
    term: "a",
    via: [],
    gender: "f",
    number: "p",
  });
});

test("gains and losses span a burst of keystrokes, or all edits since a pin", async () => {
  const session = await sessionOn("<a> -> eau;", "eau gaz air");
  const changes = async () =>
    (await lines(session, { source: "changes" })).map(({ change, text }) => `${change} ${text}`);
  expect(await changes()).toEqual([]);
  for (const source of ["<a> -> air;", "<a> -> ;", "<a> -> gaz;"])
    await edit(session, source, undefined, { burst: -1 });
  expect(await changes()).toEqual(["lost eau", "gained gaz"]);
  await edit(session, "<a> -> gaz + air;");
  expect(await changes()).toEqual(["gained air"]);
  session.pin(true);
  await edit(session, "<a> -> air;");
  await edit(session, "<a> -> air + eau;");
  expect(await changes()).toEqual(["gained eau", "lost gaz"]);
});

test("the filters count as many matches as their groups hold", async () => {
  const session = newSession();
  const text =
    "Un risque chimique, un produit chimique, des risques chimiques, des risques très graves et chimiques. Une eau très pure, une eau pure. Un glorbe chimique.";
  await edit(
    session,
    [{ path: "a.terms", text: "risque chimique\nproduit chimique\neau pure\nglorbe chimique" }],
    [
      { name: "a.txt", text },
      { name: "b.txt", text: text.slice(0, 40) },
    ],
  );
  for (const facet of ["kind", "metarule", "gender", "number", "document"]) {
    const groups = await lines(session, { group: facet, collapsed: true });
    expect(groups.length).toBeGreaterThan(1);
    expect(facetValues(session.scene, [facet])).toEqual(
      groups.map(({ value, note, count }) => ({ facet, value, note, count })),
    );
  }
});
