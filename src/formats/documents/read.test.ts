import { expect, test } from "vitest";
import { readDocument } from "./read.ts";
import { docx, pdf, run, zip } from "./samples.fixture.ts";

const read = (name, data) =>
  readDocument(name, typeof data === "string" ? Buffer.from(data) : data);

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
    text: "Une pompe\nà cha-\nleur.\n\nUne perte de\nchaleur.\n",
    warning: "no text on page 3 (blank or scanned)",
  });
});

test.each([
  ["scan.pdf", pdf([]), "probably a scan"],
  ["cut.pdf", pdf(["x"]).subarray(0, 60), "damaged or incomplete"],
  ["photo.png", Buffer.of(0x89, 0x50, 0x4e, 0x47, 0, 0), "binary file"],
  ["old.doc", Buffer.of(0xd0, 0xcf, 0x11, 0xe0, 0), "old or encrypted Office file"],
  ["a.rtf", "{\\rtf1 x}", "RTF"],
  ["a.odt", zip({ mimetype: "x" }), "not a Word document"],
  ["bad.docx", docx("<w:r>"), "word/document.xml"],
])("%s is refused with its cause", async (name, data, cause) => {
  expect(await read(name, data)).toEqual({ name, error: expect.stringContaining(cause) });
});
