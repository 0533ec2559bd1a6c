import { strToU8, zipSync } from "fflate";

export const zip = (files: Record<string, string | Uint8Array>): Uint8Array =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, data]) => [
        path,
        typeof data === "string" ? strToU8(data) : data,
      ]),
    ),
    { mtime: "2020-01-01" },
  );

export const run = (text: string): string => `<w:r><w:t xml:space="preserve">${text}</w:t></w:r>`;

/** A Word document, from the XML inside each paragraph. */
export function docx(...paragraphs: string[]): Uint8Array {
  const body = paragraphs.map((each) => `<w:p>${each}</w:p>`).join("");
  return zip({
    "[Content_Types].xml": "<Types/>",
    "word/document.xml": `<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:body>${body}</w:body></w:document>`,
  });
}

/** A PDF, from the lines of each page. An empty line leaves a gap. */
export function pdf(...pages: string[][]): Uint8Array {
  const objects = [
    "<</Type/Catalog/Pages 2 0 R>>",
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, i) => `${4 + 2 * i} 0 R`).join(" ")}]>>`,
    "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>",
    ...pages.flatMap((lines, i) => {
      const stream = `BT /F 12 Tf 14 TL 50 750 Td ${lines.map((line) => `(${line})'`).join(" ")} ET`;
      return [
        `<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Resources<</Font<</F 3 0 R>>>>/Contents ${5 + 2 * i} 0 R>>`,
        `<</Length ${stream.length}>>\nstream\n${stream}\nendstream`,
      ];
    }),
  ];
  let file = "%PDF-1.4\n";
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, i) => {
    table += `${String(file.length).padStart(10, "0")} 00000 n \n`;
    file += `${i + 1} 0 obj\n${object}\nendobj\n`;
  });
  const trailer = `trailer<</Size ${objects.length + 1}/Root 1 0 R>>\nstartxref\n${file.length}\n%%EOF\n`;
  return Uint8Array.from(file + table + trailer, (char) => char.charCodeAt(0));
}

const ODF = ["office", "text", "style", "draw"]
  .map((name) => `xmlns:${name}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`)
  .join(" ");

/** An OpenDocument text, from the XML of its styles and its body. */
export const odt = (content: string): Uint8Array =>
  zip({
    mimetype: "application/vnd.oasis.opendocument.text",
    "content.xml": `<office:document-content ${ODF}>${content}</office:document-content>`,
  });

export const TMX = `<tmx version="1.4"><header><note>Non</note></header><body><tu>
<tuv xml:lang="EN-GB"><seg>A pump</seg></tuv>
<tuv xml:lang="fr-FR"><note>Non</note><seg>Une <bpt i="1">{b</bpt>pompe<ept i="1">}</ept>s<ph>br</ph>neuve</seg></tuv>
</tu></body></tmx>`;

export const XLIFF = `<xliff version="1.2"><file source-language="en" target-language="fra"><body><trans-unit id="1">
<source>A pump</source><seg-source>A pump</seg-source><target>Une <g id="1">pompe</g></target>
<alt-trans><target>Non</target></alt-trans></trans-unit></body></file></xliff>`;
