import { Analyser } from "../compounds/match/analyser.ts";
import { applyPolicy, type Policy } from "../compounds/match/policy.ts";
import type { Grammar } from "../compounds/model.ts";
import {
  type ConcordanceFormat,
  type ConcordanceWriter,
  concordanceWriter,
  hitDocument,
} from "../formats/concordance.ts";
import { tokenisePiece } from "../lexicon/pieces.ts";
import type { Batch } from "./documents.ts";

export interface BatchOptions {
  format: ConcordanceFormat;
  policy: Policy;
  engine: "fast" | "reference";
  nearMisses?: true;
  features?: true;
}

export interface BatchResult {
  output: string;
  matches: number;
  bytes: number;
  errors: string[];
}

/** Turns batches into rows of output. Each thread has one. */
export class BatchAnalyser {
  readonly writer: ConcordanceWriter;
  private readonly analyser: Analyser;
  private document?: string;

  constructor(
    private readonly grammar: Grammar,
    private readonly options: BatchOptions,
  ) {
    this.analyser = new Analyser(grammar, options);
    this.writer = concordanceWriter(options.format, {
      nearMisses: options.nearMisses,
      schema: options.features && grammar.schema,
    });
  }

  analyse({ pieces, bytes }: Batch): BatchResult {
    const { options, writer } = this;
    const rows: string[] = [];
    const errors: string[] = [];
    for (const piece of pieces) {
      const text = tokenisePiece(piece, this.grammar.vocabulary.language);
      const continues = piece.origin.offset > 0 && piece.document === this.document;
      this.document = piece.document;
      const { matches, nearMisses, shortfalls } = this.analyser.analyse(
        text,
        0,
        undefined,
        continues,
      );
      const document = hitDocument(piece.document, piece.text, shortfalls.length > 0, piece.origin);
      for (const match of applyPolicy(options.nearMisses ? nearMisses : matches, options.policy))
        rows.push(writer.row({ match, document }));
      for (const { start, message } of shortfalls)
        errors.push(`${piece.document}:${document.place(start)}: error: ${message}`);
    }
    return { output: rows.join(""), matches: rows.length, bytes, errors };
  }
}
