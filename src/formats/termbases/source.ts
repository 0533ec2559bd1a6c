import { DecodeError } from "../../text/decode.ts";
import { decodeDeclared } from "../../text/decode-declared.ts";
import { TermbaseError } from "./termbase.ts";

/** The text of a file, in the legacy encoding that its XML declaration names if it names one. */
export function sourceText(bytes: Uint8Array): { text: string; warning?: string } {
  try {
    const { text, doubt } = decodeDeclared(bytes, "xml");
    return { text, warning: doubt?.message };
  } catch (error) {
    throw error instanceof DecodeError ? new TermbaseError(error.message) : error;
  }
}
