import { t } from "../text/messages/messages.ts";

/** A stretch of a source file, in UTF-16 units. */
export interface Span {
  file: string;
  from: number;
  to: number;
}

export type DiagnosticCode =
  | "syntax"
  | "limit"
  | "unsupported"
  | "import"
  | "language"
  | "notation-version"
  | "declaration"
  | "duplicate"
  | "unknown-word"
  | "ambiguous-stem"
  | "wrong-category"
  | "inflected-word"
  | "unknown-rule"
  | "unknown-table"
  | "unknown-column"
  | "unknown-feature"
  | "unknown-value"
  | "index-range"
  | "misplaced"
  | "unbound-variable"
  | "missing-parameter"
  | "unused-parameter"
  | "metarule-misfit"
  | "lost-agreement"
  | "left-recursion"
  | "matches-nothing"
  | "matches-empty"
  | "unspellable"
  | "unknown-family"
  | "unknown-lookup"
  | "metatransformation"
  | "no-relative"
  | "example";

export interface Diagnostic {
  /** An error stops the grammar from compiling; a warning does not. */
  severity: "error" | "warning";
  code: DiagnosticCode;
  message: string;
  span: Span;
  /** Texts that could each replace the span. */
  suggestions: string[];
}

/** Collects what the compiler has to say, each thing once. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  /** Counts repeats too, so that a phase can tell whether it raised an error. */
  errors = 0;
  private readonly said = new Set<string>();

  error(code: DiagnosticCode, span: Span, message: string, suggestions: string[] = []): void {
    this.add({ severity: "error", code, message, span, suggestions });
  }

  warn(code: DiagnosticCode, span: Span, message: string, suggestions: string[] = []): void {
    this.add({ severity: "warning", code, message, span, suggestions });
  }

  /** Runs a step, and gives its result unless it raised an error. */
  unlessFaulty<T>(step: () => T): T | undefined {
    const { errors } = this;
    const result = step();
    return this.errors === errors ? result : undefined;
  }

  add(diagnostic: Diagnostic): void {
    if (diagnostic.severity === "error") this.errors++;
    const key = [diagnostic.span.file, diagnostic.span.from, diagnostic.message].join("\n");
    if (this.said.has(key)) return;
    this.said.add(key);
    this.diagnostics.push(diagnostic);
  }
}

/** By file, then by place. Unless `files` gives their order, the files come as they are first met. */
export function inSourceOrder(
  diagnostics: readonly Diagnostic[],
  files: Iterable<string> = new Set(diagnostics.map(({ span }) => span.file)),
): Diagnostic[] {
  const ranks = new Map([...files].map((file, rank) => [file, rank]));
  const rankOf = ({ span }: Diagnostic): number => ranks.get(span.file) ?? -1;
  return diagnostics.toSorted((a, b) => rankOf(a) - rankOf(b) || a.span.from - b.span.from);
}

/** A diagnostic's message, followed by its suggestions. */
export function describe({ message, suggestions }: Diagnostic): string {
  return suggestions.length === 0
    ? message
    : t`${message}; did you mean ${suggestions.join(t` or `)}?`;
}
