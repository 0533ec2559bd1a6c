import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { readDocument } from "./read.ts";
import { docx, odt, pdf, run, TMX, XLIFF, zip } from "./samples.fixture.ts";

const read = (name, data, language = "fr") =>
  readDocument(name, typeof data === "string" ? Buffer.from(data) : data, { language });

test("HTML gives what a browser shows, a block to a paragraph", async () => {
  const html = `<title>Non</title><style>p{}</style><h1>Pompe &agrave;\n cha<b>leur</b></h1><p>a &lt; b<br>c<script>"</p>"</script><li>d`;
  expect((await read("a.html", html)).text).toBe("Pompe à chaleur\n\na < b\nc\n\nd\n");
});

test("HTML is read in the encoding that it declares", async () => {
  const bytes = Buffer.from('<meta charset="iso-8859-15"><p>c\xbdur', "latin1");
  expect((await read("a.htm", bytes)).text).toBe("cœur\n");
});

test("a text file that holds markup stays text", async () => {
  expect((await read("a.txt", "<html><b>x</b>")).text).toBe("<html><b>x</b>");
});

test("a docx has its runs joined and its changes accepted", async () => {
  const changed = `${run("pom")}<w:del>${run("me")}</w:del><w:ins>${run("pe")}</w:ins><w:r><w:tab/></w:r>${run("fin")}`;
  expect((await read("a.docx", docx(changed, run("Suite")))).text).toBe("pompe\tfin\n\nSuite\n");
});

test("a PDF keeps its lines, runs on across pages, and loses its page numbers", async () => {
  const bytes = pdf(
    ["Une pompe", "à cha-", "leur.", "", "Une perte de", "1"],
    ["chaleur.", "2"],
    [],
  );
  expect(await read("a.pdf", bytes)).toMatchObject({
    text: "Une pompe\nà cha-\nleur.\n\nUne perte de\n\fchaleur.\n\f",
    warning: "no text on page 3 (blank or scanned)",
  });
});

test.each([
  [
    "chaleur<sup><a><span>[</span>1<span>]</span></a></sup>, 1<sup>er</sup>, CO<sub>2</sub>",
    "chaleur¹, 1er, CO2",
  ],
  ["<ul><li hidden>a<li>b</ul><p hidden>c<p>d<div><span hidden>e</div>f", "b\n\nd\n\nf"],
  ['a<img hidden>b<br hidden>c<i style="visibility: hidden">x</i>', "abc"],
  [
    '<style>.x, #y {display:none} .tab {display:none} .tab.on {display:block} @media print {.p {display:none}}</style><b class="a x">1</b><b id=y>2</b><b class=tab>3</b><b class=p>4</b>',
    "34",
  ],
  [
    '<style media="print">.a {display:none}</style><style media="screen, print">.b {display:none}</style><style media="all and (max-width: 40em)">.c {display:none}</style><noscript><style>.d {display:none}</style></noscript><b class=a>1</b><b class=b>2</b><b class=c>3</b><b class=d>4</b>',
    "134",
  ],
  [
    '<body style="display:none">rayon <font face="Symbol">g</font> <span style="font-family:Symbol">b</span>',
    "rayon γ β",
  ],
  ["cha&#8203;le&zwnj;ur&#65279;", "chaleur"],
  ["می&zwnj;رود à&zwj; &zwj;l", "می\u200cرود à l"],
])("HTML shows %s as %j", async (html, text) => {
  expect((await read("a.html", html)).text).toBe(`${text}\n`);
});

test("a docx hides and raises text by its runs and its styles", async () => {
  const styled = (settings, text) => run(text).replace("<w:r>", `<w:r><w:rPr>${settings}</w:rPr>`);
  const { "word/document.xml": body } = unzipSync(
    docx(
      `<w:pPr><w:rPr><w:vanish/></w:rPr></w:pPr>${styled('<w:vanish w:val="0"/>', "rayon ")}`,
      `${styled('<w:rFonts w:ascii="Symbol"/>', "g")}${styled('<w:rStyle w:val="b"/>', "non")}${styled('<w:vertAlign w:val="superscript"/>', "3")}`,
    ),
  );
  const styles = `<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:style w:styleId="b"><w:basedOn w:val="a"/></w:style><w:style w:styleId="a"><w:rPr><w:vanish/></w:rPr></w:style></w:styles>`;
  const file = zip({ "word/document.xml": body, "word/styles.xml": styles });
  expect((await read("a.docx", file)).text).toBe("rayon γ³\n");
});

test.each([
  ["drop", "Pompe\n"],
  ["margin", "Pompe\n"],
  ["none", "P\n\nompe\n"],
])("a letter of a docx in a frame whose dropCap is %s gives %j", async (value, text) => {
  const file = docx(`<w:pPr><w:framePr w:dropCap="${value}"/></w:pPr>${run("P")}`, run("ompe"));
  expect((await read("a.docx", file)).text).toBe(text);
});

const MIME =
  "MIME-Version: 1.0\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\npompe =C3=A0 eau";

test.each([
  ["merged.docx", docx(`${run("Une")}</w:p><w:altChunk/><w:p>`), "merged into this document"],
  ["app.html", "<div id=root></div><script>show()</script>", "holds no text"],
  ["page.doc", `Subject: Exported\r\n from a wiki\r\n${MIME}`, "terms may be missed"],
  ["mail.eml", `${"Received: from a\r\n".repeat(50)}${MIME}`, "terms may be missed"],
  ["a.fodt", '<?xml version="1.0"?>\n<office:document a="b">', "terms may be missed"],
  ["a.xml", '<?xml version="1.0"?><?mso-application?><pkg:package>', "terms may be missed"],
])("%s is read with a warning of what it may lack", async (name, data, warning) => {
  expect((await read(name, data)).warning).toContain(warning);
});

test.each([
  ["mail.txt", MIME],
  ["notes.md", `Un courriel commence ainsi.\n${MIME}`],
])("%s is plain text, though it holds a mail", async (name, data) => {
  expect(await read(name, data)).toEqual({ name, text: data });
});

test("an odt gives its text as it is shown, each note after its paragraph", async () => {
  const file =
    odt(`<style:style style:name="h"><style:text-properties text:display="none"/></style:style>
<style:style style:name="r"><style:text-properties style:text-position="super 58%"/></style:style>
<text:tracked-changes><text:p>Non</text:p></text:tracked-changes>
<text:h>Une<text:s/>pompe<text:note><text:note-citation>1</text:note-citation><text:note-body>
<text:p>Note.</text:p></text:note-body></text:note><text:span text:style-name="h"> non</text:span>
de 3 m<text:span text:style-name="r">3</text:span><office:annotation><text:p>Non</text:p></office:annotation></text:h>
<text:section text:display="none"><text:p>Non</text:p></text:section>`);
  expect((await read("a.odt", file)).text).toBe("Une pompe de 3 m³\n\nNote.\n");
});

test.each([
  ["a.tmx", TMX, "fr", "Une pompes neuve"],
  ["a.xml", TMX, "en", "A pump"],
  ["a.xlf", XLIFF, "fr", "Une pompe"],
  ["a.sdlxliff", XLIFF, "en", "A pump"],
  [
    "a.xlf",
    '<xliff version="2.0" srcLang="fr" trgLang="en"><file><unit><segment><source>Une <pc id="1">vanne</pc></source><target>A valve</target></segment></unit></file></xliff>',
    "fr",
    "Une vanne",
  ],
])("%s %# gives the segments of one language", async (name, data, language, text) => {
  expect((await read(name, data, language)).text).toBe(`${text}\n`);
});

test.each([
  ["scan.pdf", pdf([]), "probably a scan"],
  ["cut.pdf", pdf(["x"]).subarray(0, 60), "damaged or incomplete"],
  ["photo.png", Buffer.of(0x89, 0x50, 0x4e, 0x47, 0, 0), "binary file"],
  ["old.doc", Buffer.of(0xd0, 0xcf, 0x11, 0xe0, 0), "old or encrypted Office file"],
  ["a.rtf", "{\\rtf1 x}", "RTF"],
  ["a.odt", zip({ mimetype: "x" }), "not a text document"],
  ["a.tmx", TMX.replace("fr-FR", "de"), 'no text in the language "fr"; the file has en, de'],
  ["a.xlf", XLIFF.slice(0, 99), "line 2: unclosed tag"],
  ["bad.docx", docx("<w:r>"), "word/document.xml"],
])("%s is refused with its cause", async (name, data, cause) => {
  expect(await read(name, data)).toEqual({ name, error: expect.stringContaining(cause) });
});
