import fc from "fast-check";
import { strFromU8 } from "fflate";
import { Parser } from "n3";
import readExcelFile from "read-excel-file/universal";
import { describe, expect, test } from "vitest";
import { STATUSES } from "../../compounds/terms/concept.ts";
import { exportTermbase } from "./export.ts";
import { WRITTEN_FORMATS } from "./termbase.ts";
import { RDF_XML, select, sheet, TBX, TURTLE, workbook } from "./samples.fixture.ts";

const DCA = `<?xml version="1.0" encoding="utf-8"?>
<!-- A glossary -->
<tbx type="TBX-Basic" style="dca" xml:lang="en" xmlns="urn:iso:std:iso:30042:ed-2">
 <text>
  <body>
   <conceptEntry id="c1">
    <descrip type="subjectField">énergie</descrip>
    <langSec xml:lang="fr">
     <descrip type="definition">Elle chauffe.</descrip>
     <termSec>
      <term>pompe</term>
      <termNote type="administrativeStatus">preferredTerm-admn-sts</termNote>
      <note>usuel</note>
     </termSec>
     <termSec id="t2">
      <term>thermopompe</term>
     </termSec>
    </langSec>
    <langSec xml:lang="en"><termSec><term>pump</term></termSec></langSec>
   </conceptEntry>
   <conceptEntry id="c2">
    <ref type="crossReference" target="t2">voir</ref>
    <langSec xml:lang="en"><termSec><term>valve</term></termSec></langSec>
   </conceptEntry>
  </body>
 </text>
</tbx>
`;
const DCT = DCA.replace('"dca"', '"dct" xmlns:m="http://www.tbxinfo.net/ns/min"').replace(
  /<termNote type="(\w+)">(.*)<\/termNote>/,
  "<m:$1>$2</m:$1>",
);
const SKOS = `@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
# Pumps
<http://e.org/p1> a skos:Concept ; skos:prefLabel "pompe"@fr, "pump"@en ; skos:altLabel "PAC"@fr ;
  skos:inScheme <http://e.org/scheme> ; skos:definition "Elle chauffe."@fr .
`;
const CSV = "id,fr,en,definition\n7,pompe,pump,Elle chauffe.\n8,,valve,=1+1\n";

async function exported(name, source, format, edit?) {
  const { kept, concepts } = await select(name, source);
  edit?.(concepts);
  const { bytes, warnings } = await exportTermbase([{ kept, concepts }], format, "fr");
  const back = (await select(`b.${format}`, bytes)).concepts;
  return { bytes, text: strFromU8(bytes), warnings, concepts, back };
}

function enrich(concepts) {
  concepts[0].terms.push({ text: 'l\'<engin> & "co"', status: "admitted" });
  concepts.push({ terms: [{ text: "pompe solaire" }], broader: concepts[0] });
}

/** By another reader than Grappe's, which might share a fault with its writer. */
const cells = async (bytes) =>
  (await readExcelFile(bytes.slice().buffer, { trim: false })).map(({ data }) =>
    data.map((row) => row.map((cell) => cell ?? "")),
  );
const triples = (text) =>
  new Parser()
    .parse(text)
    .map((one) =>
      [one.subject, one.predicate, one.object]
        .map(({ id }) => id.replace(/http:\S*[#/](?=\w)/, ""))
        .join(" "),
    );

test.each([
  ["a.tbx", DCA, "tbx"],
  ["a.tbx", DCT, "tbx"],
  ["a.tbx", TBX, "tbx"],
  ["a.ttl", TURTLE, "skos"],
])("an unchanged %s %# comes out as it went in, searched or not", async (name, source, format) => {
  expect(await exported(name, source, format)).toMatchObject({ text: source, warnings: [] });
  const { kept } = await select(name, source);
  expect(strFromU8((await exportTermbase([{ kept, concepts: [] }], format, "fr")).bytes)).toBe(
    source,
  );
});

describe("patched TBX", () => {
  test("declares the encoding that it now has", async () => {
    const bytes = Uint8Array.from(DCA.replace("utf-8", "ISO-8859-1"), (char) => char.charCodeAt(0));
    expect((await exported("a.tbx", bytes, "tbx")).text).toBe(DCA.replace("utf-8", "UTF-8"));
  });

  test.each([
    [
      DCA,
      "     <termSec>\n      <term>l'&#60;",
      '<ref type="crossReference" target="c1">broader concept: pompe<',
    ],
    [DCT, "<m:administrativeStatus>admittedTerm-admn-sts<", "<basic:crossReference xmlns:basic="],
    [TBX, "<tig>\n  <term>l'", '<langSet xml:lang="fr-FR"><tig><term>pompe solaire'],
  ])("%# gains terms and concepts in its own style", async (source, term, concept) => {
    const { text, back, concepts } = await exported("a.tbx", source, "tbx", enrich);
    expect(text).toContain(term);
    expect(text).toContain(concept);
    expect(back.map(({ terms }) => terms)).toEqual(concepts.map(({ terms }) => terms));
    expect(back[1].id).toMatch(/^c\d{9}$/);
    expect((await exported("a.tbx", source, "tbx", enrich)).text).toBe(text);
  });

  test("a respelt term keeps its notes, and a status changes in place", async () => {
    const { text } = await exported("a.tbx", DCA, "tbx", ([{ terms }]) => {
      terms[0] = { text: "pompes", status: "superseded" };
    });
    expect(text).toBe(DCA.replace(">pompe<", ">pompes<").replace("preferredT", "supersededT"));
  });

  test("a removed term takes the links to it along", async () => {
    const { text, warnings } = await exported("a.tbx", DCA, "tbx", ([{ terms }]) => terms.pop());
    expect(text).toBe(DCA.replace(/\s*<termSec id[^]*?<\/termSec>/, "").replace(/\s*<ref.*/, ""));
    expect(warnings).toEqual(['a link to a removed term is removed too: "voir"']);
  });

  test("a concept gains a section for a language that it lacked", async () => {
    const added = { id: "c2", terms: [{ text: "vanne" }] };
    const { back } = await exported("a.tbx", DCA, "tbx", (concepts) => concepts.push(added));
    expect(back.slice(1)).toEqual([added]);
  });
});

describe("patched SKOS", () => {
  test("additions follow the text", async () => {
    const { text, back } = await exported("a.ttl", SKOS, "skos", enrich);
    const id = back[1].id.replace("http://e.org/", "");
    expect(id).toMatch(/^p\d{9}$/);
    expect(text.startsWith(SKOS)).toBe(true);
    expect(triples(text).slice(triples(SKOS).length)).toEqual([
      'p1 altLabel "l\'<engin> & "co""@fr',
      `${id} type Concept`,
      `${id} inScheme scheme`,
      `${id} prefLabel "pompe solaire"@fr`,
      `${id} broader p1`,
    ]);
  });

  test("a deprecated label is hidden, and the other triples stay", async () => {
    const { text, warnings } = await exported("a.ttl", SKOS, "skos", ([{ terms }]) => {
      terms[1].status = "deprecated";
    });
    expect(triples(text)).toEqual(triples(SKOS.replace("altLabel", "hiddenLabel")));
    expect(warnings).toEqual([
      'SKOS has no deprecated terms, so these are hidden labels: "PAC"',
      "the statements of a.ttl are written anew, without its comments",
    ]);
  });

  test("a literal that is written anew keeps its datatype, or its lack of one", async () => {
    const typed = '"1"^^<http://www.w3.org/2001/XMLSchema#string>';
    const source = `${SKOS}<#g> skos:notation ${typed}, "2" .`;
    const { text } = await exported("a.ttl", source, "skos", ([{ terms }]) => terms.pop());
    expect(text).toContain(`<#g> skos:notation ${typed} ;\n  skos:notation "2" .`);
  });

  test("SKOS-XL labels are respelt, added and removed as such", async () => {
    const { text, back, concepts } = await exported("a.ttl", TURTLE, "skos", ([a, b]) => {
      a.terms.pop();
      b.terms = [
        { text: "clapet", status: "preferred" },
        { text: "robinet", status: "admitted" },
      ];
    });
    expect(back).toEqual(concepts);
    expect(text).not.toMatch(/PAC|vanne|<l>/);
    expect(text).toMatch(/xl:altLabel <b-label\d+>/);
  });

  test("RDF/XML gives all its triples, and relative IRIs stay so", async () => {
    const more = `<r:Description r:about="../é" xml:lang=""><s:notation r:datatype="urn:n">1</s:notation>
      <s:memberList r:parseType="Collection"><r:Description r:about="/a"/></s:memberList>
      <s:note r:parseType="Literal">a <b>&lt;</b></s:note>
      <s:related xml:base="http://E.org/x/y" r:resource="../z#é"/></r:Description></r:RDF>`;
    const { text, back, concepts } = await exported(
      "a.rdf",
      RDF_XML.replace("</r:RDF>", more),
      "skos",
    );
    expect(back).toEqual(concepts);
    expect(triples(text)).toHaveLength(20);
    for (const piece of [
      '<../é> s:notation "1"^^<urn:n>',
      "r:first </a>",
      "<#l>",
      "<http://E.org/z#é>",
      '"a <b>&lt;</b>"^^r:XMLLiteral',
    ])
      expect(text).toContain(piece);
  });
});

describe("a patched table", () => {
  test("gains the columns that it needs", async () => {
    const { bytes, back } = await exported("a.csv", CSV, "xlsx", (concepts) => {
      enrich(concepts);
      concepts[0].terms[0].status = "preferred";
      concepts[0].terms.push({ text: "bidule", status: "deprecated" });
    });
    // prettier-ignore
    expect(await cells(bytes)).toEqual([[
      ["id", "fr", "en", "definition", "fr status", "fr admitted synonyms", "fr deprecated", "broader"],
      ["7", "pompe", "pump", "Elle chauffe.", "preferred", "l'<engin> & \"co\"", "bidule", ""],
      ["8", "", "valve", "=1+1", "", "", "", ""],
      [expect.stringMatching(/^\d{9}$/), "pompe solaire", "", "", "", "", "", "7"],
    ]]);
    expect(back[0].terms.map(({ status }) => status)).toEqual([
      "preferred",
      "admitted",
      "deprecated",
    ]);
  });

  test("keeps its sheets, titles and spaces, and uses its own synonym column", async () => {
    const rows = [
      ["Titre", "", ""],
      ["", "", ""],
      ["fr", "fr_alt", "note"],
      ["pompe", "a|b", " _x005F_x0041_ "],
    ];
    const source = workbook(sheet(rows), sheet([["1", "2"]]));
    const { bytes } = await exported("a.xlsx", source, "xlsx", ([{ terms }]) => {
      terms[1].text = "A";
      terms.push({ text: "c", status: "admitted" });
    });
    const expected = await cells(source);
    expected[0][3][1] = "A|b|c";
    expect(await cells(bytes)).toEqual(expected);
  });
});

describe("another format", () => {
  test("a table gives TBX its ids, languages and definitions, and no status", async () => {
    const { text, back } = await exported("a.csv", CSV, "tbx");
    expect(back).toEqual([{ id: "7", terms: [{ text: "pompe" }] }]);
    expect(text).toContain('<descrip type="definition">Elle chauffe.</descrip>');
    expect(text).toContain("<term>valve</term>");
    expect(text).not.toContain("Status");
  });

  test("TBX gives SKOS no preferred label that it did not have", async () => {
    const labels = async (source) =>
      triples((await exported("a.tbx", source, "skos")).text).filter((one) =>
        /Label.*@fr/.test(one),
      );
    expect(await labels(DCA.replace(/<termNote.*/, ""))).toEqual([
      '#c1 altLabel "pompe"@fr',
      '#c1 altLabel "thermopompe"@fr',
    ]);
    expect(await labels(DCA.replace("preferredT", "supersededT"))).toEqual([
      '#c1 hiddenLabel "pompe"@fr',
      '#c1 prefLabel "thermopompe"@fr',
    ]);
  });

  test("TBX gives a table all its fields", async () => {
    // prettier-ignore
    expect(await cells((await exported("a.tbx", DCA, "xlsx")).bytes)).toEqual([[
      ["id", "fr", "fr status", "fr synonyms", "en", "note (fr)", "subjectField", "definition (fr)", "crossReference"],
      ["c1", "pompe", "preferred", "thermopompe", "pump", "pompe: usuel", "énergie", "Elle chauffe.", ""],
      ["c2", "", "", "", "valve", "", "", "", "voir (t2)"],
    ]]);
  });

  test("a warning names what is left out", async () => {
    expect((await exported("a.ttl", TURTLE, "tbx")).warnings).toEqual([
      "left out of a.ttl: 4 statements about schemes, groups and other resources",
    ]);
  });

  test("several parts share one file, and only a mere list is counted", async () => {
    const [a, b] = [await select("a.csv", CSV), await select("b.csv", "id,fr\n7,eau")];
    const list = { concepts: [{ terms: [{ text: "eau douce" }], broader: b.concepts[0] }] };
    const { bytes, warnings } = await exportTermbase([a, b, list], "skos", "fr", () => 3);
    expect(triples(strFromU8(bytes)).filter((one) => /eau|broader|note/.test(one))).toEqual([
      '#7-2 prefLabel "eau"@fr',
      expect.stringContaining('prefLabel "eau douce"@fr'),
      expect.stringContaining("broader #7-2"),
      expect.stringContaining('note "occurrences: 3"'),
    ]);
    expect(warnings).toEqual([
      'an id that several concepts have gets a number after the first: "7"',
    ]);
  });
});

describe("any concepts", () => {
  const text = fc
    .array(fc.constantFrom(..."ab é<>&\"'\\=#.😀"), { maxLength: 5 })
    .map((chars) => `x${chars.join("")}y`.replace(/ +/g, " "));
  const terms = fc.uniqueArray(
    fc.record({ text, status: fc.constantFrom(undefined, ...STATUSES) }),
    {
      minLength: 1,
      maxLength: 4,
      selector: (term) => term.text,
    },
  );
  const sorted = (list, statuses) =>
    list.map((term) => `${term.text} ${statuses && term.status}`).sort();

  test.each(["tbx", "xlsx"])("come back from %s with their ids and statuses", async (format) => {
    const lists = fc.uniqueArray(fc.record({ id: text, terms }), {
      minLength: 1,
      selector: ({ id }) => id,
    });
    const summary = (concepts) => concepts.map(({ id, terms }) => [id, sorted(terms, true)]);
    const property = fc.asyncProperty(lists, async (concepts) => {
      const { bytes } = await exportTermbase([{ concepts }], format, "fr");
      expect(summary((await select(`a.${format}`, bytes)).concepts)).toEqual(summary(concepts));
    });
    await fc.assert(property, { seed: 1991, numRuns: 50 });
  });

  const sources = Object.entries({
    "a.tbx": DCA,
    "b.tbx": TBX,
    "a.ttl": TURTLE,
    "a.rdf": RDF_XML,
    "a.csv": CSV,
  });
  test.each(
    sources.flatMap((source) => WRITTEN_FORMATS.map((format) => [source[0], format, source[1]])),
  )("can replace those of %s in %s", async (name, format, source) => {
    const statuses = format !== "skos";
    const property = fc.asyncProperty(terms, terms, fc.nat(2), async (first, second, spared) => {
      const { back, concepts } = await exported(name, source, format, (all) => {
        all[0].terms = [...all[0].terms.slice(0, spared), ...first];
        all.push({ terms: second, broader: all[0] });
      });
      const summary = (list) => list.map((one) => sorted(one.terms, statuses));
      expect(summary(back)).toEqual(summary(concepts));
    });
    await fc.assert(property, { seed: 1991, numRuns: 25 });
  });
});
