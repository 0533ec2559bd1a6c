import type { Diagnostic } from "./index.d.ts";

export class GrappeError extends Error {
  override readonly name = "GrappeError";

  constructor(
    message: string,
    readonly diagnostics: readonly Diagnostic[] = [],
  ) {
    super(message);
  }
}
