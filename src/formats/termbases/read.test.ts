import fc from "fast-check";
import { strToU8 } from "fflate";
import { describe, expect, test } from "vitest";
import { readHeading } from "./headers.ts";
import { isTermbaseFile } from "./kinds.ts";
import { chooseColumns } from "./choose.ts";
import { TermbaseError } from "./read.ts";
import { RDF_XML, read, sheet, table, TBX, TURTLE, workbook } from "./samples.fixture.ts";

const latin1 = (text) => Uint8Array.from(text, (char: string) => char.charCodeAt(0));

test("knows a termbase by its name", () => {
  expect(["a.CSV", "a.nt", "a.txt", "csv"].map(isTermbaseFile)).toEqual([true, true, false, false]);
});

describe("tables and lists", () => {
  // prettier-ignore
  test.each([
    ["a.txt", "manageur, -euse\r a\u00a0 b\t\n\nx|y", [["column 1", "manageur, -euse", "a b", "x|y"]]],
    ["a.txt", "fr\ten\npompe\tpump", [["fr", "pompe"], ["en", "pump"]]],
    ["a.dat", "fr;en\npompe;pump", [["fr", "pompe"], ["en", "pump"]]],
    ["a.csv", "pompe\nterme\nmanageur, -euse", [["column 1", "pompe", "terme", "manageur, -euse"]]],
    ["a.csv", "entrée principale\nvanne", [["column 1", "entrée principale", "vanne"]]],
    ["a.csv", "terme technique\nvanne", [["column 1", "terme technique", "vanne"]]],
    ["a.csv", "Libellé\n'=x\na|b\n'tit", [["Libellé", "=x", "a", "b", "'tit"]]],
    ["a.csv", "Glossaire\n\nterme\npompe", [["terme", "pompe"]]],
    ["a.csv", 'sep=;\r\nTermes;\r\n;\r\n FR ;en\r\na, b; "c;\nd" ', [["FR", "a, b"], ["en", "c; d"]]],
    ["a.csv", "Glossaire, version 2\nfr,en\na,b", [["fr", "a"], ["en", "b"]]],
    ["a.csv", "pompe,pump\nfrançais,French", [["column 1", "pompe", "français"], ["column 2", "pump", "French"]]],
    ["a.csv", "pompe,fr\npump,en", [["column 1", "pompe", "pump"], ["column 2", "fr", "en"]]],
    ["a.csv", "code source,source code", [["column 1", "code source"], ["column 2", "source code"]]],
    ["a.csv", "__proto__,constructor\nab,1\ncd,2", [["__proto__", "ab", "cd"], ["constructor", "1", "2"]]],
    ["a.tsv", 'fr\ten\n"a\tb "c"', [["fr", '"a'], ["en", 'b "c"']]],
  ])("%s %j", async (name, source, expected) => {
    expect(await table(name, source)).toEqual(expected);
  });

  test("the guess about the header can be overridden", async () => {
    expect(await table("a.csv", "term\nx", { header: false })).toEqual([["column 1", "term", "x"]]);
    expect(await table("a.csv", "truc\nx", { header: true })).toEqual([["truc", "x"]]);
  });

  test.each(["fr", "FR", "fr-CA", "fr_alt", "français", "French", "terme_fr", "Terme en français"])(
    "%s is French",
    (header) => expect(readHeading(header).language).toBe("fr"),
  );

  test.each(["id", "Mise en garde", "date de création", "constructor"])(
    "%s has no language",
    (header) => expect(readHeading(header).language).toBeUndefined(),
  );

  test.each([
    ["pompe, vanne, cuve\n", [expect.stringContaining("read as one term")]],
    ["travail, droit du\n", []],
  ])("the list %j gets the warnings %j", async (source, warnings) => {
    expect((await read("a.txt", source)).warnings).toEqual(warnings);
  });

  test("passes on the warning about the encoding", async () => {
    expect((await read("a.csv", latin1("5 \xd6 2"))).warnings[0]).toMatch(/Windows-1252/);
  });

  test("each sheet gives its own columns", async () => {
    const bytes = workbook(
      sheet([["Titre"], ["id", "fr"], ["1", "pompe"]]),
      sheet([["FR"], ["vanne"]]),
    );
    const termbase = await read("a.xlsx", bytes);
    expect(termbase.columns.map(({ name }) => name)).toEqual(["S1: id", "S1: fr", "S2: FR"]);
    for (const column of [undefined, "fr"]) {
      expect(chooseColumns(termbase, { language: "fr", column })).toMatchObject({
        columns: [{ terms: ["pompe"] }, { terms: ["vanne"] }],
        sure: true,
      });
    }
  });
});

describe("TBX and SKOS", () => {
  test("TBX 2", async () => {
    expect(await table("a.xml", TBX)).toEqual([
      ["fr", "pompe à chaleur", "PAC"],
      ["__proto__", "x"],
      ["constructor", "__proto__"],
    ]);
  });

  test.each([
    ["a.ttl", TURTLE],
    ["a.txt", TURTLE],
    ["a.rdf", RDF_XML],
    ["a.skos", RDF_XML],
  ])("%s gives the labels of concepts only", async (name, source) => {
    expect(await table(name, source)).toEqual([
      ["fr", "pompe", "vanne"],
      ["fr alternative", "PAC"],
      ["en", "pump"],
    ]);
  });

  test.each([
    ["ISO-8859-15", "\xbd"],
    ["windows-1252", "\x9c"],
  ])("respects a declared %s", async (encoding, byte) => {
    const source = `<?xml version="1.0" encoding="${encoding}"?><tbx><langSec xml:lang="fr"><term>${byte}il</term></langSec></tbx>`;
    expect(await read("a.tbx", latin1(source))).toMatchObject({
      columns: [{ terms: ["œil"] }],
      warnings: [],
    });
  });
});

describe("malformed input", () => {
  const laughs = Array.from(
    { length: 7 },
    (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(20)}">`,
  );
  const far = sheet([["a"]]).replace('"A1"', '"A99999999"');

  // prettier-ignore
  test.each([
    ["a.csv", 'fr,en\na,b\n"c,d\ne,f', /^line 3: a quote/],
    ["a.csv", 'fr,en\n"a,b\n"c",d', /^line 2: a quote/],
    ["a.txt", "ab\0cdef", /binary/],
    ["a.ttl", "<a> <b> <c> .\n<a> x:y 1 .", /^line 2: .*prefix/],
    ["a.tbx", "<tbx>\n<a>\n</tbx>", /^line 3: /],
    ["a.tbx", "<tbx>\n<a>\n", /^line 3: unclosed/],
    ["a.xml", "<html/>", /^line 1: .*<html>/],
    ["a.tbx", "<tbx>&constructor;</tbx>", /undefined entity/],
    ["a.tbx", `<!DOCTYPE tbx [<!ENTITY e0 "lol">${laughs.join("")}]>\n<tbx>&e7;</tbx>`, /^line 2: .*expand/],
    ["a.tbx", '<!DOCTYPE tbx [<!ENTITY e "&e;">]><tbx>&e;</tbx>', /nests deeper than the limit of 8/],
    ["a.tbx", '<!DOCTYPE tbx [<!ENTITY e SYSTEM "other.xml">]><tbx>&e;</tbx>', /external/],
    ["a.xlsx", "term", /workbook cannot be read/],
    ["a.xlsx", workbook("<worksheet>\n<a></worksheet>"), /sheet1.xml, line 2/],
    ["a.xlsx", workbook(far), /too many cells/],
  ])("%s %# is refused with its cause", async (name, source, message) => {
    const error = await read(name, source).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(TermbaseError);
    expect(error.message).toMatch(message);
  });

  const same = (bytes) => bytes;
  const cells = sheet([["fr"], ["pompe", "pump"]]);

  test.each([
    ["list.txt", strToU8("pompe à chaleur\nvanne, clapet\n"), same],
    ["table.csv", strToU8('sep=;\nfr;en\n"a;""b";c|d\n'), same],
    ["table.tsv", strToU8("fr\ten\na\tb\n"), same],
    ["terms.tbx", strToU8(TBX), same],
    ["terms.ttl", strToU8(TURTLE), same],
    ["terms.rdf", strToU8(RDF_XML), same],
    ["archive.xlsx", workbook(cells), same],
    ["sheet.xlsx", strToU8(cells), workbook],
  ])("a mutated %s gives a result or a TermbaseError", async (name, bytes, pack) => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...strToU8('<>"&;,\t\n@[]0')));
    const edit = fc.tuple(fc.nat(bytes.length), fc.nat(3), fc.array(byte, { maxLength: 3 }));
    const property = fc.asyncProperty(
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      async (edits) => {
        const mutated = [...bytes];
        for (const [at, removed, added] of edits) mutated.splice(at, removed, ...added);
        await read(name, pack(Uint8Array.from(mutated)))
          .then((termbase) => chooseColumns(termbase, { language: "fr" }))
          .then(
            ({ columns }) => expect(columns.length).toBeGreaterThan(0),
            (error) => expect(error).toBeInstanceOf(TermbaseError),
          );
      },
    );
    await fc.assert(property, { seed: 1991, numRuns: 200 });
  });
});
