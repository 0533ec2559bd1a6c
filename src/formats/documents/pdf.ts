// unpdf is held at 1.7, the last to run on Node 20.
import { getDocument } from "unpdf/pdfjs";
import { DocumentError, type Extracted } from "./document.ts";
import { type Fragment, layOut } from "./pdf-layout.ts";

const LISTED_PAGES = 8;

export async function readPdf(bytes: Uint8Array): Promise<Extracted> {
  const pages = await readPages(bytes);
  const empty = pages.flatMap((page, i) => (page.some(({ text }) => text.trim()) ? [] : [i + 1]));
  if (empty.length === pages.length)
    throw new DocumentError(
      "this PDF holds no text, so it is probably a scan; run text recognition (OCR) on it first",
    );
  const text = layOut(pages);
  if (empty.length === 0) return { text };
  const more = empty.length > LISTED_PAGES ? ` and ${empty.length - LISTED_PAGES} more` : "";
  const list = `page${empty.length > 1 ? "s" : ""} ${empty.slice(0, LISTED_PAGES).join(", ")}`;
  return { text, warning: `no text on ${list}${more} (blank or scanned)` };
}

async function readPages(bytes: Uint8Array): Promise<Fragment[][]> {
  // With no address for fonts, character maps or WebAssembly, the library fetches nothing.
  const task = getDocument({
    // The library takes the buffer away from its owner.
    data: new Uint8Array(bytes),
    verbosity: 0,
    useWasm: false,
    useWorkerFetch: false,
    disableFontFace: true,
  });
  const pages: Fragment[][] = [];
  let place = "";
  try {
    const pdf = await task.promise;
    for (let number = 1; number <= pdf.numPages; number++) {
      place = `page ${number}: `;
      const page = await pdf.getPage(number);
      const { items } = await page.getTextContent();
      pages.push(
        items.flatMap((item) =>
          "str" in item ? [{ text: item.str, matrix: item.transform, width: item.width }] : [],
        ),
      );
      page.cleanup();
    }
    return pages;
  } catch (error) {
    const { name, message } = error as Error;
    throw new DocumentError(
      name === "PasswordException"
        ? "this PDF is encrypted; save a copy without a password"
        : `this PDF is damaged or incomplete (${place}${message.replace(/\.$/, "")})`,
    );
  } finally {
    await task.destroy();
  }
}
