import { expect, test } from "vitest";
import { analyse, found, listGrammar } from "../grammar.fixture.ts";
import { describeTerm } from "./describe.ts";

function described(term) {
  const { terms } = listGrammar([term]);
  return describeTerm(terms.all()[0], terms);
}

test.each([
  ["risque chimique", "NAdj", "risque/Nc chimique/A", "risque"],
  ["haute tension", "AdjN", "haut/A tension/Nc", "tension"],
  ["traitement des eaux", "NPN", "traitement/Nc de/P le/Dd eau/Nc", "traitement"],
  ["valeur limite", "NN", "valeur/Nc limite/Nc", "valeur"],
  ["béton armé", "NAdj", "béton/Nc armé/A", "béton"],
  ["marquage CE", "NN", "marquage/Nc CE/Np", "marquage"],
  ["gaz à effet de serre", "NPN", "gaz/Nc à/P [effet/Nc de/P serre/Nc]", "gaz"],
  ["codes de calcul mécaniques", "NAdj", "[code/Nc de/P calcul/Nc] mécanique/A", "code"],
])("the structure of %s", (term, table, structure, head) => {
  expect(described(term)).toMatchObject({ table, structure, head });
});

test("a term without a structure is matched as it is written", () => {
  const term = "vive, la zorg!";
  expect(described(term).table).toBeUndefined();
  expect(found(listGrammar([term]), "Ils crient vive, la zorg!")).toEqual([term]);
});

test.each([
  ["centrale d'achat", "Les centrales d’achat.", "centrales d’achat"],
  ["fibre de verre", "De la ﬁbre de\u00a0verre.", "ﬁbre de\u00a0verre"],
  ["main d'oeuvre", "La main d’œuvre.", "main d’œuvre"],
  [
    "réseau électrique",
    "Le re\u0301seau\r\n e\u0301lectrique.",
    "re\u0301seau\r\n e\u0301lectrique",
  ],
  ["réseau électrique", "Le réseau\n\nélectrique.", undefined],
  ["réseau électrique", "RESEAUX ELECTRIQUES\n\nSuite.", "RESEAUX ELECTRIQUES"],
  ["réseau électrique", "Le réseau élec-\ntrique.", "réseau élec-\ntrique"],
  ["comité d'entreprise (CE)", "Le CE vote.", "CE"],
  ["aide régionale (UE)", "L'UE vote.", undefined],
  ["tâche urgente", "Une tache urgente.", undefined],
  ["zorglubation frobnique", "Deux zorglubations frobniques.", "zorglubations frobniques"],
])("%s in %j", (term, text, expected) => {
  expect(found(listGrammar([term]), text)).toEqual(expected ? [expected] : []);
});

test.each([
  ["compound", ["chef de sous-section", "chef de service"]],
  ["simple", ["chef de service", "chef de sous-section"]],
])("a compound word and a simple one share a template, made from the %s one", (_, terms) => {
  const grammar = listGrammar(terms);
  const [one, other] = grammar.terms.all().map(({ phrase }) => grammar.templates.of(phrase));
  expect(one).toBe(other);
  expect(found(grammar, "Le chef de cette sous section voit les chefs de ce service.")).toEqual([
    "chef de cette sous section",
    "chefs de ce service",
  ]);
});

test("verbs and function words do not pass as inserted adjectives", () => {
  const grammar = listGrammar(["perte de chaleur", "eau de mer"]);
  expect(
    found(grammar, "La perte est de chaleur. Une eau sur de mer. Une eau pure de mer."),
  ).toEqual(["eau pure de mer"]);
});

test("two metarules compose, and a match names both", () => {
  const { matches } = analyse(
    listGrammar(["perte de chaleur"]),
    "Une perte lente de cette chaleur.",
  );
  expect(matches).toMatchObject([{ via: ["NPN 1", "NPN 5"] }]);
});

test("a grammar's own columns vary listed terms, unless its table only shares a name", () => {
  const own = (column) =>
    listGrammar(["pompe électrique"], `NAdj (${column}) !x{N} !y{A} -> !x "=" !y;`);
  expect(found(own(20), "pompe = électrique")).toHaveLength(1);
  expect(found(own(1), "pompe = électrique")).toEqual([]);
});

test("a grammar adds to the word families, and takes from them", () => {
  const [terms, text] = [
    ["cycle du carbone", "cycle de la lune"],
    "Le cycle carbonique, le cycle nocturne.",
  ];
  expect(found(listGrammar(terms), text)).toEqual(["cycle carbonique"]);
  const edited = listGrammar(
    terms,
    "@related lune{N} nocturne{A}; @unrelated carbone{N} carbonique{A};",
  );
  expect(found(edited, text)).toEqual(["cycle nocturne"]);
});

test.each(["fast", "reference"])("the %s engine tells acronyms and codes apart", (engine) => {
  const grammar = listGrammar(["comité d'entreprise (CE)", "article L1111-1", "article L2222-1"]);
  const text =
    "Le CE lit ce texte. Ce sont les articles L3333-1 et l'article L2222-1. Un article L1111-1.";
  const { matches } = analyse(grammar, text, { engine });
  expect(matches.map(({ start, end, term }) => [text.slice(start, end), term])).toEqual([
    ["CE", "comité d'entreprise (CE)"],
    ["article L2222-1", "article L2222-1"],
    ["article L1111-1", "article L1111-1"],
  ]);
});
