import type { Doubt, Encoding } from "../../text/decode.ts";
import { visibleText } from "./look.ts";

/** A file whose text cannot be had. The message leaves out the file name. */
export class DocumentError extends Error {}

export interface Extracted {
  text: string;
  doubt?: Doubt;
  /** Says what part of the file is missing from the text. */
  warning?: string;
}

/** What a reader needs beside the file. */
export interface ReadOptions {
  /** The one that the user has chosen, if any. */
  encoding?: Encoding;
  /** The one to take from a file that has several. */
  language: string;
}

/** A document, or why there is none. */
export type Reading = { name: string } & (Extracted | { error: string });

/** A blank line ends a sentence, whatever precedes it. */
export function joinParagraphs(paragraphs: readonly string[]): string {
  const kept = paragraphs.map((each) => visibleText(each).trim()).filter(Boolean);
  return kept.length > 0 ? `${kept.join("\n\n")}\n` : "";
}

/** PDF.js reads pages ahead, and leaves unhandled the failure of one, which it also reports when asked for it. */
export function isStrayPdfFailure(reason: unknown): boolean {
  return /^(?:XRef\w+Exception|FormatError)$/.test((reason as Error | undefined)?.name ?? "");
}
