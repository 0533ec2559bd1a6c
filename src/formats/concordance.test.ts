import Papa from "papaparse";
import { expect, test } from "vitest";
import { concordanceWriter, csvLine, hitDocument } from "./concordance.ts";

/** A concordance in which the document's name, the contexts, the match and the term are all `text`. */
function written(format, text) {
  const { header, row, footer } = concordanceWriter(format);
  const match = { start: text.length, end: 2 * text.length, term: text, via: [text], values: [] };
  const document = hitDocument(text, text.repeat(3), false);
  return header + row({ match: { ...match, doubtful: false }, document }) + footer;
}

test.each([
  "=1+1",
  "+1",
  "-1",
  "@A1",
  " =1",
  "\t=1",
  "\0=1",
  "=1\n2",
  "a;=1",
  'a;"=1',
  "a\n=1",
  "a\t=1",
])("%j starts no formula, whatever the spreadsheet splits at", (text) => {
  for (const delimiter of [",", ";", "\t"]) {
    const cells = Papa.parse(written("csv", text), { delimiter }).data.flat();
    expect(cells.filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
  }
  expect(written("csv", text)).not.toMatch(/[,;\t\n]["\0]*[=+\-@]/);
});

test("ordinary cells are written as they are", () => {
  expect(csvLine(["micro-onde ; - gaz", "a=b", 3, true])).toBe("micro-onde ; - gaz,a=b,3,true\r\n");
});

test("HTML has the same tags whatever the text, and may load nothing", () => {
  const html = written("html", '</td><img src="x">\0\ud800');
  expect(html.match(/<[^>]*>/g)).toEqual(written("html", "eau").match(/<[^>]*>/g));
  expect(html).not.toMatch(/[\0\p{Cs}]/u);
  expect(html).toContain(`http-equiv="Content-Security-Policy" content="default-src 'none';`);
});
