import { strFromU8, strToU8 } from "fflate";
import { expect, test } from "vitest";
import { exportTermbase } from "./export.ts";
import { placeFinder, readKept } from "./read.ts";
import { JSON_LD, MULTITERM, ODS, ods, read, select, TBX } from "./samples.fixture.ts";
import { readWorkbook } from "./workbook.ts";

const FRENCH = new Set("pompe chaleur perte vanne arrêt thermique".split(" "));
const isWord = (word) => FRENCH.has(word);
const terms = async (name, source, wish?) =>
  (await select(name, source, { isWord, ...wish })).concepts.map((concept) =>
    concept.terms.map(({ text, status }) => (status ? `${text} (${status})` : text)).join(" | "),
  );

const IATE = `E_ID|E_DOMAINS|L_CODE|T_TERM|T_RELIABILITY|T_EVALUATION
1|energy;building|en|heat pump|Reliable|
1|energy;building|fr|"PAC" <i>air</i>|Reliable|Deprecated
1|energy;building|fr|pompe à chaleur|Very reliable|Preferred
2|energy|en|valve|Reliable|
`;

test.each([
  ["a.csv", IATE, ['pompe à chaleur (preferred) | "PAC" air (deprecated)']],
  ["a.txt", "langue;terme\nAnglais;valve\nFrançais (Canada);vanne\n", ["vanne"]],
  ["a.csv", "1,eng,valve\n1,fra,vanne\n", ["vanne"]],
  [
    "a.csv",
    "English,French_Canada,Term_Info,French,Term_Info\nv,vanne,CasePermissive,valve,NonTerm\n",
    ["vanne | valve (deprecated)"],
  ],
  [
    "a.csv",
    "fr,statut,fr,statut\nvanne,admis,robinet,privilégié\n",
    ["robinet (preferred) | vanne (admitted)"],
  ],
  ["a.csv", "anglais (Royaume-Uni),français (Côte d’Ivoire)\nvalve,vanne\n", ["vanne"]],
  ["a.csv", "Spanish (Latin America),Canadian French\nválvula,vanne\n", ["vanne"]],
  ["a.csv", "NLD,fre\nklep,vanne\n", ["vanne"]],
  ["a.csv", "vie\nmort\n", ["vie", "mort"]],
  ["a.csv", "Source,Target\nvanne d'arrêt,stop valve\n", ["vanne d'arrêt"]],
  ["a.csv", "terme source;terme cible\nstop valve;vanne d'arrêt\n", ["vanne d'arrêt"]],
  [
    "a.csv",
    "anglais,synonymes,terme\nheat pump,pompe thermique,pompe\n",
    ["pompe | pompe thermique"],
  ],
  ["a.csv", "terme,anglais,synonymes\npompe,heat pump,thermal pump\n", ["pompe"]],
  [
    "a.utf8",
    "# A glossary\nheat loss\tperte de chaleur\nlonely\nvalve\tvanne\tà voir\n",
    ["perte de chaleur", "vanne"],
  ],
  ["a.txt", "heat loss,perte de chaleur\nvalve,vanne\n", ["perte de chaleur", "vanne"]],
  ["a.txt", "carcinoma, renal cell\ncancer, lung\n", ["carcinoma, renal cell", "cancer, lung"]],
  ["a.md", "| en | fr |\n| --- | --- |\n| valve | vanne |\n", ["vanne"]],
  ["a.tsv", 'fr\tnote\n"tube de 5"" fileté"\tx\n', ['tube de 5" fileté']],
  ["a.tsv", 'fr\tnote\n"bas" de laine\tx\n', ['"bas" de laine']],
  ["a.csv", "fr\nbalise <b>\n", ["balise <b>"]],
  ["a.xml", MULTITERM, ["pompe à chaleur | thermopompe (deprecated)"]],
  ["a.json", JSON_LD, ["pompe (preferred) | PAC (admitted)"]],
  ["a.ods", ODS, ["pompe à chaleur"]],
])("%s %# gives its French terms", async (name, source, expected) => {
  expect(await terms(name, source)).toEqual(expected);
  const { kept, concepts } = await select(name, source, { isWord });
  if (kept) expect((await readKept(kept)).concepts).toEqual(concepts);
});

test("labels with no language are taken, unless their words are of another", async () => {
  const turtle = (label) =>
    `@prefix s: <http://www.w3.org/2004/02/skos/core#> . <a> s:prefLabel "pompe"@fr . <b> s:prefLabel "${label}" .`;
  expect(await select("a.ttl", turtle("vanne"), { isWord })).toMatchObject({
    concepts: { length: 2 },
    warnings: ['labels with no language were taken: "vanne"'],
  });
  expect(await select("a.ttl", turtle("valve"), { isWord })).toMatchObject({
    concepts: { length: 1 },
    warnings: [expect.stringContaining("left out")],
  });
});

test.each([
  ["pompe\tPAC; thermopompe", true],
  ["pompe\tPAC, thermopompe", true],
  ["vanne / robinet\t", true],
  ["travail, droit du\tmanageur, -euse", false],
  ["R&amp;D\tTCP/IP", false],
  ["fonds\tFEOGA, section Garantie|FEOGA", false],
])("whether the cells %j may hold several terms is %s", async (row, isWarned) => {
  const { warnings } = await select("a.tsv", `terme\tsynonymes\ncuve\t\n${row}\n`);
  expect(warnings).toEqual(
    isWarned ? [expect.stringMatching(/^row 3: a cell has a comma, a semicolon or a slash/)] : [],
  );
});

test("a cell of several lines gets a warning", async () => {
  const { warnings } = await select("a.csv", 'fr,note\nvanne,"a\nb"\n"pompe\nPAC",c\n');
  expect(warnings).toEqual([expect.stringMatching(/^row 3: a cell has several lines/)]);
});

test.each([
  ["a.csv", IATE.replaceAll("|fr|", "|de|"), "the file has en, de"],
  ["a.json", '[{"term": "pompe"}]', "holds no SKOS labels"],
  ["a.jsonld", '{"@id": "a",\n"b": 1,,}', "line 2: not valid JSON"],
  ["a.jsonld", '{"@context": "https://context.example/c", "@id": "a"}', "is never fetched"],
  ["a.txt", "<html><p>pompe</p></html>", "searched as a document"],
  ["a.yaml", "terms:\n- fr: pompe\n  en: pump\n", "most lines are not like terms"],
  ["a.po", 'msgid "pump"\nmsgstr "pompe"\n', "most lines are not like terms"],
  ["a.txt", "La pompe tourne sans bruit.\nElle chauffe toute la maison.\n", "not like terms"],
  ["a.pdf", "%PDF-1.4\npompe", "this is a document"],
  [
    "a.ods",
    ods(
      '<table><table-row t:number-rows-repeated="99999999"><table-cell><p>a</p></table-cell></table-row></table>',
    ),
    "too many cells",
  ],
])("%s %# is refused with advice", async (name, source, cause) => {
  await expect(select(name, source)).rejects.toThrow(cause);
});

test("a table with a row for each term gains a row in its language", async () => {
  const { kept, concepts } = await select("a.csv", IATE);
  concepts[0].terms.push({ text: "thermopompe", status: "admitted" });
  const { bytes } = await exportTermbase([{ kept, concepts }], "xlsx", "fr");
  const [{ rows }] = await readWorkbook(bytes);
  expect(rows.slice(4)).toEqual([
    ["2", "energy", "en", "valve", "Reliable"],
    ["1", "", "fr", "thermopompe", "", "admitted"],
  ]);
});

test("such a table gives TBX each term in its language, with what its row says of it", async () => {
  const { bytes } = await exportTermbase([await select("a.csv", IATE)], "tbx", "fr");
  const [{ terms: own }] = (await read("b.tbx", bytes)).entries;
  expect(own.map(({ language, text, fields }) => [language, text, fields[0].text])).toEqual(
    expect.arrayContaining([
      ["en", "heat pump", "T_RELIABILITY: Reliable"],
      ["fr", "pompe à chaleur", "T_RELIABILITY: Very reliable"],
    ]),
  );
});

test("a hidden sheet is not read, and comes out hidden", async () => {
  expect((await read("a.ods", ODS)).warnings).toEqual(["sheet B is hidden, so it was not read"]);
  const { bytes } = await exportTermbase([await select("a.ods", ODS)], "xlsx", "fr");
  expect((await readWorkbook(bytes))[1]).toEqual({ name: "B", rows: [["vanne"]], hidden: true });
});

test("MultiTerm's fields come out in TBX", async () => {
  const { bytes } = await exportTermbase([await select("a.xml", MULTITERM)], "tbx", "fr");
  for (const part of ["heat pump", '"subjectField">énergie', '"definition">Machine.', "AFNOR"])
    expect(strFromU8(bytes)).toContain(part);
});

test.each([
  ["a.txt", "\n\npompe\n\nPAC\n", { line: 5, column: 1 }],
  ["a.csv", 'fr,note,fr_alt\nvanne,"a\nb",\npompe,,PAC\n', { line: 4, column: 3 }],
  ["a.tbx", TBX, { line: 5 }],
  ["a.jsonld", JSON_LD, { line: 2 }],
])("a term of %s is found in the user's own file", async (name, source, place) => {
  const { concepts, roles } = await select(name, source);
  const index = concepts.findIndex((concept) => concept.terms.some(({ text }) => text === "PAC"));
  const find = placeFinder(await read(name, strToU8(source)), { language: "fr", roles });
  expect(find(index, { text: "PAC" })).toMatchObject(place);
});
