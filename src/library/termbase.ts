// The library's way through a termbase: in, reviewed, checked against a text, and out.
import { misuses } from "../compounds/advice.ts";
import type { SourceFile } from "../compounds/compile/sources.ts";
import { DECISIONS_HEADER, writeDecision } from "../compounds/notation/decisions.ts";
import { tidied } from "../compounds/terms/wording.ts";
import { hitDocument } from "../formats/concordance.ts";
import { misuseRecord } from "../formats/match-record.ts";
import { TermbaseError, WRITTEN_FORMATS } from "../formats/termbases/termbase.ts";
import type { Access } from "../project/kinds/compile.ts";
import { Review } from "../project/review.ts";
import { readAsFiles } from "../project/termbase-in.ts";
import { termbaseOf } from "../project/termbase-out.ts";
import { GrappeError } from "./error.ts";
import { engineOf, find } from "./grammar.ts";
import type * as Api from "./index.d.ts";

/** The files that a termbase adds to some others, and what its reader had to say. */
export async function termbaseFiles(
  { name, bytes, column }: NonNullable<Api.CompileInput["termbase"]>,
  language: string | undefined,
  others: readonly SourceFile[],
  packs: Access["language"],
): Promise<{ files: SourceFile[]; warnings: Api.Diagnostic[] }> {
  try {
    const given = { name, bytes: new Uint8Array(bytes), column };
    const { files, warnings } = await readAsFiles(given, language, others, {
      option: "`column`",
      packs,
    });
    return {
      files,
      warnings: warnings.map((message) => ({
        severity: "warning",
        file: name,
        line: 1,
        column: 1,
        message,
      })),
    };
  } catch (error) {
    throw error instanceof TermbaseError ? new GrappeError(`${name}: ${error.message}`) : error;
  }
}

export function decisionsText(decisions: readonly Api.Decision[]): string {
  const lines = decisions.map(({ verdict, wording, term, concept }) =>
    writeDecision({
      verdict,
      wording: tidied(wording),
      term,
      concept: concept === undefined ? term : `<${concept}>`,
    }),
  );
  return DECISIONS_HEADER + lines.map((line) => `${line}\n`).join("");
}

export const review: typeof Api.review = (published, texts) => {
  if (!Array.isArray(texts)) throw new TypeError("the texts must be a list of strings");
  const tally = new Review(engineOf(published).project.grammar);
  const shortfalls = texts.flatMap((text: string) => {
    const result = find(published, text);
    tally.add(result.found, text, () => undefined);
    return result.shortfalls;
  });
  return { variants: tally.all().map((finding) => tally.recordOf(finding)), shortfalls };
};

export const lint: typeof Api.lint = (published, text) => {
  const { grammar } = engineOf(published).project;
  const { found, shortfalls } = find(published, text);
  const source = { ...hitDocument("", text, shortfalls.length > 0), name: undefined };
  return {
    matches: misuses(found, grammar).map((match) => misuseRecord(match, source, grammar)),
    shortfalls,
  };
};

export const exportTermbase: typeof Api.exportTermbase = async (published, format) => {
  if (!WRITTEN_FORMATS.includes(format))
    throw new TypeError(`the format must be one of ${WRITTEN_FORMATS.join(", ")}`);
  return termbaseOf(engineOf(published).project, format).catch((error: Error) => {
    throw error instanceof TermbaseError ? new GrappeError(error.message) : error;
  });
};
