// The tables are those of Constant (2003). Its templates are lost, and are rebuilt from its prose.
import { expect, test } from "vitest";
import { found } from "../../compounds/grammar.fixture.ts";
import { writeEntry } from "../delaf.ts";
import { faultsOf, graphsOf, locate } from "../graphs.fixture.ts";
import { grf } from "../grf.fixture.ts";
import { liveBoxes, readGrf } from "../grf.ts";
import { expandGraph } from "./expand.ts";
import { readTable } from "./table.ts";

const live = (boxes) =>
  [...liveBoxes(boxes)]
    .filter((box) => box > 1)
    .sort((a, b) => a - b)
    .map((box) => boxes[box].text);

function expanded(template, row) {
  const text = `${row.replace(/[^,]+/g, "x")}\n${row}`.replaceAll(",", "\t");
  return live(
    expandGraph(
      readGrf("a.grf", grf(template)).boxes,
      readTable({ path: "a.table", text }).rows[0],
    ),
  );
}

test("table 2 gives 17 graphs, and that of speeds has one box", () => {
  const classes =
    `longueur++ masse++ temperature+- force+- population-- energie+- intensite-elec+- informatique+- temps++
    tension+- monnaie++ vitesse-- surface++ volume+- densite-pop-- frequence+- angle+-`.split(
      /\s+/,
    );
  const rows = classes.map((each) => {
    const name = each.slice(0, -2);
    return `GNmesure-${name},:Nmesure-${name},${each.at(-2) === "+" ? ":Abr" : "-"},${each.at(-1) === "+" ? ":Precis" : "-"}`;
  });
  const { graphs } = graphsOf({
    ...Object.fromEntries(classes.map((each) => [`Nmesure-${each.slice(0, -2)}`, "u"])),
    Abr: "v",
    Precis: "w",
    T: "@B | @C | @D",
    "t.table": `nom,unité,abrégée,précis\n${rows.join("\n")}`,
    "a.graphs": "@expand t with T as All named A;",
  });
  expect([...graphs.values()].filter(({ row }) => row)).toHaveLength(17);
  expect(live(graphs.get("GNmesure-vitesse").boxes)).toEqual([":Nmesure-vitesse"]);
  expect(live(graphs.get("GNmesure-masse").boxes)).toEqual([":Nmesure-masse", ":Abr", ":Precis"]);
});

test("a plus is empty, a minus removes its box, and a word is spliced in", () => {
  expect(expanded("@B > à | @C > dans | @D > en | @E | <@F.N:s>", "4,+,+,-,-,île")).toEqual([
    "<E>",
    "à",
    "<E>",
    "dans",
    "<île.N:s>",
  ]);
  const largeur = `${"x,".repeat(3)}largeur,${"x,".repeat(7)}+,${"x,".repeat(8)}-`;
  expect(expanded("@D | @L | @U", largeur)).toEqual(["largeur", "<E>"]);
  expect(expanded("!@A > a | !@B > b | !@C | @3/@%", "+,-,c")).toEqual(["<E>", "b", "c", "c/1"]);
});

const ISLANDS = "NNpr-ile,!@B,@B,@D,@E,-,@F,@G,@H,-,-,-,-,+,@I,@J,@L,@M,+,@K,@N,-,@O,-";

test("a meta-table gives a template, in one pass", () => {
  expect(expanded("@I | @L | @N | !@B", ISLANDS)).toEqual(["@H", "<E>", "@B"]);
});

test("and that template gives the forms of Bornéo", () => {
  const sources = {
    "meta.table": `${ISLANDS}\n${ISLANDS}`,
    "NNpr-ile.table": `${"x,".repeat(14)}x\n35,-,17,île,+,de,-,Bornéo,+,-,-,-,-,<E>,+`,
    T: "@B > l' > <@D.N:s> > @O > de > @I | @C > les > <@D.N:p> > @O > de > @I | @B > l' > <@D.N:s> > @P > @I | @W > @U > @I",
    "a.graphs": "@meta meta with T as Lieux;",
  };
  expect(locate(sources, "l'île de Bornéo, l'île Bornéo, les îles de Bornéo")).toEqual([
    "l'île de Bornéo",
    "Bornéo",
    "Bornéo",
  ]);
});

const LINKED = {
  "noms.table":
    "n,classe,Nc,Prép,Det,Npr,PDN,PN,N\n1,1,département,de,le,Nord,+,-,-\n9,2,mer,-,la,Méditerranée,-,-,+",
  "classes.table": "n,à,dans,en,E,Nc\n1,-,+,-,-,département\n2,+,+,+,-,mer",
  Lieu: ["@2:2 > à > le+la", "@2:3 > dans > le+la", "@2:4 > en", "@2:5"]
    .flatMap((start) =>
      ["@1:7 > @1:4 > @1:5", "@1:8 > @1:4", "@1:9"].map(
        (middle) => `${start} > @1:3 > ${middle} > @1:6`,
      ),
    )
    .join(" | "),
  "a.graphs": "@link noms B -> classes A; @expand noms with Lieu as Lieux;",
};

test("linked tables", () => {
  expect(live(graphsOf(LINKED).graphs.get("Lieux_1").boxes)).toEqual([
    "<E>",
    "dans",
    "le+la",
    "département",
    "<E>",
    "de",
    "le",
    "Nord",
  ]);
  const good = [
    "dans le département de le Nord",
    "dans le département du Nord",
    "en mer Méditerranée",
  ];
  const bad = ["en département de le Nord", "dans le département Nord", "en mer de Méditerranée"];
  expect(locate(LINKED, [...good, ...bad].join(", "))).toEqual(good);
});

test("dangling keys, duplicate keys and ambiguous variables are located", () => {
  expect(faultsOf({ ...LINKED, "classes.table": "n,à,dans,en,E\n1,-,+,-,-" })).toContain(
    "error noms.table [2] no row of classes has the key 2",
  );
  expect(faultsOf({ ...LINKED, "classes.table": "n,à,dans,en,E\n1\n2\n1" })).toContain(
    "error classes.table [1] row 1 has the key 1 too",
  );
  const twice = {
    "a.table": "from,to\n1,2",
    "b.table": "n,name\n1,Paris\n2,Lyon",
    "a.graphs": "@link a A -> b A; @link a B -> b A; @expand a with T as Trips;",
  };
  expect(faultsOf({ ...twice, T: "@2:B" })[0]).toMatch(/^error T.grf \[@2:B\] .*several rows of b/);
  expect(locate({ ...twice, T: "@2:1:B > - > @2:2:B" }, "Lyon-Paris, Paris-Lyon")).toEqual([
    "Paris-Lyon",
  ]);
});

test("rows become entries with their columns as features", () => {
  const sources = {
    "v.table": "nom,ville\nTours,+\nLoire,-",
    "a.graphs": "@entries v A as N+Top;",
    G: "<N+Top+ville>",
  };
  expect(graphsOf(sources).settings.entries.map(writeEntry)).toEqual([
    "Tours,.N+Top+ville",
    "Loire,.N+Top",
  ]);
  expect(locate(sources, "Tours sur la Loire")).toEqual(["Tours"]);
});

test("a template may be made of term rules", () => {
  const { terms } = graphsOf({
    "p.table": "nom,pompe\neau,+\nfeu,-",
    "T.template":
      "<pompe à @A> -> {N} pompe{N} à{P} @A{N} @B;\n<seau à @A> -> {N} seau{N} à{P} @A{N};",
    "a.graphs": "@expand p with T as Outils;",
  });
  expect(found(terms, "pompes à eau, pompe à feu, seau à feu")).toEqual([
    "pompes à eau",
    "seau à feu",
  ]);
});
