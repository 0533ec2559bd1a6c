// unpdf is held at 1.7, the last to run on Node 20.
import { getDocument } from "unpdf/pdfjs";
import { t } from "../../text/messages/messages.ts";
import { DocumentError, type Extracted } from "./document.ts";
import { checkFonts } from "./pdf-fonts.ts";
import { layOut } from "./pdf-layout.ts";
import type { Fragment } from "./pdf-lines.ts";

const LISTED_PAGES = 8;
/** A page with more than this share in such fonts has lost text, and not just the signs of a formula. */
const MOST_GARBLED = 0.3;
const OCR = t`run text recognition (OCR) on it first`;
const NO_MAP = t`do not say which letter each shape is`;

export async function readPdf(bytes: Uint8Array): Promise<Extracted> {
  const all = await readPages(bytes);
  const sizes = all.map(sizeOf);
  if (sizes.every((size) => size === 0))
    throw new DocumentError(t`this PDF holds no text, so it is probably a scan; ${OCR}`);
  const fonts = checkFonts(all);
  const legible = all.map((page) => page.filter(({ font }) => !fonts.garbled.has(font)));
  const isGarbled = (i: number): boolean => sizeOf(legible[i]!) < (1 - MOST_GARBLED) * sizes[i]!;
  if (sizeOf(legible.flat()) < MOST_GARBLED * sizeOf(all.flat()))
    throw new DocumentError(t`the fonts of this PDF ${NO_MAP}; ${OCR}`);
  const [empty, garbled] = [(i: number) => sizes[i] === 0, isGarbled].map((test) =>
    listed(all.flatMap((_, i) => (test(i) ? i + 1 : []))),
  );
  const warning = [
    empty && t`no text on ${empty} (blank or scanned)`,
    garbled && t`text is left out of ${garbled}, whose fonts ${NO_MAP}; ${OCR}`,
  ];
  return {
    text: layOut(all.map((page, i) => (isGarbled(i) ? legible[i]! : page).map(fonts.mend))),
    warning: warning.filter(Boolean).join("; ") || undefined,
  };
}

function sizeOf(fragments: readonly Fragment[]): number {
  return fragments.reduce((sum, { text }) => sum + text.trim().length, 0);
}

function listed(pages: readonly number[]): string {
  if (pages.length === 0) return "";
  const more = pages.length > LISTED_PAGES ? t` and ${pages.length - LISTED_PAGES} more` : "";
  return `page${pages.length > 1 ? "s" : ""} ${pages.slice(0, LISTED_PAGES).join(", ")}${more}`;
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
      place = t`page ${number}: `;
      const page = await pdf.getPage(number);
      const { items } = await page.getTextContent();
      pages.push(
        items.flatMap((item) =>
          "str" in item
            ? [{ text: item.str, matrix: item.transform, width: item.width, font: item.fontName }]
            : [],
        ),
      );
      page.cleanup();
    }
    return pages;
  } catch (error) {
    const { name, message } = error as Error;
    throw new DocumentError(
      name === "PasswordException"
        ? t`this PDF is encrypted; save a copy without a password`
        : t`this PDF is damaged or incomplete (${place}${message.replace(/\.$/, "")})`,
    );
  } finally {
    await task.destroy();
  }
}
