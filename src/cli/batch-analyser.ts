import { figure } from "../compounds/limits.ts";
import { Analyser, inTextOrder } from "../compounds/match/analyser.ts";
import { applyPolicy, type Policy } from "../compounds/match/policy.ts";
import type { Grammar } from "../compounds/model.ts";
import {
  type ConcordanceFormat,
  type ConcordanceWriter,
  concordanceWriter,
  hitDocument,
} from "../formats/concordance.ts";
import type { OutputMode } from "../graphs/walker.ts";
import { overlongSentence, tokenisePiece } from "../lexicon/pieces.ts";
import type { Searcher } from "../project/kinds/kind.ts";
import { LONGEST_SENTENCE } from "../text/sentences.ts";
import type { Batch } from "./documents.ts";
import { RowBuffer } from "./row-buffer.ts";

export interface BatchOptions {
  format: ConcordanceFormat;
  policy: Policy;
  engine: "fast" | "reference";
  nearMisses?: true;
  features?: true;
  output?: OutputMode;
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
  private readonly analyser: Analyser;
  private readonly rows = new RowBuffer();
  private document?: string;

  constructor(
    private readonly grammar: Grammar,
    private readonly options: BatchOptions,
    private readonly searcher?: Searcher,
  ) {
    this.analyser = new Analyser(grammar, options);
    this.writer = concordanceWriter(options.format, {
      nearMisses: options.nearMisses,
      outputs: searcher !== undefined,
      schema: options.features && grammar.schema,
    });
  }

  analyse({ pieces, bytes }: Batch): BatchResult {
    const { options, writer } = this;
    let count = 0;
    const errors: string[] = [];
    const warnings: BatchResult["warnings"] = [];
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
      const { policy, output } = options;
      const located = this.searcher?.find(text, [piece.from, piece.to], matches, {
        policy,
        ...(output && { output }),
      });
      shortfalls.push(...(located?.shortfalls ?? []));
      const found = located ? [...matches, ...located.matches].sort(inTextOrder) : matches;
      const document = hitDocument(piece.document, piece.text, shortfalls.length > 0, piece.origin);
      const hits = applyPolicy(options.nearMisses ? nearMisses : found, policy);
      const plain =
        options.format === "jsonl" && !options.features && !options.nearMisses && !document.partial;
      for (const match of hits) {
        if (plain && !match.guessed) this.rows.addJson(match, document);
        else this.rows.add(writer.row({ match, document }));
      }
      count += hits.length;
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
