import { describe, expect, test } from "vitest";
import { previewRows, readKept, selectConcepts, TermbaseError } from "./read.ts";
import { RDF_XML, read, select, sheet, TBX, TURTLE, workbook } from "./samples.fixture.ts";

/** A concept as `id: term, term (status)`. */
async function concepts(name, source, wish?) {
  return (await select(name, source, wish)).concepts.map(({ id, row, terms }) => {
    const listed = terms.map(({ text, status }) => (status ? `${text} (${status})` : text));
    return `${id ?? (row ? `row ${row}` : "")}: ${listed.join(", ")}`;
  });
}

describe("a table", () => {
  // prettier-ignore
  test.each([
    ["id,fr,fr_alt,en,en_alt\n1,a,b|c,d,e\n2,,,f,", ["1: a, b, c"]],
    ["fr,variants,en\n,,z\na,b,c", ["row 2: a, b"]],
    ["fr,en,variants\na,b,c", ["row 1: a"]],
    ["en,synonyms,fr,synonyms\na,b,c,d", ["row 1: c, d"]],
    ["terme,abréviation,terme déconseillé\na,b,c", ["row 1: a, b, c (deprecated)"]],
    ["forbidden,preferred term,admitted term,do not use\na,b,c,d", ["row 1: b (preferred), c (admitted), a (deprecated), d (deprecated)"]],
    ["id,terme,statut\n1,a,Obsolète\n2,b,\n1,c,privilégié", ["1: c (preferred), a (superseded)", "2: b"]],
    ["term id,concept id,term\n1,9,a\n2,9,b", ["9: a, b"]],
    ["terme,deprecated\npompe,true\nvanne,false", ["row 1: pompe", "row 2: vanne"]],
    ["fr,status en,en\na,deprecated,b", ["row 1: a"]],
    ["terme\na|b\na", [": a", ": b"]],
    ["term,occurrences,variant,via,count,concept,relation\na|b,2,c,x,1,7,\na|b,2,d,x,1,7,", [": a|b"]],
  ])("%j", async (source, expected) => {
    expect(await concepts("a.csv", source)).toEqual(expected);
  });

  const source = "id,fr,fr_alt,status\n1,a,b,admis\n2,c,,brouillon\n3,d,,brouillon";

  test("tells what it took, and warns once of a status that it does not know", async () => {
    expect(await select("a.csv", source)).toMatchObject({
      roles: ["id", "term", "synonym", "status"],
      taken: ["fr", "fr_alt"],
      sure: true,
    });
    expect((await read("a.csv", source)).warnings).toEqual([
      'unknown status "brouillon": those terms have no status',
    ]);
  });

  test("gives one column, or obeys the roles", async () => {
    expect(await concepts("a.csv", source, { column: "2" })).toEqual([
      "1: a (admitted)",
      "2: c",
      "3: d",
    ]);
    const roles = ["other", "deprecated", "term", "other"];
    expect((await concepts("a.csv", source, { roles }))[0]).toBe("row 1: b, a (deprecated)");
    await expect(select("a.csv", source, { roles: ["term"] })).rejects.toThrow(
      "1 roles were given for 4",
    );
  });

  test("does not merge the concepts of sheets that are numbered alike", async () => {
    const bytes = workbook(
      ...["a", "b"].map((term) =>
        sheet([
          ["id", "fr"],
          ["1", term],
        ]),
      ),
    );
    expect(await concepts("a.xlsx", bytes)).toEqual(["1: a", "row 2: b"]);
  });

  test("is previewed with its empty cells in place", async () => {
    expect(previewRows(await read("a.csv", "fr,en,note\n,a|b\nc,,d\ne,f,g"), 2)).toEqual({
      columns: ["fr", "en", "note"],
      rows: [
        ["", "a|b", ""],
        ["c", "", "d"],
      ],
    });
  });
});

describe("TBX and SKOS", () => {
  test.each([
    [
      '<termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote>',
      "b, a (deprecated)",
    ],
    ['<termNote type="normativeAuthorization">preferredTerm</termNote>', "a (preferred), b"],
    [
      '<administrativeStatus xmlns="urn:min">notRecommended</administrativeStatus>',
      "b, a (deprecated)",
    ],
    [
      '<termNoteGrp><termNote type="administrativeStatus">obsolete</termNote></termNoteGrp>',
      "b, a (superseded)",
    ],
  ])("%s", async (status, expected) => {
    const terms = `<termSec><term>a</term>${status}</termSec><termSec><term>b</term></termSec>`;
    const source = `<tbx><conceptEntry id="x"><langSec xml:lang="fr">${terms}</langSec></conceptEntry></tbx>`;
    expect(await concepts("a.tbx", source)).toEqual([`x: ${expected}`]);
  });

  test("labels give statuses, and IRIs stay relative", async () => {
    const more = `<../c#d> s:hiddenLabel "ponpe"@fr . <#e> s:prefLabel "x"@fr ; <http://www.w3.org/2002/07/owl#deprecated> true .`;
    expect(await concepts("a.ttl", `${TURTLE}\n${more}`)).toEqual([
      "a: pompe (preferred), PAC (admitted)",
      "b: vanne (preferred)",
      "../c#d: ponpe",
      "#e: x (deprecated)",
    ]);
    expect(await concepts("a.rdf", RDF_XML)).toEqual([
      "a: pompe (preferred), PAC (admitted)",
      "row 2: vanne (preferred)",
    ]);
    expect(await concepts("a.ttl", TURTLE, { column: "fr alternative" })).toEqual([
      "a: PAC (admitted)",
    ]);
  });

  test("are previewed with a row for each concept", async () => {
    expect(previewRows(await read("a.ttl", TURTLE), 5).rows).toEqual([
      ["pompe", "PAC", "pump"],
      ["vanne", "", ""],
    ]);
  });
});

describe("a kept source", () => {
  test.each([
    ["a.tbx", TBX],
    ["a.txt", TURTLE],
    ["a.rdf", RDF_XML],
    ["a.csv", "sep=;\r\nfr;en\r\na;b\r\n"],
    [
      "a.xlsx",
      workbook(
        sheet([
          ["id", "fr"],
          ["1", "a\nb"],
        ]),
        sheet([]),
      ),
    ],
  ])("%s gives the same concepts again", async (name, source) => {
    const { kept, concepts } = await select(`folder/${name}`, source);
    expect(concepts.length).toBeGreaterThan(0);
    expect(await readKept(kept)).toEqual({ name, concepts });
    expect(await readKept(kept.replaceAll("\n", "\r\n"))).toEqual({ name, concepts });
  });

  test("holds the choices, then the text; a mere list has none", async () => {
    const termbase = await read("a.csv", "fr,en\r\na,b", { header: false });
    expect(selectConcepts(termbase, { language: "fr", column: "2" }).kept).toBe(
      '{"format":1,"name":"a.csv","syntax":"csv","language":"fr","roles":["other","term"],"column":"2","header":false}\nfr,en\na,b',
    );
    expect((await select("a.txt", "a\nb")).kept).toBeUndefined();
  });

  test.each([
    ['"format":1', '"format":2', /in format 2, and this version of Grappe reads format 1/],
    ["{", "", /^line 1: this is not/],
    ['"term"', '"word"', /^line 1: "roles"/],
    ["</martif>", "", /^the copy of a.tbx below line 1 is damaged: line 8: unclosed/],
  ])("is refused with %s as %j", async (from, to, message) => {
    const { kept } = await select("a.tbx", TBX);
    const error = await readKept(kept.replace(from, to)).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(TermbaseError);
    expect(error.message).toMatch(message);
  });
});
