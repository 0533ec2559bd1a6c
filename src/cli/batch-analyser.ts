import { figure } from "../compounds/limits.ts";
import type { Policy } from "../compounds/match/policy.ts";

import {
  type ConcordanceFormat,
  type ConcordanceWriter,
  concordanceWriter,
  hitDocument,
} from "../formats/concordance.ts";
import { matchRecord } from "../formats/match-record.ts";
import type { OutputMode } from "../graphs/walker.ts";
import { overlongSentence, tokenisePiece } from "../lexicon/pieces.ts";
import type { TaggedText } from "../lexicon/sent-lattices.ts";
import { Finder } from "../project/finder.ts";
import { LONGEST_SENTENCE } from "../text/sentences.ts";
import type { Batch } from "./documents.ts";
import type { LoadedGrammar } from "./load-grammar.ts";
import { RowBuffer } from "./row-buffer.ts";

export interface BatchOptions {
  format: ConcordanceFormat;
  policy: Policy;
  engine: "fast" | "reference";
  nearMisses?: true;
  features?: true;
  output?: OutputMode;
  pages?: boolean;
}

export interface BatchResult {
  output: Uint8Array;
  matches: number;
  bytes: number;
  errors: string[];
  /** Only the first about each document is worth saying. */
  warnings: { document: string; message: string }[];
}

const CUT = `sentences longer than the limit of ${figure(LONGEST_SENTENCE)} characters are cut, and a term that straddles a cut is missed`;

/** Turns batches into rows of output. Each thread has one. */
export class BatchAnalyser {
  readonly writer: ConcordanceWriter;
  private readonly finder: Finder;
  private readonly rows = new RowBuffer();
  private document?: string;

  constructor(
    private readonly project: Pick<LoadedGrammar, "grammar" | "kinds">,
    private readonly options: BatchOptions,
  ) {
    this.finder = new Finder(project, options);
    this.writer = concordanceWriter(options.format, project.grammar, {
      nearMisses: options.nearMisses,
      outputs: this.finder.searcher !== undefined,
      features: options.features,
      pages: options.pages,
    });
  }

  /** `tagged` is what another thread has made of each piece. */
  analyse({ pieces, bytes }: Batch, tagged?: readonly TaggedText[]): BatchResult {
    const { options, writer } = this;
    const { grammar } = this.project;
    let count = 0;
    const errors: string[] = [];
    const warnings: BatchResult["warnings"] = [];
    for (const [i, piece] of pieces.entries()) {
      const tokenised = this.finder.needsTokens ? piece : { ...piece, to: piece.from };
      const lattices = tagged?.[i]!.lattices;
      const text = tagged?.[i]!.text ?? tokenisePiece(tokenised, grammar.vocabulary.language);
      const continues = piece.origin.offset > 0 && piece.document === this.document;
      this.document = piece.document;
      const { policy, output } = options;
      const stretch: [number, number] = [piece.from, piece.to];
      const { found, shortfalls } = this.finder.find(text, {
        policy,
        output,
        stretch,
        continues,
        lattices,
      });
      const document = hitDocument(piece.document, piece.text, shortfalls.length > 0, piece.origin);

      for (const match of found) {
        if (options.format === "jsonl")
          this.rows.addRecord(matchRecord(match, document, grammar, options.features));
        else this.rows.add(writer.row({ match, document }));
      }
      count += found.length;
      for (const { start, message } of shortfalls)
        errors.push(`${piece.document}:${document.place(start)}: error: ${message}`);
      const cut = overlongSentence(piece, text);
      if (cut !== undefined)
        warnings.push({
          document: piece.document,
          message: `${piece.document}:${document.place(cut)}: warning: ${CUT}`,
        });
    }
    return { output: this.rows.take(), matches: count, bytes, errors, warnings };
  }
}
