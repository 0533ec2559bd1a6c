import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { workbook } from "./samples.fixture.ts";
import { readWorkbook } from "./workbook.ts";

/** A workbook of one sheet, from the XML inside its parts. */
function xlsx(rows, { strings = "", styles = "", settings = "" } = {}) {
  const files = unzipSync(workbook(`<worksheet><sheetData>${rows}</sheetData></worksheet>`));
  const insert = (path, before, more) =>
    (files[path] = strToU8(
      Buffer.from(files[path])
        .toString()
        .replace(before, more + before),
    ));
  insert("xl/workbook.xml", "<sheets>", settings);
  insert(
    "xl/_rels/workbook.xml.rels",
    "</Relationships>",
    '<Relationship Type="a/sharedStrings" Target="/xl/strings.xml"/><Relationship Type="a/styles" Target="styles.xml"/>',
  );
  return zipSync({
    ...files,
    "xl/Strings.xml": strToU8(`<sst>${strings}</sst>`),
    "xl/styles.xml": strToU8(`<styleSheet>${styles}</styleSheet>`),
  });
}

const rowsOf = async (...given) => (await readWorkbook(xlsx(...given)))[0].rows;
const number = (value, address = "") => `<c ${address && `r="${address}"`}><v>${value}</v></c>`;

test("a row or a cell with no address follows the last", async () => {
  const rows = `<row>${number(1)}<c/>${number(2)}</row><row r="3">${number(3, "B3")}${number(4)}</row><row>${number(5)}</row>`;
  expect(await rowsOf(rows)).toEqual([["1", "", "2"], [], ["", "3", "4"], ["5"]]);
});

test("rows that come out of order keep their places", async () => {
  const rows = `<row r="4">${number(4)}</row><row r="2">${number(2)}</row>`;
  expect(await rowsOf(rows)).toEqual([[], ["2"], [], ["4"]]);
});

test("a sheet with no name is given one, which its kept copy needs", async () => {
  const sheets = await readWorkbook(xlsx("", { settings: '<sheet r:id="r1"/>' }));
  expect(sheets.map(({ name }) => name)).toEqual(["Sheet1", "S1"]);
});

test("formatting down to the last cell of a sheet takes no room", async () => {
  const rows = `<row>${number(1)}</row><row r="1048576"><c r="XFD1048576" s="1"/></row>`;
  expect(await rowsOf(rows)).toEqual([["1"]]);
});

test.each([
  ['<c t="s"><v>1</v></c>', "pompe à eau"],
  ['<c t="inlineStr"><v>0</v><is><t><![CDATA[R&D]]></t></is></c>', "R&D"],
  ['<c t="inlineStr"><is><t>a_x000B_b_x005F_x000B_</t></is></c>', "a\vb_x000B_"],
  ['<c t="str"><f>LOWER(B1)</f><v>vanne</v></c>', "vanne"],
  ["<c><v>12345678901234567890</v></c>", "12345678901234567890"],
  ['<c t="b"><v>0</v></c>', "false"],
  ['<c t="d"><v>10:10:10</v></c>', "10:10:10"],
  ['<c t="e"><v>#N/A</v></c>', ""],
])("%s holds %j", async (cell, text) => {
  const strings = `<si><t/></si><si><r><t>pompe </t></r>\n<r><t>à eau</t></r><rPh><t>non</t></rPh></si>`;
  expect(await rowsOf(`<row>${cell}${number(1)}</row>`, { strings })).toEqual([[text, "1"]]);
});

test.each([
  [14, "", 44197, "2021-01-01"],
  [14, '<workbookPr date1904="true"/>', 42735, "2021-01-01"],
  [22, "", 42354.57291666666, "2015-12-16T13:45:00"],
  [20, "", 0.375, "09:00:00"],
  [2, "", 44197, "44197"],
  ["[$-40C]d\\ mmmm\\ yyyy;@", "", 44197, "2021-01-01"],
  ["mm:ss.00", "", 0.5, "12:00:00"],
  ["0 &quot;days&quot;", "", 7, "7"],
  ["[hh]:mm", "", 10.5, "10.5"],
  ["[Red]General", "", 7, "7"],
])("in the format %s %s, %d is %s", async (format, settings, value, text) => {
  const own = `<numFmts><numFmt numFmtId="164" formatCode="${format}"/></numFmts>`;
  const id = typeof format === "number" ? format : 164;
  const styles = `${own}<cellStyleXfs><xf numFmtId="0"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="${id}"/></cellXfs>`;
  const rows = `<row><c s="1"><v>${value}</v></c></row>`;
  expect(await rowsOf(rows, { styles, settings })).toEqual([[text]]);
});

test.each([
  [
    "a text that it lacks",
    xlsx('<row><c t="s"><v>7</v></c></row>'),
    /sheet1.xml, line 1: .*number 7/,
  ],
  [
    "one address twice",
    xlsx(`<row>${number(1, "B1")}${number(2, "B1")}</row>`),
    /row 1 and column 2/,
  ],
  [
    "a long text in many cells",
    xlsx('<row><c t="s"><v>0</v></c></row>'.repeat(201), {
      strings: `<si><t>${"a".repeat(1e6)}</t></si>`,
    }),
    /limit of 200 MB/,
  ],
  [
    "a password, in OpenDocument",
    zipSync({
      "content.xml": Uint8Array.of(7),
      "META-INF/manifest.xml": strToU8("<m:encryption-data/>"),
    }),
    /without a password/,
  ],
])("a workbook with %s is refused", async (_, bytes, message) => {
  await expect(readWorkbook(bytes)).rejects.toThrow(message);
});
